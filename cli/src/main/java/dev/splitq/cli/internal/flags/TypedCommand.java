package dev.splitq.cli.internal.flags;

import dev.splitq.Splitq;
import dev.splitq.spi.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Writes the command that is running as a line for a POSIX shell, without its outputs and its secrets. */
final class TypedCommand {
    private static final Set<String> LEFT_OUT = Set.of("--report", "--coordinates", "--out", "--json", "--quiet");

    private TypedCommand() {}

    static String of(CommandSpec command, Splitq solver) {
        ParseResult parsed = command.commandLine().getParseResult();
        List<String> words = new ArrayList<>(List.of("splitq", command.name()));
        parsed.matchedPositionalsSet().forEach(file -> words.addAll(file.originalStringValues()));
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            String name = option.longestName();
            if (LEFT_OUT.contains(name)) {
                continue;
            } else if (option.typeInfo().isBoolean()) {
                words.add(name);
                continue;
            }
            List<String> values = option.originalStringValues();
            for (String value : name.equals("-O") ? masked(values, solver) : values) {
                words.addAll(List.of(name, value));
            }
        }
        if (!parsed.hasMatchedOption("--seed")) {
            words.addAll(List.of("--seed", String.valueOf((Object)
                    command.findOption("--seed").getValue())));
        }
        return words.stream().map(TypedCommand::quoted).collect(Collectors.joining(" "));
    }

    /** Hides the value of any key that some backend calls secret, and the user and password of any URL. */
    private static List<String> masked(List<String> options, Splitq solver) {
        Set<String> secret = new HashSet<>();
        solver.backends()
                .forEach(backend -> backend.options().stream()
                        .filter(Option::isSecret)
                        .forEach(option -> secret.addAll(List.of(option.key(), backend.name() + "." + option.key()))));
        return options.stream()
                .map(option -> {
                    String key = option.substring(0, option.indexOf('='));
                    return secret.contains(key) ? key + "=***" : option.replaceFirst("://[^/]*@", "://***@");
                })
                .toList();
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
