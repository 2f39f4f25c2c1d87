package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.cli.internal.command.ExitCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static Path torus;

    @BeforeAll
    static void generate(@TempDir Path directory) {
        torus = directory.resolve("torus.txt");
        splitq("generate", "torus", "--side", 20, "--out", torus).exitedWith(ExitCode.OK);
    }

    private static JsonNode entries(int threads) throws IOException {
        return splitq("compare", torus, "--backend", "exact", "--backend", "random", "--threads", threads, "--json")
                .exitedWith(ExitCode.OK)
                .json()
                .get("entries");
    }

    @Test
    void anExactSolverBeatsTheControlAndTheControlDoesNot() throws IOException {
        assertThat(entries(2).findValuesAsText("verdict")).containsExactly("better", "no-difference", "control");
    }

    @Test
    void theThreadCountChangesNoObjective() throws IOException {
        assertThat(entries(1).findValuesAsText("objective"))
                .hasSize(30)
                .isEqualTo(entries(3).findValuesAsText("objective"));
    }

    @Test
    void printsARowForEachBudget() {
        Invocation run =
                splitq("compare", torus, "--backend", "qaoa", "-O", "shots=5", "--qubits", "4,6", "--seeds", 2);
        assertThat(run.exitedWith(ExitCode.OK).out())
                .containsPattern("qaoa +4 +5 +2 +100% .* too few")
                .containsPattern("random +6 +5 +2 .* the control");
    }

    @Test
    void aBackendThatLeavesTheWorkToItsFallbackGetsNoVerdict() throws IOException {
        Invocation run = splitq("compare", torus, "--backend", "ones", "-O", "takes=1", "--seeds", 6, "--json");
        JsonNode entries = run.exitedWith(ExitCode.OK).json().get("entries");
        assertThat(entries.findValuesAsText("verdict")).containsExactly("fallback-helped", "control");
        assertThat(entries.get(0).has("gain")).isFalse();
        assertThat(entries.get(0).get("answeredShare").asDouble()).isBetween(0.07, 0.13);
        assertThat(entries.get(1).get("answeredShare").asDouble()).isEqualTo(1);
        assertThat(run.err()).contains("'ones' gets no verdict");
    }

    @Test
    void aBackendThatIgnoresTheModelIsWorseThanRandomShots() {
        assertThat(splitq("compare", torus, "--backend", "ones", "--seeds", 6)
                        .exitedWith(ExitCode.OK)
                        .out())
                .containsPattern("ones .* 100% .* worse than random");
    }

    @Test
    void repairsGainIsNotCreditedToABackendThatIgnoresTheModel() throws IOException {
        for (String model : List.of("tour.lp", "assignment.lp", "colouring.lp")) {
            JsonNode result = splitq(
                            "solve",
                            "../examples/" + model,
                            "--backend",
                            "ones",
                            "--no-structure",
                            "--fallback",
                            "none",
                            "--threads",
                            1,
                            "--max-calls",
                            200,
                            "--json")
                    .exitedWith(ExitCode.OK)
                    .json();
            assertThat(result.at("/backends/0/calls").asInt()).isPositive();
            assertThat(result.at("/backends/0/improvements").asInt()).as(model).isZero();
            assertThat(result.at("/credit/ones").asDouble()).as(model).isZero();
        }
    }

    @Test
    void aFailureWithoutAFallbackGivesExitCodeFour() {
        Invocation run = splitq("compare", torus, "--backend", "failing", "--fallback", "none", "--seeds", 2);
        assertThat(run.exitedWith(ExitCode.BACKEND_FAILED).err()).contains("too warm", "2 of 2 runs");
    }
}
