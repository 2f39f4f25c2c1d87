package dev.splitq.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationTest {
    private static final int SIZE = 7;
    private static final int TRIALS = 48;

    private static double[][] matrix(boolean symmetric, double density, Random random) {
        double[][] matrix = new double[SIZE][SIZE];
        for (int a = 0; a < SIZE; a++) {
            for (int b = 0; b < a; b++) {
                matrix[a][b] = b == a - 1 || random.nextDouble() < density ? random.nextDouble(1, 50) : 0;
                matrix[b][a] = symmetric ? matrix[a][b] : random.nextDouble() < density ? random.nextDouble(-9, 50) : 0;
            }
        }
        return matrix;
    }

    private static double[][] links(boolean closed) {
        double[][] links = new double[SIZE][SIZE];
        IntStream.range(closed ? 0 : 1, SIZE).forEach(t -> links[(t + SIZE - 1) % SIZE][t] = 1);
        return links;
    }

    private static Sketch sketch(double[][] flows, double[][] distances, DoubleUnaryOperator rounding) {
        Sketch sketch = new Sketch(SIZE * SIZE).lines(SIZE, SIZE, 1, 1).columns(SIZE, SIZE, 1, 1);
        for (int u = 0; u < SIZE * SIZE; u++) {
            for (int v = 0; v < u; v++) {
                double cost = flows[u / SIZE][v / SIZE] * distances[u % SIZE][v % SIZE]
                        + flows[v / SIZE][u / SIZE] * distances[v % SIZE][u % SIZE];
                sketch.term(u, v, rounding.applyAsDouble(cost));
            }
        }
        return sketch;
    }

    /** Adds what a penalty leaves behind: terms within lines and columns, and a cost for each line and column. */
    private static Sketch withConstantTerms(Sketch sketch, Random random) {
        double[] tolls = random.doubles(2 * SIZE, -1000, 1000).toArray();
        for (int u = 0; u < SIZE * SIZE; u++) {
            sketch.term(u, u, tolls[u / SIZE] + tolls[SIZE + u % SIZE]);
            for (int v = 0; v < u; v++) {
                sketch.term(u, v, u / SIZE == v / SIZE || u % SIZE == v % SIZE ? 1e4 * random.nextDouble() : 0);
            }
        }
        return sketch;
    }

    private static Permutation only(Model model) {
        List<Permutation> all = Analysis.of(model, Deadline.none()).permutations();
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    /** Checks that a cost of orders is the model's objective up to a constant. */
    private static void assertSameCost(
            Model model, Permutation permutation, double share, ToDoubleFunction<int[]> cost) {
        List<Integer> items = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
        Random random = new Random(0);
        List<double[]> pairs = new ArrayList<>();
        while (pairs.size() < 12) {
            Collections.shuffle(items, random);
            int[] order = items.stream().mapToInt(i -> i).toArray();
            int[] set = IntStream.range(0, SIZE)
                    .map(p -> permutation.variable(order[p], p))
                    .toArray();
            if (Arrays.stream(set).allMatch(v -> v >= 0)) {
                double[] values = IntStream.range(0, model.size())
                        .mapToDouble(model::lower)
                        .toArray();
                Arrays.stream(set).forEach(v -> values[v] = model.upper(v));
                assertThat(model.isFeasible(values)).isTrue();
                assertThat(permutation.order(model, values)).isEqualTo(order);
                pairs.add(new double[] {model.sense().sign() * model.objective(values), cost.applyAsDouble(order)});
            }
        }
        double[] first = pairs.get(0);
        double spread = pairs.stream()
                .mapToDouble(pair -> Math.abs(pair[0] - first[0]))
                .max()
                .orElseThrow();
        pairs.forEach(pair -> assertThat(pair[1] - first[1]).isCloseTo(pair[0] - first[0], within(share * spread)));
    }

    private static void assertFactored(Model model, double share) {
        Permutation permutation = only(model);
        ProductForm product = permutation.product().orElseThrow();
        assertSameCost(model, permutation, share, order -> {
            double cost = 0;
            for (int p = 0; p < SIZE; p++) {
                cost += permutation.cost(order[p], p);
                for (int q = 0; q < SIZE; q++) {
                    cost += product.flow(order[p], order[q]) * product.distance(p, q);
                }
            }
            return cost;
        });
    }

    private static Sketch randomProduct(int seed, DoubleUnaryOperator rounding) {
        Random random = new Random(seed);
        double density = seed % 5 == 0 ? 0.2 : 1;
        return sketch(matrix(seed % 2 == 0, density, random), matrix(seed % 8 < 2, 1, random), rounding);
    }

    @Test
    void flowsTimesDistancesGiveTheObjective() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Sketch sketch = randomProduct(seed, cost -> cost).term(3, 3, 70).term(20, 20, -15);
            assertFactored(withConstantTerms(sketch, new Random(seed)).disguised(seed), 1e-9);
        }
    }

    @Test
    void termsMayBeRoundedToSevenDigits() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Sketch sketch = randomProduct(
                    seed, cost -> new BigDecimal(cost).round(new MathContext(7)).doubleValue());
            assertFactored(sketch.disguised(seed), 1e-4);
        }
    }

    @Test
    void cellsMayBeMissing() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Sketch sketch = randomProduct(seed, cost -> cost);
            new Random(seed).ints(3, 0, SIZE * SIZE).forEach(sketch::forbid);
            assertFactored(sketch.disguised(seed), 1e-9);
        }
    }

    @Test
    void oneTermTooManyOrTooFewIsNoProduct() {
        for (int seed = 0; seed < TRIALS; seed++) {
            double[][] distances = matrix(true, 1, new Random(seed));
            Sketch sketch = sketch(distances, links(true), cost -> cost);
            sketch = seed % 2 == 0 ? sketch.term(0, SIZE + 3, 0.5) : sketch.term(0, SIZE + 1, -distances[0][1]);
            assertThat(only(sketch.disguised(seed)).product()).isEmpty();
        }
    }

    @Test
    void aRingOrPathIsATourInItsOrderOfTravel() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed);
            boolean closed = seed % 2 == 0;
            boolean symmetric = seed % 4 < 2;
            Sketch sketch = sketch(matrix(symmetric, 1, random), links(closed), cost -> cost);
            for (int i = 0; i < SIZE && !closed; i++) {
                sketch.term(i * SIZE, i * SIZE, random.nextInt(50));
            }
            Model model = withConstantTerms(sketch, random).disguised(seed);
            Permutation permutation = only(model);
            Tour tour = permutation.tour().orElseThrow();
            assertThat(List.of(tour.isClosed(), tour.isSymmetric(), tour.isPlain()))
                    .containsExactly(closed, symmetric, true);
            assertSameCost(
                    model,
                    permutation,
                    1e-9,
                    order -> tour.firstCost(order[0])
                            + tour.lastCost(order[SIZE - 1])
                            + IntStream.range(closed ? 0 : 1, SIZE)
                                    .mapToDouble(t -> tour.distance(order[(t + SIZE - 1) % SIZE], order[t]))
                                    .sum());
        }
    }

    @Test
    void aPreferredPositionOrAnUnequalLinkIsNoPlainTour() {
        double[][] distances = matrix(true, 1, new Random(0));
        Sketch preferring = sketch(distances, links(true), cost -> cost).term(3, 3, 1);
        assertThat(only(preferring.disguised(1)).tour().orElseThrow().isPlain()).isFalse();
        double[][] uneven = links(true);
        uneven[2][3] = 2;
        assertThat(only(sketch(distances, uneven, cost -> cost).disguised(1)).tour())
                .isEmpty();
    }
}
