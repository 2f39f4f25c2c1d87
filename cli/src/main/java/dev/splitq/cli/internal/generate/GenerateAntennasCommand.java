package dev.splitq.cli.internal.generate;

import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.cli.internal.command.Subcommand;
import dev.splitq.cli.internal.flags.ModelInput;
import dev.splitq.cli.internal.flags.Outputs;
import dev.splitq.cli.internal.geography.Location;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.cli.internal.terminal.Text;
import dev.splitq.generate.AntennaSites;
import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitq generate antennas}. */
@Command(
        name = "antennas",
        description = {
            "Antenna placement, as an LP file: choose sites that cover many devices and overlap little.",
            "With --out NAME.lp, the coordinates go to NAME.csv beside it, as variable, x, y and radius."
        },
        optionListHeading = "%n",
        footer = {
            "  splitq generate antennas --sites 200 --antennas 100 --out sites.lp",
            "  splitq generate antennas --sites masts.csv --devices phones.csv --radius 15 --out region.lp"
        })
final class GenerateAntennasCommand extends Subcommand {
    private static final int DEVICES_PER_SITE = 20;

    @Option(
            names = "--sites",
            paramLabel = "N|FILE",
            description = "The number of random sites (default: 50), or a CSV file with latitude and longitude.")
    String sites = "50";

    @Option(
            names = "--devices",
            paramLabel = "N|FILE",
            description = "The number of random devices (default: 20 a site), or a CSV file like that of the sites.")
    @Nullable
    String devices;

    @Option(names = "--antennas", paramLabel = "V", description = "How many sites to choose (default: half).")
    @Nullable
    Integer antennas;

    @Option(
            names = "--radius",
            paramLabel = "KM",
            description = "An antenna's range (default: that at which a site overlaps about six others). Random sites"
                    + " lie in a square of side 100.")
    @Nullable
    Double radius;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of CSV files that are not UTF-8.")
    @Nullable
    String encoding;

    @Mixin
    GeneratorFlags flags = new GeneratorFlags();

    @Override
    public int run(Terminal terminal) throws IOException {
        Optional<CoordinateFile> coordinates = CoordinateFile.beside(flags);
        if (coordinates.isPresent()) {
            checkOutputs(flags.file().orElseThrow(), coordinates.get());
        }
        AntennaSites found = isCount(sites) ? randomPlaces() : givenPlaces(terminal);
        AntennaSites places = radius == null ? found : found.withRadius(radius);
        Model model = places.model(
                Objects.requireNonNullElse(antennas, Math.max(1, places.sites().size() / 2)));
        if (coversNothing(model)) {
            terminal.tell("no site has a device within " + Text.brief(places.radius()) + " km; try a larger --radius");
        }
        flags.write(model, terminal);
        if (coordinates.isPresent()) {
            coordinates.get().write(places.sites(), model::name, places.radius());
            terminal.tell(
                    "wrote " + coordinates.get().path() + ": the sites, of radius " + Text.brief(places.radius()));
        }
        return ExitCode.OK;
    }

    private AntennaSites randomPlaces() {
        if (devices != null && !isCount(devices)) {
            throw new InvalidInputException("a file of devices needs a file of sites: give --sites FILE");
        }
        int siteCount = count("--sites", sites);
        int deviceCount = devices == null
                ? (int) Math.min(Integer.MAX_VALUE, (long) DEVICES_PER_SITE * siteCount)
                : count("--devices", devices);
        return AntennaSites.random(siteCount, deviceCount, flags.seed);
    }

    private AntennaSites givenPlaces(Terminal terminal) {
        List<Location> siteLocations = Location.readAll(Path.of(sites), ModelInput.charset(encoding), terminal::tell);
        if (devices == null || isCount(devices)) {
            throw new InvalidInputException("a file of sites needs a file of devices: give --devices FILE");
        }
        List<Location> deviceLocations =
                Location.readAll(Path.of(devices), ModelInput.charset(encoding), terminal::tell);
        Location centre = Location.centreOf(siteLocations);
        return AntennaSites.of(
                siteLocations.stream().map(centre::project).toList(),
                deviceLocations.stream().map(centre::project).toList());
    }

    private void checkOutputs(Path model, CoordinateFile coordinates) throws IOException {
        for (Path output : List.of(model, coordinates.path())) {
            for (String input : List.of(sites, Objects.requireNonNullElse(devices, sites))) {
                if (!isCount(input)) {
                    Outputs.checkDistinct(Path.of(input), output);
                }
            }
        }
        AtomicFiles.checkWritable(model);
        coordinates.check();
    }

    private static boolean coversNothing(Model model) {
        return IntStream.range(0, model.size()).allMatch(i -> model.linear(i) == 0);
    }

    private static boolean isCount(String text) {
        return text.matches("[-+]?\\d+");
    }

    private static int count(String flag, String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(flag + " " + text + " is out of range", e);
        }
    }
}
