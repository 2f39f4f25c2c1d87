package dev.splitq.cli.internal;

import dev.splitq.cli.internal.command.BackendsCommand;
import dev.splitq.cli.internal.command.CompareCommand;
import dev.splitq.cli.internal.command.ConvertCommand;
import dev.splitq.cli.internal.command.EvaluateCommand;
import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.PlanCommand;
import dev.splitq.cli.internal.command.ServeCommand;
import dev.splitq.cli.internal.command.SolveCommand;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.generate.GenerateCommand;
import dev.splitq.cli.internal.session.SessionCommand;
import dev.splitq.cli.internal.terminal.Faults;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs the subcommand, and turns whatever goes wrong into a message and an exit code. */
final class Commands {
    /** The subcommands, in the order of the help. */
    private static final List<Class<? extends Subcommand>> ALL = List.of(
            // One to a line.
            SolveCommand.class,
            CompareCommand.class,
            BackendsCommand.class,
            PlanCommand.class,
            EvaluateCommand.class,
            ConvertCommand.class,
            GenerateCommand.class,
            ServeCommand.class,
            CompletionCommand.class,
            SessionCommand.class);

    private Commands() {}

    static int run(Terminal terminal, String... args) {
        int code = runCatching(terminal, args);
        // A PrintStream flushes here, and only here admits to a full disk or a closed pipe.
        if (terminal.out().checkError()) {
            terminal.tell("cannot write to standard output");
            return ExitCode.BAD_INPUT;
        }
        return code;
    }

    /** Returns a parser that knows every subcommand that is not hidden. */
    static CommandLine parser() {
        return parser(visible());
    }

    private static int runCatching(Terminal terminal, String[] args) {
        try {
            return dispatch(terminal, withHelpSpeltOut(args));
        } catch (ParameterException e) {
            terminal.tell(UsageErrors.describe(e));
            return ExitCode.BAD_INPUT;
        } catch (InvalidInputException | IOException | UncheckedIOException e) {
            terminal.tell(String.valueOf(e.getMessage()));
            return ExitCode.BAD_INPUT;
        } catch (BackendException e) {
            terminal.tell(String.valueOf(e.getMessage()));
            return ExitCode.BACKEND_FAILED;
        } catch (RuntimeException | Error e) {
            return fault(terminal, e);
        }
    }

    /** Reads {@code splitq} as {@code splitq --help}, and {@code splitq help solve} as {@code splitq solve --help}. */
    private static String[] withHelpSpeltOut(String[] args) {
        if (args.length > 0 && !args[0].equals("help")) {
            return args;
        }
        return Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help")).toArray(String[]::new);
    }

    private static int dispatch(Terminal terminal, String[] args) throws IOException {
        // Reading a command's annotations takes tens of milliseconds, so only the one that was named is set up.
        CommandLine parser = parser(named(args[0]));
        ParseResult parsed = parser.parseArgs(args);
        while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
            parsed = parsed.subcommand();
        }
        CommandLine chosen = parsed.commandSpec().commandLine();
        if (parsed.isUsageHelpRequested()) {
            // The help shows a space before each value, though an equals sign is taken too.
            terminal.out().print(chosen.setSeparator(" ").getUsageMessage(Ansi.OFF));
            return ExitCode.OK;
        }
        Subcommand command = chosen.getCommand();
        return command.run(terminal);
    }

    private static List<Class<? extends Subcommand>> named(String name) {
        for (Class<? extends Subcommand> type : ALL) {
            if (type.getAnnotation(Command.class).name().equals(name)) {
                return List.of(type);
            }
        }
        return visible();
    }

    /** A hidden command runs when it is named, and stays out of the help, completion and suggestions. */
    private static List<Class<? extends Subcommand>> visible() {
        return ALL.stream()
                .filter(type -> !type.getAnnotation(Command.class).hidden())
                .toList();
    }

    private static CommandLine parser(List<Class<? extends Subcommand>> subcommands) {
        CommandLine parser = new CommandLine(new SplitqCommand());
        for (Class<? extends Subcommand> type : subcommands) {
            parser.addSubcommand(type);
        }
        return parser.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(26)
                .registerConverter(Duration.class, UsageErrors::duration);
    }

    private static int fault(Terminal terminal, Throwable fault) {
        Optional<String> outOfMemory = Faults.outOfMemory(fault);
        if (outOfMemory.isPresent()) {
            terminal.tell(outOfMemory.get());
            return ExitCode.BAD_INPUT;
        }
        terminal.tell("internal error; please report it with the command and the trace below");
        terminal.printStackTrace(fault);
        return ExitCode.FAULT;
    }
}
