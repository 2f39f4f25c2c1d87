package dev.splitq.cli.internal;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.model.InvalidInputException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code splitq} without a subcommand. */
@Command(
        name = "splitq",
        customSynopsis = "splitq COMMAND [OPTIONS]",
        description = "Solves large quadratic programs in pieces that fit a qubit budget, on a QAOA simulator,"
                + " a D-Wave annealer or a classical solver.",
        optionListHeading = "%n",
        footer = {
            "  splitq generate torus --side 100 --out torus.txt",
            "  splitq solve torus.txt --time-limit 5s",
            "  splitq solve torus.txt --backend qaoa --qubits 12 --time-limit 5s",
            "  splitq solve --help"
        })
final class SplitqCommand extends Subcommand {
    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    @Override
    public int run(Terminal terminal) {
        if (!version) {
            throw new InvalidInputException("name a command (see 'splitq --help')");
        }
        String release = SplitqCommand.class.getPackage().getImplementationVersion();
        terminal.print("splitq " + Objects.requireNonNullElse(release, "(unpackaged)"));
        return ExitCode.OK;
    }
}
