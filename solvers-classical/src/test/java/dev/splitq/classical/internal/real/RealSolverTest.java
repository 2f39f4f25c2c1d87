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
    private static final int SIZE = 6;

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
    void provesTheOptimumOfALongChain() {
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

        Samples samples = solve(model);

        assertThat(BruteForce.best(model, samples)).isCloseTo(1.25 * size, within(1e-6));
        assertThat(samples.proof()).isEqualTo(Proof.OPTIMAL);
    }

    /** The point of the unit disc that is furthest along (3, 4) is (0.6, 0.8). */
    @Test
    void provesTheOptimumUnderAConvexRow() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.real("x", -INFINITY, INFINITY);
        Variable y = builder.real("y", -INFINITY, INFINITY);
        builder.term(-3, x)
                .term(-4, y)
                .constraint("disc")
                .term(1, x, x)
                .term(1, y, y)
                .atMost(1);

        Samples samples = solve(builder.build());

        assertThat(samples.values(0)).containsExactly(new double[] {0.6, 0.8}, within(1e-7));
        assertThat(samples.proof()).isEqualTo(Proof.OPTIMAL);
    }

    /** Outside the unit disc, x + 2 y is least at (1, 0) and has another local minimum at (0, 1). */
    @Test
    void keepsARowThatIsNotConvexAndClaimsNothing() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.real("x", 0, 2);
        Variable y = builder.real("y", 0, 2);
        builder.term(1, x)
                .term(2, y)
                .constraint("ring")
                .term(1, x, x)
                .term(1, y, y)
                .atLeast(1);

        Samples samples = solve(builder.build());

        assertThat(samples.values(0)).containsExactly(new double[] {1, 0}, within(1e-7));
        assertThat(samples.proof()).isEqualTo(Proof.NONE);
    }

    /** A change of units moves no optimum, so the model in whole numbers is the truth for any. */
    @Test
    void findsTheSameOptimumInAnyUnits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial += 2) {
            double optimum = BruteForce.minimum(intervalModel(i -> VarType.INTEGER, trial));
            double[] units =
                    random.ints(SIZE, -4, 9).mapToDouble(k -> Math.pow(10, -k)).toArray();
            Model model = intervalModel(i -> VarType.REAL, units, trial);

            Samples samples = solve(model);

            assertThat(BruteForce.best(model, samples)).as("trial %d", trial).isCloseTo(optimum, within(1e-6));
            assertThat(samples.proof())
                    .as("trial %d", trial)
                    .isEqualTo(optimum == INFINITY ? Proof.INFEASIBLE : Proof.OPTIMAL);
        }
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
        double[] ones = new double[SIZE];
        Arrays.fill(ones, 1);
        return intervalModel(types, ones, seed);
    }

    private static Model intervalModel(IntFunction<VarType> types, double[] units, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = SIZE;
        ModelBuilder model = Model.builder();
        for (int i = 0; i < size; i++) {
            model.variable("x" + i, types.apply(i), -1 / units[i], 1 / units[i]);
            model.linear(i, units[i] * random.nextDouble(-3, 3))
                    .quadratic(i, i, seed % 2 == 0 ? 0 : -random.nextDouble());
        }
        for (int r = 0; r < 4; r++) {
            ConstraintBuilder row = model.constraint("row" + r);
            int first = random.nextInt(size);
            for (int i = random.nextInt(first, size); i >= first; i--) {
                row.linear(i, units[i]);
            }
            int lower = random.nextInt(-2, 2);
            row.between(lower, lower + random.nextInt(3));
        }
        return model.build();
    }
}
