package dev.splitq.classical.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.classical.internal.exact.BranchAndBound;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneralSolverTest {
    static Stream<Named<Function<Subproblem, Samples>>> solvers() {
        return Stream.of(
                Named.of("anneal", GeneralSolver::anneal),
                Named.of("tabu", GeneralSolver::tabu),
                Named.of("exact", GeneralSolver::exact),
                Named.of("auto", GeneralSolver::auto));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void matchesBruteForce(Function<Subproblem, Samples> solver) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 120; trial++) {
            Model model = BruteForce.randomModel(1 + trial % 8, random);
            Samples samples = solver.apply(BruteForce.fromZero(model, Hints.ofSeed(trial)));
            assertThat(BruteForce.best(model, samples))
                    .as("trial %d", trial)
                    .isCloseTo(BruteForce.minimum(model), within(1e-9));
        }
    }

    @Test
    void branchAndBoundNeedsNoIncumbentToProveItsAnswer() {
        SplittableRandom random = new SplittableRandom(2);
        int infeasible = 0;
        for (int trial = 0; trial < 600; trial++) {
            Model model = BruteForce.randomModel(1 + trial % 9, random);
            double optimum = BruteForce.minimum(model);
            List<double[]> start =
                    List.of(BruteForce.fromZero(model, Hints.ofSeed(0)).currentValues());

            Samples samples = new BranchAndBound(Program.of(model), start, new Meter(Deadline.none()))
                    .solve(Double.POSITIVE_INFINITY);

            assertThat(BruteForce.best(model, samples)).isCloseTo(optimum, within(1e-9));
            assertThat(samples.proof()).isEqualTo(Double.isFinite(optimum) ? Proof.OPTIMAL : Proof.INFEASIBLE);
            infeasible += Double.isFinite(optimum) ? 0 : 1;
        }
        assertThat(infeasible).isBetween(20, 400);
    }

    /** By the rearrangement inequality, the least sum of products pairs the items in opposite orders. */
    @ParameterizedTest
    @MethodSource("solvers")
    void solvesAnAssignmentFromAnInfeasibleStart(Function<Subproblem, Samples> solver) {
        int side = 6;
        ModelBuilder builder = Model.builder().numbered(side * side, 0, VarType.BINARY);
        double optimum = 0;
        for (int a = 0; a < side; a++) {
            ConstraintBuilder row = builder.constraint("row" + a);
            ConstraintBuilder column = builder.constraint("column" + a);
            for (int b = 0; b < side; b++) {
                builder.linear(a * side + b, (a + 1) * (b + 1));
                row.linear(a * side + b, 1);
                column.linear(b * side + a, 1);
            }
            row.equalTo(1);
            column.equalTo(1);
            optimum += (a + 1) * (side - a);
        }
        Model model = builder.build();

        assertThat(BruteForce.best(model, solver.apply(BruteForce.fromZero(model, Hints.ofSeed(1)))))
                .isEqualTo(optimum);
    }

    @Test
    void findsTheMinimumOfAnIntegerWithoutBounds() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.integer("x", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Model model = builder.term(1, x, x).term(-2 * 12_345.2, x).build();

        Samples samples = GeneralSolver.auto(BruteForce.fromZero(model, Hints.ofSeed(1)));

        assertThat(BruteForce.best(model, samples)).isEqualTo(model.objective(new double[] {12_345}));
        assertThat(samples.proof()).isEqualTo(Proof.NONE);
        assertThat(GeneralSolver.isSearchable(model)).isFalse();
    }

    @Test
    void provesThatIntegersCanGrowTogetherForEver() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.integer("x", 0, Double.POSITIVE_INFINITY);
        Variable y = builder.integer("y", 0, Double.POSITIVE_INFINITY);
        builder.term(-1, x).constraint("ratio").term(2, x).term(-3, y).equalTo(1);

        assertThat(GeneralSolver.auto(BruteForce.fromZero(builder.build(), Hints.ofSeed(1)))
                        .proof())
                .isEqualTo(Proof.UNBOUNDED);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void answersWithoutProofAfterTheDeadline(Function<Subproblem, Samples> solver) {
        ModelBuilder builder = Model.builder().numbered(60, 0, VarType.BINARY);
        ConstraintBuilder half = builder.constraint("half");
        for (int i = 0; i < 60; i++) {
            builder.quadratic(i, (i * 7 + 1) % 60, 1 + i % 5);
            half.linear(i, 1);
        }
        Hints hints = Hints.ofSeed(1).withEffort(Long.MAX_VALUE).withDeadline(() -> Duration.ZERO);

        Samples samples = solver.apply(BruteForce.fromZero(half.equalTo(40).build(), hints));

        assertThat(samples.values(0)).hasSize(60);
        assertThat(samples.proof()).isEqualTo(Proof.NONE);
    }
}
