package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.generate.MaxCuts;
import dev.splitq.model.Model;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq generate torus}. */
@Command(
        name = "torus",
        description = "MaxCut on a grid that wraps around, as an edge list: a two-dimensional spin glass.",
        optionListHeading = "%n",
        footer = {
            "  splitq generate torus --side 1000 --out million.txt",
            "  splitq generate torus --rows 100 --columns 200 --weights gaussian --out glass.txt"
        })
final class GenerateTorusCommand extends Subcommand {
    @Option(names = "--side", paramLabel = "N", description = "The rows and the columns of a square (default: 100).")
    int side = 100;

    @Option(names = "--rows", paramLabel = "N", description = "The rows, if they differ from the side.")
    @Nullable
    Integer rows;

    @Option(names = "--columns", paramLabel = "N", description = "The columns, if they differ from the side.")
    @Nullable
    Integer columns;

    @Option(
            names = "--weights",
            paramLabel = "signs|gaussian",
            description = "+1 and -1 (default), or standard normal.")
    MaxCuts.Weights weights = MaxCuts.Weights.SIGNS;

    @Mixin
    GeneratorFlags flags = new GeneratorFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        int height = Objects.requireNonNullElse(rows, side);
        int width = Objects.requireNonNullElse(columns, side);
        Model cut = MaxCuts.torus(height, width, weights, flags.seed);
        flags.write(cut, out -> EdgeList.write(cut, out), terminal);
        return ExitCode.OK;
    }
}
