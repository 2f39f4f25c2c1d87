package dev.splitq.annealer.internal.sapi;

import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code dwave.conf} files, found, merged and read as Ocean does with Python's {@code configparser}. */
final class ConfigFiles {
    private static final String FILE = "dwave.conf";
    private static final String DEFAULTS = "defaults";
    private static final Pattern SECTION = Pattern.compile("\\[(.+)].*");
    private static final Pattern ENTRY = Pattern.compile("([^=:]+?)\\s*[=:]\\s*(.*)");

    private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();

    /** Reads the files in order, later ones winning. */
    ConfigFiles(List<Path> files) {
        files.forEach(this::read);
    }

    /** Returns the files that exist: the system's, the user's and the working directory's, unless one is named. */
    static List<Path> find(Map<String, String> environment) {
        String named = environment.getOrDefault("DWAVE_CONFIG_FILE", "");
        if (!named.isEmpty()) {
            return List.of(Path.of(named));
        }
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        List<Path> files = new ArrayList<>();
        if (system.startsWith("Windows")) {
            for (String root : List.of("PROGRAMDATA", "LOCALAPPDATA")) {
                files.add(Path.of(environment.getOrDefault(root, home), "dwavesystem", "dwave", FILE));
            }
        } else if (system.startsWith("Mac")) {
            for (String root : List.of("/", home)) {
                files.add(Path.of(root, "Library", "Application Support", "dwave", FILE));
            }
        } else {
            for (String root :
                    environment.getOrDefault("XDG_CONFIG_DIRS", "/etc/xdg").split(":", -1)) {
                files.add(Path.of(root, "dwave", FILE));
            }
            files.add(Path.of(environment.getOrDefault("XDG_CONFIG_HOME", home + "/.config"), "dwave", FILE));
        }
        files.add(Path.of(FILE));
        return files.stream().filter(Files::isRegularFile).toList();
    }

    private void read(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file);
        } catch (IOException e) {
            throw new InvalidInputException("cannot read the D-Wave configuration " + file, e);
        }
        Map<String, String> section = null;
        String key = null;
        int keyIndent = 0;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1).strip();
            if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
                continue;
            }
            int indent = lines.get(number - 1).indexOf(line);
            Matcher header = SECTION.matcher(line);
            Matcher entry = ENTRY.matcher(line);
            if (section != null && key != null && indent > keyIndent) {
                section.merge(key, line, (start, more) -> start + "\n" + more);
            } else if (header.matches()) {
                section = sections.computeIfAbsent(header.group(1), name -> new HashMap<>());
                key = null;
            } else if (section != null && entry.matches()) {
                key = entry.group(1).toLowerCase(Locale.ROOT);
                keyIndent = indent;
                section.put(key, entry.group(2));
            } else {
                // The line is not quoted, because it may be a token.
                throw new InvalidInputException(file + ", line " + number + ": expected [section] or key = value");
            }
        }
    }

    /** Returns a profile's values over the defaults. With no name it is the default profile, or else the first. */
    Map<String, String> profile(String name) {
        Map<String, String> values = new HashMap<>(sections.getOrDefault(DEFAULTS, Map.of()));
        String first = sections.keySet().stream()
                .filter(section -> !section.equals(DEFAULTS))
                .findFirst()
                .orElse("");
        String chosen = name.isEmpty() ? values.getOrDefault("profile", first) : name;
        if (!chosen.isEmpty() && !sections.containsKey(chosen)) {
            throw new InvalidInputException("no dwave.conf has the profile '" + chosen + "'");
        }
        values.putAll(sections.getOrDefault(chosen, Map.of()));
        return values;
    }
}
