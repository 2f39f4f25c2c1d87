package dev.splitq.cli.internal;

import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.internal.dispatch.Messages;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Option;
import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's complaints as one line each. */
final class UsageErrors {
    /** Times are spelt alike in flags and in backends' options. */
    private static final Option<Duration> TIME = Option.ofDuration("time", Duration.ZERO, "");

    private UsageErrors() {}

    static Duration duration(String text) {
        try {
            return TIME.parse(text);
        } catch (InvalidInputException e) {
            throw new TypeConversionException(String.valueOf(e.getMessage()));
        }
    }

    static String describe(ParameterException error) {
        CommandSpec command = error.getCommandLine().getCommandSpec();
        // A mistyped -O must not put a secret in a log.
        String cause = cause(error, command).replaceAll("(?i)(token|secret|password)=[^\\s']+", "$1=...");
        return cause + " (see '" + command.qualifiedName() + " --help')";
    }

    private static String cause(ParameterException error, CommandSpec command) {
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unknown(unmatched, command);
        }
        if (error.getArgSpec() instanceof OptionSpec option && error.getValue() != null) {
            String expected = expected(option.auxiliaryTypes()[0]);
            if (!expected.isEmpty()) {
                return option.longestName() + " takes " + expected + ", not '" + error.getValue() + "'";
            }
        }
        String message = String.valueOf(error.getMessage())
                .replaceFirst("^Error: ", "")
                .replaceFirst("^Missing required parameter for option '(.*)' \\((.*)\\)$", "$1 needs a value, $2")
                .replaceFirst("^Missing required parameters?: ", "missing ");
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }

    private static String unknown(UnmatchedArgumentException error, CommandSpec command) {
        String argument = error.getUnmatched().get(0);
        if (!error.isUnknownOption() && command.subcommands().isEmpty()) {
            return "unexpected argument '" + argument + "'";
        }
        if (!error.isUnknownOption() && new File(argument).isFile()) {
            return "'" + argument + "' is a file, not a command; put one such as 'solve' before it";
        }
        if (!error.isUnknownOption()) {
            return "unknown command '" + argument + "'"
                    + Messages.suggest(argument, command.subcommands().keySet());
        }
        String name = argument.split("=", 2)[0];
        String hint = Messages.suggest(name, command.optionsMap().keySet());
        // Where no option is near, the help is a better list of them all.
        return "unknown option '" + name + "'" + (hint.endsWith("?") ? hint : "");
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> Text.word((Enum<?>) constant))
                    .collect(Collectors.joining(" or "));
        }
        return switch (type.getSimpleName()) {
            case "int", "Integer" -> "a whole number up to " + Integer.MAX_VALUE;
            case "long", "Long" -> "a whole number";
            case "double", "Double" -> "a number";
            case "Duration" -> TIME.expected();
            default -> "";
        };
    }
}
