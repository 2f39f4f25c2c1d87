package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.generate.MaxCuts;
import dev.splitq.model.Model;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq generate blobs}. */
@Command(
        name = "blobs",
        description = {
            "MaxCut on Gaussian blobs of points, as an edge list.",
            "The blobs' centres lie in a square of side 20, and points that are near each other share an edge."
        },
        optionListHeading = "%n",
        footer = "  splitq generate blobs --nodes 90 --blobs 4 --seed 7 --out blobs.txt")
final class GenerateBlobsCommand extends Subcommand {
    @Option(names = "--nodes", paramLabel = "N", description = "The number of points (default: 90).")
    int nodes = 90;

    @Option(names = "--blobs", paramLabel = "K", description = "The number of blobs (default: 4).")
    int blobs = 4;

    @Option(names = "--spread", paramLabel = "X", description = "A blob's standard deviation (default: 1.5).")
    double spread = 1.5;

    @Option(names = "--distance", paramLabel = "X", description = "The longest edge (default: 2.5).")
    double distance = 2.5;

    @Mixin
    GeneratorFlags flags = new GeneratorFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        Model cut = MaxCuts.blobs(nodes, blobs, spread, distance, flags.seed);
        flags.write(cut, out -> EdgeList.write(cut, out), terminal);
        return ExitCode.OK;
    }
}
