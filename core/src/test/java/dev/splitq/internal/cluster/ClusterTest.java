package dev.splitq.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Method;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.StopReason;
import dev.splitq.generate.MaxCuts;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.spending.Metered;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.Metric;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
    private static final Model TORUS = MaxCuts.torus(16, 16, MaxCuts.Weights.GAUSSIAN, 1);

    @BeforeEach
    void clearBill() {
        Metered.BILLED_CALLS.set(0);
    }

    private static Splitq.Builder solver() {
        return new Metered().solver();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "3", "3/5"})
    void thePaperMethodGivesTheLocalResult(String master) {
        for (Model model : List.of(TORUS, SmallModels.cardinality(40, 12, 0.2, 3))) {
            Splitq.Builder paper = solver().method(Method.PAPER).rounds(4).seed(7);
            Result local = paper.build().solve(model);
            Result remote = paper.spark(master).build().solve(model);
            assertThat(remote.solution()).isEqualTo(local.solution());
            assertThat(remote.credit()).isEqualTo(local.credit());
            assertThat(remote.rounds()).isEqualTo(local.rounds());
        }
    }

    @ParameterizedTest
    @CsvSource({"PAPER,3", "PAPER,3/5", "RECOMBINE,3", "RECOMBINE,3/5"})
    void theCallLimitHoldsForTheWholeCluster(Method method, String master) {
        Result result =
                solver().method(method).maxCalls(29).spark(master).build().solve(TORUS);
        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_CALLS);
        assertThat(result.backends().get(0).calls()).isEqualTo(29);
        assertThat(Metered.BILLED_CALLS.get()).isBetween(29 - (long) Metered.reading(result, "unconfirmedCalls"), 29L);
    }

    @ParameterizedTest
    @CsvSource({"PAPER,3", "PAPER,3/5", "RECOMBINE,3", "RECOMBINE,3/5"})
    void theQpuCapHoldsAndLossesAreAnnounced(Method method, String master) {
        Result result = solver().method(method)
                .option("cap", "255ms")
                .rounds(1000)
                .spark(master)
                .build()
                .solve(TORUS);
        assertThat(result.stopReason()).isEqualTo(StopReason.BACKEND_CAP);
        assertThat(Metered.reading(result, Metric.QPU_SECONDS))
                .isBetween(Math.max(0.244, Metered.BILLED_CALLS.get() * 0.01 - 1e-9), 0.255 + 1e-9);
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("was lost")))
                .isEqualTo(master.contains("/"));
    }

    @Test
    void aUsedUpShareIsNotReportedAsTheUsersCap() {
        Result result = solver().method(Method.PAPER)
                .option("cap", "200ms")
                .rounds(1)
                .spark("2")
                .build()
                .solve(TORUS);
        assertThat(result.stopReason()).isEqualTo(StopReason.ROUNDS);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void islandsFindTheOptimumOfSmallModels() {
        for (Model model : List.of(SmallModels.bits(14, 0.6, 2).build(), SmallModels.cardinality(12, 5, 0.5, 2))) {
            Result result = solver().qubits(8).spark("2").build().solve(model);
            assertThat(result.status().isFeasible()).isTrue();
            assertThat(result.objective())
                    .isCloseTo(model.objective(SmallModels.optimum(model).orElseThrow()), within(1e-9));
        }
    }

    @Test
    void regionsImproveALargeModelAndAccountForTheGain() {
        Model large = MaxCuts.torus(320, 320, MaxCuts.Weights.GAUSSIAN, 1);
        Splitq.Builder solver = solver().qubits(100_000).presolve(false).recombination(false);
        Result first = solver.rounds(1).spark("3").build().solve(large);
        Result second = solver.start(first.solution()).seed(2).build().solve(large);
        // Greedy descent on this lattice cuts about 0.5 for each node.
        assertThat(first.objective()).isGreaterThan(0.4 * large.size());
        assertThat(first.largestSubproblem()).isLessThan(large.size() / 2);
        assertThat(first.startObjective()).isCloseTo(0, within(1e-6));
        assertThat(second.objective()).isGreaterThanOrEqualTo(first.objective());
    }

    @Test
    void aClusterThatLosesEverythingEndsTheRun() {
        Result result = solver().rounds(1).spark("2/1").build().solve(TORUS);
        assertThat(result.stopReason()).isEqualTo(StopReason.BACKEND_FAILURE);
        assertThat(result.failure().orElseThrow()).contains("lost every task");
    }

    @Test
    void aClusterRunResumesWithWhatIsLeft(@TempDir Path directory) {
        Splitq.Builder solver = solver().spark("2").checkpoint(directory.resolve("run"));
        Result first = solver.maxCalls(400).build().solve(TORUS);
        Result second = solver.maxCalls(500).build().solve(TORUS);
        assertThat(Metered.BILLED_CALLS.get()).isEqualTo(500);
        assertThat(second.objective()).isGreaterThanOrEqualTo(first.objective());
    }

    @ParameterizedTest
    @ValueSource(strings = {"token", "metered.token"})
    void aSecretOptionIsRefused(String key) {
        assertThatThrownBy(
                        () -> solver().option(key, "hunter2").spark("2").build().solve(TORUS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("environment")
                .hasMessageNotContaining("hunter2");
    }
}
