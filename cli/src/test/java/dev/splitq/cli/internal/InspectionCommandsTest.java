package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.piped;
import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that solve nothing: evaluate, backends and plan. */
class InspectionCommandsTest {
    private static final String MODEL = """
            Minimize
             2 x + 3 y + [ 2 x * y ] / 2 + 10
            Subject To
             slightly: x + y <= 6
             badly: x - y >= 4
             kept: x >= 1
            Bounds
             y <= 4
            General
             x y
            End
            """;

    @TempDir
    Path directory;

    @Test
    void aPlanEstimatesTheBillOfAPaidBackendOnly() throws IOException {
        Object[] paid = {"plan", Invocation.ANTENNAS, "--backend", "dwave-sim", "-O", "topology=chimera", "--json"};
        JsonNode estimate = splitq(paid).exitedWith(0).json().get("estimate");
        assertThat(estimate.get("qpuSeconds").asDouble()).isPositive();
        assertThat(estimate.get("roundTrips").asInt())
                .isBetween(1, estimate.get("qpuSubmissions").asInt());
        assertThat(splitq("plan", Invocation.ANTENNAS, "--json").json().has("estimate"))
                .isFalse();
    }

    @Test
    void evaluateListsWhatIsBrokenWorstFirst() throws IOException {
        Path solution = Files.writeString(directory.resolve("guess.sol"), "x 2\ny 5\n");
        JsonNode score =
                piped(MODEL, "evaluate", "-", solution, "--json").exitedWith(3).json();
        assertThat(score.get("objective").asDouble()).isEqualTo(4 + 15 + 10 + 10);
        assertThat(score.findValuesAsText("name")).containsExactly("badly", "slightly");
        assertThat(score.findValuesAsText("amount")).containsExactly("7", "1");
        assertThat(score.get("outOfRange").toString()).isEqualTo("[\"y\"]");
        assertThat(piped(MODEL, "evaluate", "-", solution).out())
                .contains("badly by 7 (-3 < 4)", "y = 5 (integer from 0 to 4)");
    }

    @Test
    void backendsGivesCapacityOptionsAndReadiness() throws IOException {
        JsonNode backend = splitq("backends", "failing", "--json").json().at("/backends/0");
        assertThat(backend.get("ready").asBoolean()).isTrue();
        assertThat(backend.at("/capacity/maxSize").asInt()).isEqualTo(8);
        assertThat(backend.at("/options/0/key").asText()).isEqualTo("at-start");
        assertThat(splitq("backends", "failing").out()).contains("up to 8 variables", "-O at-start=false");
    }

    @Test
    void planCutsTwoTrianglesAtTheirBridge() throws IOException {
        String graph = "6 7\n1 2 1\n2 3 1\n1 3 1\n4 5 1\n5 6 1\n4 6 1\n3 4 1\n";
        JsonNode plan = piped(graph, "plan", "-", "--method", "paper", "--qubits", 3, "--json")
                .exitedWith(0)
                .json();
        assertThat(plan.get("blockSizes").toString()).isEqualTo("[3,3]");
        assertThat(plan.get("cutShare").asDouble()).isEqualTo(1.0 / 7);
        assertThat(plan.at("/blockOf/1")).isEqualTo(plan.at("/blockOf/3")).isNotEqualTo(plan.at("/blockOf/4"));
        assertThat(piped(graph, "plan", "-", "--method", "paper", "--qubits", 3).out())
                .contains("14.29%");
    }
}
