package dev.splitq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.StopReason;
import dev.splitq.internal.partition.Regions;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.SmallIsings;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IsingSearchTest {
    private static final Model SPARSE = SmallModels.bits(48, 0.4, 1).build();

    private static Splitq.Builder solver(int batchSize) {
        return new Enumerator(false, batchSize).solver().qubits(4);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "1, false", "5, true"})
    void findsTheOptimumWithinTheBudget(int batchSize, boolean presolve) {
        for (int seed = 0; seed < 25; seed++) {
            Model model = SmallIsings.of(seed).toModel();
            Enumerator backend = new Enumerator(false, batchSize);
            Result result = backend.solver()
                    .qubits(3)
                    .presolve(presolve)
                    .rounds(8)
                    .build()
                    .solve(model);
            assertThat(result.objective()).isCloseTo(SmallIsings.minimum(model.toIsing()), within(1e-9));
            assertThat(backend.seen()).allMatch(subproblem -> subproblem.size() <= 3);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void givesTheSameResultOnOneAndTwoThreads(int batchSize) {
        Result one = solver(batchSize).rounds(5).threads(1).build().solve(SPARSE);
        Result two = solver(batchSize).rounds(5).threads(2).build().solve(SPARSE);
        assertThat(two.solution()).isEqualTo(one.solution());
        assertThat(two.subproblemSizes()).isEqualTo(one.subproblemSizes());
        assertThat(one.stopReason()).isEqualTo(StopReason.ROUNDS);
        assertThat(one.rounds()).isEqualTo(5);
    }

    @Test
    void creditLeadsBackToARealPoint() {
        for (int seed = 0; seed < 25; seed++) {
            Model model = SmallModels.bits(9, 0.6, seed).build();
            Result result = solver(1).rounds(3).build().solve(model);
            assertThat(SmallModels.points(model))
                    .anyMatch(point -> Math.abs(model.objective(point) - result.startObjective()) < 1e-9);
        }
    }

    @Test
    void stopsAtTheCallLimitOrTheTargetOrByItself() {
        Result capped = solver(1).maxCalls(37).build().solve(SPARSE);
        assertThat(capped.subproblemCount()).isEqualTo(37);
        assertThat(capped.stopReason()).isEqualTo(StopReason.MAX_CALLS);
        assertThat(solver(1).target(capped.objective()).build().solve(SPARSE).stopReason())
                .isEqualTo(StopReason.TARGET);
        Model dense = SmallModels.bits(12, 1, 1).build();
        assertThat(solver(1).presolve(false).build().solve(dense).stopReason()).isEqualTo(StopReason.CONVERGED);
    }

    @Test
    void isNeverWorseThanItsStart() {
        Result good = solver(1).rounds(6).build().solve(SPARSE);
        Result resumed =
                solver(1).seed(2).maxCalls(1).start(good.solution()).build().solve(SPARSE);
        assertThat(SPARSE.sense().sign() * (resumed.objective() - good.objective()))
                .isNotPositive();
    }

    @Test
    void provesEmptyAndUncoupledModelsWithoutACall() {
        ModelBuilder uncoupled = Model.builder().constant(1);
        IntStream.range(0, 50).forEach(i -> uncoupled.term(i % 2 == 0 ? 1 : -1, uncoupled.binary("x" + i)));
        Result result = solver(1).presolve(false).build().solve(uncoupled.build());
        assertThat(result.objective()).isEqualTo(-24);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.subproblemCount()).isZero();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("never called"));
        assertThat(solver(1).build().solve(Model.builder().build()).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void claimsOptimalityOnlyWhenTheModelFitsAProof() {
        Model dense = SmallModels.bits(8, 1, 3).build();
        assertThat(solver(1).presolve(false).qubits(8).build().solve(dense).status())
                .isEqualTo(Status.OPTIMAL);
        assertThat(solver(1).presolve(false).rounds(2).build().solve(dense).status())
                .isEqualTo(Status.FEASIBLE);
    }

    @Test
    void refusesPartsThatExceedTheBudget() {
        assertThatThrownBy(() -> solver(1).parts(2).build().solve(SPARSE))
                .hasMessageContaining("ask for 12 parts or more");
    }

    @Test
    void regionsHoldEveryVariableOnce() {
        int[] order = Regions.grow(SPARSE.couplings(), 7, new SplittableRandom(1));
        assertThat(order)
                .containsExactlyInAnyOrder(IntStream.range(0, SPARSE.size()).toArray());
    }
}
