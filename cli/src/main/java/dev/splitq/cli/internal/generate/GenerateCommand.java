package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.model.InvalidInputException;
import picocli.CommandLine.Command;

/** {@code splitq generate}, whose subcommands do the work. */
@Command(
        name = "generate",
        customSynopsis = "splitq generate KIND [OPTIONS]",
        description = "Write a random problem. The same options and seed give the same file.",
        subcommands = {
            GenerateTourCommand.class,
            GenerateAssignmentCommand.class,
            GenerateColouringCommand.class,
            GeneratePortfolioCommand.class,
            GenerateAntennasCommand.class,
            GenerateBlobsCommand.class,
            GenerateTorusCommand.class
        },
        commandListHeading = "%nKinds:%n",
        optionListHeading = "%n",
        footer = {
            "  splitq generate tour --cities 30 --out tour.lp",
            "  splitq generate antennas --sites 200 --out sites.lp",
            "  splitq generate blobs --nodes 90 --seed 7 --out blobs.txt",
            "  splitq generate torus --side 100 | splitq solve - --time-limit 5s"
        })
public final class GenerateCommand extends Subcommand {
    @Override
    public int run(Terminal terminal) {
        throw new InvalidInputException(
                "say what to generate: tour, assignment, colouring, portfolio, antennas, blobs or torus");
    }
}
