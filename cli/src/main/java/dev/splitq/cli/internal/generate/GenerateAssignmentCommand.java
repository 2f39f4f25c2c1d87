package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.internal.generate.Assignments;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq generate assignment}. */
@Command(
        name = "assignment",
        description = "Quadratic assignment: place units on a grid so that their flows travel least.",
        optionListHeading = "%n",
        footer = "  splitq generate assignment --units 20 --out layout.lp")
final class GenerateAssignmentCommand extends Subcommand {
    @Option(names = "--units", paramLabel = "N", description = "The number of units, and of sites (default: 9).")
    int units = 9;

    @Mixin
    GeneratorFlags flags = new GeneratorFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        flags.write(Assignments.quadratic(units, flags.seed), terminal);
        return ExitCode.OK;
    }
}
