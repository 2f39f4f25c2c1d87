package dev.splitq.internal.dispatch;

import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** One jar, or one folder of jars that share a class loader. */
record Plugin(Path path) {
    /** Finds the plug-ins of some directories, in order of directory and then of name, each one once. */
    static List<Plugin> findIn(List<Path> directories) {
        Map<Path, Plugin> found = new LinkedHashMap<>();
        for (Path directory : directories) {
            if (!Files.isDirectory(directory) && !isJar(directory)) {
                throw new InvalidInputException("there is no plug-in directory " + directory);
            }
            try {
                for (Path entry : isJar(directory) ? List.of(directory) : children(directory)) {
                    if (isJar(entry) || Files.isDirectory(entry)) {
                        found.putIfAbsent(entry.toRealPath(), new Plugin(entry));
                    }
                }
            } catch (IOException e) {
                throw new InvalidInputException("cannot read the plug-in directory " + directory, e);
            }
        }
        return List.copyOf(found.values());
    }

    List<Path> jars() throws IOException {
        return isJar(path)
                ? List.of(path)
                : children(path).stream().filter(Plugin::isJar).toList();
    }

    /** Checks each jar first, because a class loader passes over a corrupt one in silence. */
    PluginLoader loader(List<Path> jars) {
        URL[] urls = new URL[jars.size()];
        for (int k = 0; k < urls.length; k++) {
            Path jar = jars.get(k);
            try {
                new JarFile(jar.toFile()).close();
                urls[k] = jar.toUri().toURL();
            } catch (IOException e) {
                String which = jar.equals(path) ? "it" : String.valueOf(jar.getFileName());
                throw new BackendException(which + " is not a readable jar (" + e.getMessage() + ")", e);
            }
        }
        return new PluginLoader(path.toString(), urls);
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && Files.isRegularFile(file);
    }

    private static List<Path> children(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }
}
