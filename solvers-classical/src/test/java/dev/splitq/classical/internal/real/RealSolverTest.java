package dev.splitq.classical.internal.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class RealSolverTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A concave objective has its minimum at a vertex, and rows of consecutive ones have only whole vertices. */
    @Test
    void matchesBruteForceOnConcaveModelsWithWholeVertices() {
        for (int trial = 0; trial < 150; trial++) {
            double optimum = BruteForce.minimum(intervalModel(i -> VarType.INTEGER, trial));
            Model model = intervalModel(i -> VarType.REAL, trial);

            Samples samples = solve(model);

            assertThat(BruteForce.best(model, samples)).as("trial %d", trial).isCloseTo(optimum, within(1e-6));
            assertThat(samples.proof() == Proof.INFEASIBLE).isEqualTo(optimum == INFINITY);
        }
    }

    @Test
    void provesTheLeastVariancePortfolio() {
        ModelBuilder builder = Model.builder();
        ConstraintBuilder budget = builder.constraint("budget");
        double inverseSum = 0;
        for (int i = 1; i <= 30; i++) {
            Variable share = builder.real("x" + i, 0, INFINITY);
            builder.term(i, share, share);
            budget.term(1, share);
            inverseSum += 1.0 / i;
        }
        Model model = budget.equalTo(1).build();

        Samples samples = solve(model);

        assertThat(BruteForce.best(model, samples)).isCloseTo(1 / inverseSum, within(1e-10));
        assertThat(samples.proof()).isEqualTo(Proof.OPTIMAL);
    }

    /** With k equal plants open the cost is 2k + 100/k, which is least at k = 7. */
    @Test
    void judgesAnIndicatorWithTheFlowThatItAllows() {
        ModelBuilder builder = Model.builder();
        ConstraintBuilder demand = builder.constraint("demand");
        for (int i = 0; i < 15; i++) {
            Variable open = builder.binary("open" + i);
            Variable flow = builder.real("flow" + i, 0, INFINITY);
            builder.term(2, open).term(1, flow, flow);
            builder.constraint("link" + i).term(1, flow).term(-10, open).atMost(0);
            demand.term(1, flow);
        }
        Model model = demand.equalTo(10).build();

        Samples samples = solve(model);

        assertThat(BruteForce.best(model, samples)).isCloseTo(14 + 100.0 / 7, within(1e-8));
        assertThat(samples.proof()).isEqualTo(Proof.NONE);
    }

    /** The reals of these linear models have whole optima too, whatever the other variables are. */
    @Test
    void provesSmallMixedModels() {
        for (int trial = 0; trial < 200; trial += 2) {
            double optimum = BruteForce.minimum(intervalModel(i -> VarType.INTEGER, trial));
            Model model = intervalModel(i -> i % 2 == 0 ? VarType.INTEGER : VarType.REAL, trial);

            Samples samples = solve(model);

            assertThat(BruteForce.best(model, samples)).as("trial %d", trial).isCloseTo(optimum, within(1e-6));
            assertThat(samples.proof()).isEqualTo(optimum == INFINITY ? Proof.INFEASIBLE : Proof.OPTIMAL);
        }
    }

    /** Each pair of neighbours must add up to 2 or more, so the least sum of squares has every variable at 1. */
    @Test
    void windowsNearTheOptimumOfALongChain() {
        int size = 1000;
        ModelBuilder builder = Model.builder().numbered(size, 0, VarType.REAL);
        for (int i = 0; i < size; i++) {
            builder.quadratic(i, i, 1).quadratic(i, i ^ 1, 0.25);
            builder.constraint("pair" + i)
                    .linear(i, 1)
                    .linear((i + 1) % size, 1)
                    .atLeast(2);
        }
        Model model = builder.build();
        Windows windows = new Windows(model, new SplittableRandom(1), new Meter(Deadline.none()));

        double[] values = new double[size];
        Arrays.fill(values, 3);
        for (int round = 0; round < 4; round++) {
            values = windows.improve(values, 100);
        }

        assertThat(model.isFeasible(values)).isTrue();
        assertThat(model.objective(values)).isCloseTo(1.25 * size, within(0.01 * size));
    }

    @Test
    void paysTheBestPriceForASoftRow() {
        for (Penalty penalty : new Penalty[] {Penalty.LINEAR, Penalty.QUADRATIC}) {
            ModelBuilder builder = Model.builder();
            Variable x = builder.real("x", -INFINITY, INFINITY);
            builder.term(1, x, x).constraint("wish").term(1, x).soft(3, penalty).atLeast(4);

            Samples samples = solve(builder.build());

            assertThat(samples.values(0)[0]).isCloseTo(penalty == Penalty.LINEAR ? 1.5 : 3, within(1e-6));
            assertThat(samples.proof()).isEqualTo(Proof.OPTIMAL);
        }
    }

    @Test
    void tellsAnUnboundedObjectiveFromAnUnboundedRegion() {
        for (int slope : new int[] {-1, 1}) {
            ModelBuilder builder = Model.builder();
            Variable x = builder.real("x", 0, INFINITY);
            Variable y = builder.real("y", 0, INFINITY);
            builder.term(slope, x).constraint("near").term(1, x).term(-1, y).between(1, 2);

            assertThat(solve(builder.build()).proof()).isEqualTo(slope < 0 ? Proof.UNBOUNDED : Proof.OPTIMAL);
        }
    }

    @Test
    void leavesASaddleAndClaimsNoOptimum() {
        ModelBuilder builder = Model.builder();
        Model model = builder.term(1, builder.real("x", -1, 2), builder.real("y", -3, 1))
                .build();

        Samples samples = solve(model);

        assertThat(samples.values(0)).containsExactly(2, -3);
        assertThat(samples.proof()).isEqualTo(Proof.NONE);
    }

    private static Samples solve(Model model) {
        return RealSolver.solve(
                model, new double[model.size()], 1000, new SplittableRandom(1), new Meter(Deadline.none()));
    }

    private static Model intervalModel(IntFunction<VarType> types, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 6;
        ModelBuilder model = Model.builder();
        for (int i = 0; i < size; i++) {
            model.variable("x" + i, types.apply(i), -1, 1);
            model.linear(i, random.nextDouble(-3, 3)).quadratic(i, i, seed % 2 == 0 ? 0 : -random.nextDouble());
        }
        for (int r = 0; r < 4; r++) {
            ConstraintBuilder row = model.constraint("row" + r);
            int first = random.nextInt(size);
            for (int i = random.nextInt(first, size); i >= first; i--) {
                row.linear(i, 1);
            }
            int lower = random.nextInt(-2, 2);
            row.between(lower, lower + random.nextInt(3));
        }
        return model.build();
    }
}
