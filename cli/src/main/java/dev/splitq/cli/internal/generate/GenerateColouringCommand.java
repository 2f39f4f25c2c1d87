package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.internal.generate.Assignments;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq generate colouring}. */
@Command(
        name = "colouring",
        description = "Graph colouring that counts the edges in conflict. The optimum is 0.",
        optionListHeading = "%n",
        footer = "  splitq generate colouring --nodes 200 --edges 800 --colours 4 --out graph.lp")
final class GenerateColouringCommand extends Subcommand {
    @Option(names = "--nodes", paramLabel = "N", description = "The number of nodes (default: 30).")
    int nodes = 30;

    @Option(names = "--edges", paramLabel = "N", description = "The number of edges (default: 2 a node).")
    @Nullable
    Integer edges;

    @Option(names = "--colours", paramLabel = "K", description = "The number of colours (default: 3).")
    int colours = 3;

    @Mixin
    GeneratorFlags flags = new GeneratorFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        int usual = (int) Math.min(2L * nodes, Assignments.pairsThatDiffer(nodes, colours));
        flags.write(
                Assignments.colouring(nodes, Objects.requireNonNullElse(edges, usual), colours, flags.seed), terminal);
        return ExitCode.OK;
    }
}
