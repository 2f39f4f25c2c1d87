package dev.splitq.cli.internal;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code splitq completion}. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        optionListHeading = "%n",
        footer = "  source <(splitq completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public int run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("splitq", Commands.parser()));
        return ExitCode.OK;
    }
}
