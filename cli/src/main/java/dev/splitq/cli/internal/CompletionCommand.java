package dev.splitq.cli.internal;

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
    int run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("splitq", Commands.parser()));
        return ExitCode.OK;
    }
}
