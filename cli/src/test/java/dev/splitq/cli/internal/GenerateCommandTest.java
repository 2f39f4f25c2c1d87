package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.ANTENNAS;
import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.cli.internal.geography.Location;
import dev.splitq.generate.MaxCuts;
import dev.splitq.generate.Point;
import dev.splitq.io.Models;
import dev.splitq.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    Path directory;

    @Test
    void aWrittenTorusReadsBackAsTheGeneratedModel() {
        Path file = directory.resolve("torus.txt.gz");
        splitq("generate", "torus", "--rows", 4, "--columns", 7, "--weights", "gaussian", "--seed", 5, "--out", file)
                .exitedWith(0);
        double[] sides = new Random(1).ints(28, 0, 2).asDoubleStream().toArray();
        assertThat(Models.read(file).objective(sides))
                .isCloseTo(MaxCuts.torus(4, 7, MaxCuts.Weights.GAUSSIAN, 5).objective(sides), within(1e-12));
    }

    @Test
    void theAntennaExampleIsWhatTheDefaultsGenerate() {
        splitq("generate", "antennas", "--out", directory.resolve("sites.lp")).exitedWith(0);
        assertThat(directory.resolve("sites.lp")).hasSameTextualContentAs(Path.of(ANTENNAS));
        assertThat(directory.resolve("sites.csv")).hasSameTextualContentAs(Path.of("../examples/antennas.csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "tour, tour.lp",
        "tour --qubo, tour-qubo.bqm",
        "assignment, assignment.lp",
        "colouring, colouring.lp",
        "portfolio, shares.lp"
    })
    void aRecipesExampleIsWhatTheDefaultsGenerate(String kind, String name) {
        Path file = directory.resolve(name);
        splitq(Stream.concat(Stream.of(("generate " + kind).split(" ")), Stream.of("--out", file))
                        .toArray())
                .exitedWith(0);
        assertThat(file).hasSameBinaryContentAs(Path.of("../examples", name));
        if (name.startsWith("tour")) {
            assertThat(directory.resolve(name.replaceFirst("\\.\\w+$", ".csv")))
                    .hasSameTextualContentAs(Path.of("../examples/tour.csv"));
        }
    }

    @Test
    void aSizeOutOfRangeIsRefused() {
        splitq("generate", "tour", "--cities", 2).wasRefusedWith("the number of cities must be from 3");
        splitq("generate", "portfolio", "--choose", 31).wasRefusedWith("from 1 to 30, not 31");
        splitq("generate", "colouring", "--nodes", 5, "--colours", 2, "--edges", 7)
                .wasRefusedWith("from 0 to 6, not 7");
    }

    @Test
    void usersSitesAreProjectedAcrossTheDateLine() throws IOException {
        // On the equator, a tenth of a degree is 11.1 km.
        Path sites = write("masts.csv", "name;Longitude;Latitude\nwest;179,9;0\neast;-179,9;0\n");
        Path devices = write("phones.csv", "lat,lon\n0,180\n0,179.8\n0,170\n");
        Path file = directory.resolve("region.lp");
        splitq("generate", "antennas", "--sites", sites, "--devices", devices, "--radius", 12, "--out", file)
                .exitedWith(0);
        Model model = Models.read(file);
        assertThat(model.objective(new double[] {1, 0})).isEqualTo(-2 / 4.0);
        assertThat(model.objective(new double[] {1, 1})).isEqualTo(1 - 3 / 4.0);
        assertThat(directory.resolve("region.csv")).content().contains("site1,-11.12,0,12", "site2,11.12,0,12");
    }

    @Test
    void theProjectionKeepsDistancesAwayFromTheEquator() {
        Location south = new Location(Math.toRadians(59.5), 0);
        Location north = new Location(Math.toRadians(60.5), Math.toRadians(2));
        Location centre = Location.centreOf(List.of(south, north));
        Point a = centre.project(south);
        Point b = centre.project(north);
        // A degree north, and two degrees east at half their length on the equator.
        assertThat(b.x() - a.x()).isCloseTo(111.2, within(0.1));
        assertThat(b.y() - a.y()).isCloseTo(111.2, within(0.1));
    }

    @Test
    void theCoordinatesReplaceNoFileOfTheUsers() throws IOException {
        String table = "lat,lon\n1,2\n";
        Path sites = write("region.csv", table);
        Path file = directory.resolve("region.lp");
        splitq("generate", "antennas", "--sites", sites, "--devices", sites, "--out", file)
                .wasRefusedWith("region.csv");
        splitq("generate", "antennas", "--out", file).wasRefusedWith("region.csv");
        assertThat(sites).hasContent(table);
        assertThat(file).doesNotExist();
    }

    @Test
    void aBadCoordinateIsReportedWithItsLine() throws IOException {
        Path sites = write("masts.csv", "lat,lon\n10,20\n120,20\n");
        Invocation run = splitq("generate", "antennas", "--sites", sites, "--devices", sites);
        run.wasRefusedWith("a latitude lies between -90 and 90");
        assertThat(run.err()).containsPattern("masts.csv\\D+3");
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(directory.resolve(name), content);
    }
}
