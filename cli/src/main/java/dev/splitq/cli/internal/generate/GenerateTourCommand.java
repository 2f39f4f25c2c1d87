package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.internal.generate.Cities;
import dev.splitq.model.Model;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq generate tour}. */
@Command(
        name = "tour",
        description = {
            "The shortest round trip through random cities.",
            "With --out NAME.lp, the coordinates go to NAME.csv beside it."
        },
        optionListHeading = "%n",
        footer = {
            "  splitq generate tour --cities 30 --out tour.lp",
            "  splitq generate tour --qubo --out tour-qubo.bqm"
        })
final class GenerateTourCommand extends Subcommand {
    @Option(names = "--cities", paramLabel = "N", description = "The number of cities (default: 10).")
    int cities = 10;

    @Option(names = "--qubo", description = "Fold the constraints into the objective as penalties.")
    boolean qubo;

    @Mixin
    GeneratorFlags flags = new GeneratorFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        Optional<CoordinateFile> coordinates = CoordinateFile.beside(flags);
        if (coordinates.isPresent()) {
            coordinates.get().check();
        }
        Cities map = Cities.random(cities, flags.seed);
        Model model = qubo ? map.tourAsQubo() : map.tour();
        flags.write(model, terminal);
        if (coordinates.isPresent()) {
            coordinates.get().write(map.places(), city -> model.name(city * cities), 0);
            terminal.tell("wrote " + coordinates.get().path() + ": the cities");
        }
        return ExitCode.OK;
    }
}
