package dev.splitq.classical.internal.structured;

import static dev.splitq.classical.internal.structured.Classics.assignment;
import static dev.splitq.classical.internal.structured.Classics.bits;
import static dev.splitq.classical.internal.structured.Classics.groups;
import static dev.splitq.classical.internal.structured.Classics.matrix;
import static dev.splitq.classical.internal.structured.Classics.optimum;
import static dev.splitq.classical.internal.structured.Classics.quadraticAssignment;
import static dev.splitq.classical.internal.structured.Classics.sum;
import static dev.splitq.classical.internal.structured.Classics.withLinearTerms;
import static dev.splitq.classical.internal.structured.Classics.withProducts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StructuredSolverTest {
    private static final int TRIALS = Integer.getInteger("trials", 6);

    @SuppressWarnings("ImmutableEnumChecker") // The makers keep no state.
    enum Kind {
        SYMMETRIC_FLOWS(5, random -> quadraticAssignment(matrix(5, true, random), matrix(5, false, random))),
        DIRECTED_FLOWS(
                5,
                random -> withLinearTerms(
                        quadraticAssignment(matrix(5, false, random), matrix(5, false, random)), random)),
        SPARE_POSITIONS(7, random -> quadraticAssignment(matrix(4, false, random), matrix(7, false, random))),
        FORBIDDEN_POSITIONS(
                5,
                random -> quadraticAssignment(matrix(5, true, random), matrix(5, true, random))
                        .domain(random.nextInt(25), VarType.BINARY, 0, 0)
                        .domain(random.nextInt(25), VarType.BINARY, 0, 0)),
        ANY_PRODUCTS(6, random -> withProducts(assignment(random.nextInt(4, 6), 6), random)),
        LINEAR_ASSIGNMENT(
                6,
                random -> withLinearTerms(assignment(random.nextInt(3, 6), 6), random)
                        .domain(random.nextInt(18), VarType.BINARY, 0, 0)),
        SEMI_ASSIGNMENT(3, random -> withProducts(groups(7, 3), random)),
        GROUPS_AND_BITS(
                1,
                random -> sum(withProducts(bits(12), random), "one", 2, 2, 4, k -> 1)
                        .equalTo(1)),
        COLOURING(3, random -> colouring(8, 3, 0.6, false, random)),
        BINS(3, random -> {
            ModelBuilder model = withLinearTerms(groups(8, 3), random);
            sum(model, "tight", 0, 3, 8, k -> random.nextInt(1, 20)).atMost(22);
            sum(model, "range", 1, 3, 8, k -> random.nextInt(1, 20)).between(15, 40);
            return sum(model, "count", 2, 3, 8, k -> 1).between(2, 4);
        }),
        SELECTION(
                1,
                random -> sum(withProducts(bits(13), random), "count", 0, 1, 13, k -> 1)
                        .between(5, random.nextInt(5, 8))),
        KNAPSACKS(1, random -> knapsacks(withLinearTerms(bits(13), random), 3, random)),
        QUADRATIC_KNAPSACK(1, random -> knapsacks(withProducts(bits(13), random), random.nextInt(1, 3), random)),
        INDEPENDENT_SET(1, random -> {
            ModelBuilder model = conflicts(random);
            for (int v = 0; v < model.size(); v++) {
                model.linear(v, -2.5);
            }
            return model;
        }),
        WEIGHTED_SET(1, random -> withLinearTerms(conflicts(random), random));

        final int width;
        final Function<Random, ModelBuilder> maker;

        Kind(int width, Function<Random, ModelBuilder> maker) {
            this.width = width;
            this.maker = maker;
        }
    }

    private static ModelBuilder colouring(int nodes, int colours, double density, boolean planted, Random random) {
        ModelBuilder model = groups(nodes, colours);
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b < a; b++) {
                boolean edge = random.nextDouble() < density && !(planted && (a - b) % colours == 0);
                for (int c = 0; edge && c < colours; c++) {
                    model.quadratic(a * colours + c, b * colours + c, 1);
                }
            }
        }
        return model;
    }

    private static ModelBuilder knapsacks(ModelBuilder model, int rows, Random random) {
        for (int r = 0; r < rows; r++) {
            sum(model, "weight" + r, 0, 1, model.size(), k -> random.nextInt(1, 30))
                    .atMost(random.nextInt(60, 100));
        }
        return model;
    }

    private static ModelBuilder conflicts(Random random) {
        ModelBuilder model = bits(13);
        for (int k = 0; k < 20; k++) {
            int first = random.nextInt(11);
            sum(model, "edge" + k, first, random.nextInt(1, 13 - first), 2, n -> 1)
                    .atMost(1);
        }
        return sum(model, "clique", 0, 3, 4, k -> 1).atMost(1);
    }

    private static Optional<Samples> solve(Model model, Hints hints) {
        return new StructuredSolver().sample(Subproblem.of(model, new double[model.size()], hints));
    }

    private static Samples solve(Model model, long effort) {
        Samples samples = solve(model, Hints.ofSeed(1).withEffort(effort)).orElseThrow();
        assertThat(model.isFeasible(samples.values(0))).isTrue();
        return samples;
    }

    @ParameterizedTest
    @EnumSource
    void findsTheOptimumOfSmallModels(Kind kind) {
        for (int seed = 0; seed < TRIALS; seed++) {
            Model model = kind.maker.apply(new Random(seed)).build();
            assertThat(model.objective(solve(model, 1000).values(0)))
                    .as("seed %d", seed)
                    .isCloseTo(optimum(model, kind.width), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSeedGivesOneAnswerWhateverCameBefore(Kind kind) {
        Model model = kind.maker.apply(new Random(0)).build();
        Subproblem subproblem =
                Subproblem.of(model, new double[model.size()], Hints.ofSeed(3).withEffort(30));
        StructuredSolver solver = new StructuredSolver();
        solver.sample(subproblem.withHints(subproblem.hints().withDeadline(Deadline.after(Duration.ZERO))));
        solver.sample(subproblem.withHints(Hints.ofSeed(4).withEffort(5)));
        assertThat(solver.sample(subproblem).orElseThrow().values(0))
                .isEqualTo(
                        new StructuredSolver().sample(subproblem).orElseThrow().values(0));
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtTheDeadline(Kind kind) {
        Model model = kind.maker.apply(new Random(0)).build();
        for (int reads = 1; reads < 12; reads++) {
            int[] left = {reads};
            Deadline deadline = () -> left[0]-- > 0 ? Duration.ofSeconds(1) : Duration.ZERO;
            solve(model, Hints.ofSeed(0).withEffort(Long.MAX_VALUE).withDeadline(deadline))
                    .filter(samples -> samples.proof() == Proof.OPTIMAL)
                    .ifPresent(samples ->
                            assertThat(model.objective(samples.values(0))).isEqualTo(optimum(model, kind.width)));
            assertThat(left[0]).isGreaterThan(-10);
        }
    }

    @Test
    void findsTheShortestRingOrPath() {
        for (int seed = 0; seed < 2 * TRIALS; seed++) {
            double[][] distances = matrix(12, seed % 2 == 0, new Random(seed));
            ModelBuilder builder = Classics.tour(distances, true);
            if (seed % 3 == 0) {
                // With the first place held at the start, the others form a path from it and back.
                for (int k = 1; k < 12; k++) {
                    builder.domain(k, VarType.BINARY, 0, 0).domain(12 * k, VarType.BINARY, 0, 0);
                }
                builder.domain(0, VarType.BINARY, 1, 1);
            }
            Model model = builder.build();
            assertThat(model.objective(solve(model, 100).values(0))).isEqualTo(Classics.shortestRing(distances));
        }
    }

    @Test
    void provesALinearAssignmentAndAProperColouringButNoOther() {
        Random random = new Random(0);
        assertThat(solve(withLinearTerms(assignment(30, 30), random).build(), 10)
                        .proof())
                .isEqualTo(Proof.OPTIMAL);
        Model planted = colouring(90, 4, 0.15, true, random).build();
        Samples proper = solve(planted, 2000);
        assertThat(planted.objective(proper.values(0))).isZero();
        assertThat(proper.proof()).isEqualTo(Proof.OPTIMAL);
        assertThat(solve(colouring(30, 3, 0.9, false, random).build(), 50).proof())
                .isEqualTo(Proof.NONE);
    }

    @Test
    void cutsAGridAcrossItsWidthAndLeavesComponentsWhole() {
        assertThat(leastCut(1, 12, 40, 240)).isEqualTo(12);
        assertThat(leastCut(1, 12, 40, 9)).isEqualTo(6);
        assertThat(leastCut(4, 10, 10, 200)).isZero();
        assertThat(leastCut(3, 10, 10, 150)).isEqualTo(10);
    }

    private static double leastCut(int grids, int width, int height, int chosen) {
        int nodes = grids * width * height;
        ModelBuilder builder = sum(bits(nodes), "side", 0, 1, nodes, k -> 1).equalTo(chosen);
        for (int v = 0; v < nodes; v++) {
            if (v % width > 0) {
                builder.linear(v, 1).linear(v - 1, 1).quadratic(v, v - 1, -2);
            }
            if (v / width % height > 0) {
                builder.linear(v, 1).linear(v - width, 1).quadratic(v, v - width, -2);
            }
        }
        Model model = builder.build();
        return model.objective(solve(model, 300).values(0));
    }

    @Test
    void findsAPlantedCutInAGraphWithNoSmallOnes() {
        Random random = new Random(0);
        int nodes = 600;
        ModelBuilder builder = sum(bits(nodes), "side", 0, 1, nodes, k -> 1).equalTo(nodes / 2.0);
        int planted = 0;
        for (int edge = 0; edge < 5 * nodes; edge++) {
            int a = random.nextInt(nodes);
            boolean across = random.nextInt(5) == 0;
            int b = (a + 2 * random.nextInt(1, nodes / 2) + (across ? 1 : 0)) % nodes;
            builder.linear(a, 1).linear(b, 1).quadratic(a, b, -2);
            planted += across ? 1 : 0;
        }
        Model model = builder.build();
        assertThat(model.objective(solve(model, 200).values(0))).isLessThanOrEqualTo(planted);
    }

    @Test
    void fillsAKnapsackWhoseProfitsAreItsWeights() {
        int[] weights = new Random(0).ints(300, 1, 1000).toArray();
        int planted = Arrays.stream(weights).limit(100).sum();
        ModelBuilder builder = sum(bits(weights.length), "weight", 0, 1, weights.length, k -> weights[k])
                .atMost(planted);
        for (int v = 0; v < weights.length; v++) {
            builder.linear(v, -weights[v]);
        }
        Model model = builder.build();
        assertThat(model.objective(solve(model, 500).values(0))).isEqualTo(-planted);
    }

    @Test
    void givesSeveralDistinctSamplesBestFirst() {
        Model model = withProducts(groups(30, 4), new Random(0)).build();
        Samples samples =
                solve(model, Hints.ofSeed(0).withEffort(1500).withSamples(2)).orElseThrow();
        assertThat(samples.count()).isEqualTo(2);
        assertThat(Arrays.equals(samples.values(0), samples.values(1))).isFalse();
        assertThat(model.objective(samples.values(0))).isLessThanOrEqualTo(model.objective(samples.values(1)));
    }

    @Test
    void declinesWhatItDoesNotCover() {
        Random random = new Random(0);
        Model plain = withProducts(assignment(4, 4), random).build();
        assertThat(solve(plain, Hints.ofSeed(0))).isPresent();
        assertThat(solve(plain, Hints.ofSeed(0).withStructure(false))).isEmpty();
        Model side =
                sum(assignment(4, 4), "side", 0, 5, 2, k -> 1 - 2 * k).atMost(0).build();
        assertThat(solve(side, Hints.ofSeed(0))).isEmpty();
        Model impossible = sum(bits(5), "many", 0, 1, 5, k -> 1).atLeast(6).build();
        assertThat(solve(impossible, Hints.ofSeed(0))).isEmpty();
    }
}
