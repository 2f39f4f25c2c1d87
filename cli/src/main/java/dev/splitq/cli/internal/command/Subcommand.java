package dev.splitq.cli.internal.command;

import dev.splitq.cli.internal.terminal.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command of splitq, with the help layout that all share. List a new one in {@code Commands}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n")
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1000,
            description = "Show this help.")
    boolean help;

    /**
     * Does the work and returns an {@link ExitCode}. {@code Commands} turns what it throws into a message and a code.
     */
    public abstract int run(Terminal terminal) throws IOException;
}
