package dev.splitq.cli.internal.flags;

import dev.splitq.cli.internal.terminal.Terminal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The mixin that says where plug-ins are. The working directory is never searched unless it is named. */
public final class PluginFlags {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Load backends from the jars here, as well as from SPLITQ_PLUGINS and the installation's"
                    + " plugins/. Repeatable.")
    List<Path> named = new ArrayList<>();

    /** Returns the directories of the flag, the environment and the installation, in that order. */
    public List<Path> directories(Terminal terminal) {
        List<Path> directories = new ArrayList<>(named);
        for (String entry : terminal.variable("SPLITQ_PLUGINS").split(Pattern.quote(File.pathSeparator), -1)) {
            if (entry.isEmpty()) {
                continue;
            }
            if (Files.exists(Path.of(entry))) {
                directories.add(Path.of(entry));
            } else {
                terminal.tell("SPLITQ_PLUGINS names " + entry + ", which does not exist");
            }
        }
        String home = System.getProperty("splitq.home");
        if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
            directories.add(Path.of(home, "plugins"));
        }
        return directories;
    }
}
