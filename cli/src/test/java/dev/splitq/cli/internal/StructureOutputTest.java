package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.cli.internal.command.ExitCode;
import dev.splitq.io.Format;
import dev.splitq.io.Models;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say and draw of a model's structure. */
class StructureOutputTest {
    private static final String TOUR = "../examples/tour.lp";

    @TempDir
    Path directory;

    private Path page() {
        return directory.resolve("page.html");
    }

    private JsonNode solveWithReport(Object... arguments) throws IOException {
        List<Object> all = new ArrayList<>(List.of("solve", "--rounds", 1, "--json", "--report", page()));
        all.addAll(List.of(arguments));
        return splitq(all.toArray()).exitedWith(ExitCode.OK).json();
    }

    /** Returns the two parts of the name of each variable that is 1. */
    private static List<String[]> chosen(JsonNode result) {
        return result.get("solution").properties().stream()
                .filter(value -> value.getValue().asInt() == 1)
                .map(value -> value.getKey().split("_", -1))
                .toList();
    }

    @Test
    void aSummaryAndAPlanSayWhatWasFoundUnlessToldNotToLook() throws IOException {
        assertThat(splitq("plan", TOUR).out()).containsPattern("structure .*tour of 10");
        assertThat(splitq("solve", TOUR, "--max-calls", 1).out()).containsPattern("structure .*tour of 10");
        assertThat(splitq("plan", TOUR, "--json")
                        .json()
                        .at("/structure/0/description")
                        .asText())
                .contains("tour of 10");
        assertThat(splitq("plan", TOUR, "--no-structure")
                        .exitedWith(ExitCode.OK)
                        .out())
                .doesNotContain("structure");
        assertThat(solveWithReport(TOUR, "--no-structure").get("structure")).isEmpty();
        assertThat(page()).content().doesNotContain("id='structure'", "id='order'");
    }

    @Test
    void aComparisonTakesNoStructureToo() {
        for (boolean look : List.of(true, false)) {
            splitq(
                    "compare",
                    TOUR,
                    "--backend",
                    "exact",
                    "--qubits",
                    8,
                    "--seeds",
                    1,
                    "--max-calls",
                    20,
                    "--report",
                    page(),
                    look ? "--quiet" : "--no-structure");
            assertThat(page())
                    .content()
                    .contains("id='verdicts'")
                    .matches(html -> html.contains("id='structure'") == look);
        }
    }

    @ParameterizedTest
    @CsvSource({"tour.lp, true", "tour.lp, false", "tour-qubo.bqm, true", "tour-qubo.bqm, false"})
    void theDrawnTourIsTheSolution(String model, boolean named) throws IOException {
        List<String> rows = Files.readAllLines(Path.of("../examples/tour.csv"));
        Path table = Files.write(
                directory.resolve("cities.csv"),
                named
                        ? rows
                        : rows.stream()
                                .map(row -> row.substring(row.indexOf(',') + 1))
                                .toList());
        JsonNode result =
                solveWithReport("../examples/" + model, "--target", 240, "--rounds", 100, "--coordinates", table);
        String html = Files.readString(page());

        Matcher route = Pattern.compile("<p class='route'>(.*?)</p>").matcher(html);
        assertThat(route.find()).isTrue();
        List<String> stops = List.of(route.group(1).split(" → ", -1));
        assertThat(stops).hasSize(10).doesNotHaveDuplicates();
        List<double[]> places = stops.stream()
                .map(city -> rows.get(Integer.parseInt(city.substring("city".length())))
                        .split(",", -1))
                .map(cells -> new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])})
                .toList();
        assertThat(legs(places).map(Math::rint).sum())
                .isEqualTo(result.get("objective").asDouble());

        List<double[]> dots = Pattern.compile("cx='([\\d.]+)' cy='([\\d.]+)' r='[\\d.]+'><title>city\\d+<")
                .matcher(html)
                .results()
                .map(dot -> new double[] {Double.parseDouble(dot.group(1)), Double.parseDouble(dot.group(2))})
                .toList();
        double scale = legs(places).sum() / legs(dots).sum();
        assertThat(legs(dots).map(leg -> leg * scale).toArray())
                .containsExactly(legs(places).toArray(), within(0.1));
    }

    private static DoubleStream legs(List<double[]> ring) {
        return IntStream.range(0, ring.size()).mapToDouble(k -> {
            double[] next = ring.get((k + 1) % ring.size());
            return Math.hypot(ring.get(k)[0] - next[0], ring.get(k)[1] - next[1]);
        });
    }

    @Test
    void aTableOfTheWrongLengthIsRefusedWithTheNumberOfPlaces() throws IOException {
        Path table = Files.writeString(directory.resolve("cities.csv"), "x,y\n1,2\n3,4\n");
        splitq("solve", TOUR, "--report", page(), "--coordinates", table).wasRefusedWith("the tour's 10 places");
    }

    @Test
    void anAssignmentIsATableOfPairs() throws IOException {
        List<String[]> pairs = chosen(solveWithReport("../examples/assignment.lp"));
        String html = Files.readString(page());
        assertThat(pairs)
                .hasSize(9)
                .allSatisfy(pair -> assertThat(html)
                        .containsAnyOf(
                                "<td>" + pair[1] + "</td><td>" + pair[0] + "</td>",
                                "<td>" + pair[0] + "</td><td>" + pair[1] + "</td>"));
    }

    @Test
    void groupsAreATableOfChoices() throws IOException {
        List<String[]> pairs = chosen(solveWithReport("../examples/colouring.lp"));
        String html = Files.readString(page());
        assertThat(pairs)
                .hasSize(30)
                .allSatisfy(pair -> assertThat(html)
                        .contains("<td>" + pair[0] + "</td><td>3</td><td>" + pair[0] + "_" + pair[1] + "</td>"));
    }

    @Test
    void aTourOfArcsIsFoundAndShownAsItsStops() throws IOException {
        ModelBuilder model = Model.builder();
        int size = 10;
        Variable[][] arcs = model.binaries("x", size, size);
        Variable[] places = model.variables("stop", size, VarType.REAL, 1, size);
        for (int i = 0; i < size; i++) {
            model.domain(arcs[i][i].index(), VarType.BINARY, 0, 0);
            for (int j = 0; j < size; j++) {
                model.term(j == (i + 3) % size ? 1 : 2, arcs[i][j]);
                if (i != j && i > 0 && j > 0) {
                    model.constraint("order")
                            .term(1, places[i])
                            .term(-1, places[j])
                            .term(size, arcs[i][j])
                            .atMost(size - 1);
                }
            }
        }
        Path file = directory.resolve("arcs.lp");
        Models.write(model.permutation("degree", arcs).build(), file, Format.LP);
        JsonNode result = solveWithReport(file);
        assertThat(result.get("objective").asInt()).isEqualTo(size);
        assertThat(result.at("/structure/0/kind").asText()).isEqualTo("routes");
        assertThat(page())
                .content()
                .contains("stop_3 → stop_6 → stop_9 → stop_2 → stop_5 → stop_8 → stop_1 → stop_4 → stop_7");
    }
}
