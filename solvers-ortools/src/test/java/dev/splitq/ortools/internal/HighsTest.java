package dev.splitq.ortools.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.internal.linear.LinearProgram.Row;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HighsTest {
    private static final Hints SLICE = Hints.ofSeed(1).withEffort(300).withResumption(true);

    @Test
    void reachesTheSameOptimumInSlicesThatAreEachTooShort() {
        LinearProgram program = knapsack(25, new double[25]);
        double[] empty = new double[25];
        try (Highs highs = new Highs(warning -> {})) {
            Samples whole = highs.solve(program, empty, Hints.ofSeed(1));
            Samples slice = highs.solve(program, empty, SLICE);
            assertThat(slice.proof()).isEqualTo(Proof.NONE);
            for (int k = 0; k < 1000 && slice.proof() == Proof.NONE; k++) {
                assertThat(slice.bound()).isLessThanOrEqualTo(whole.bound() + 1e-6);
                slice = highs.solve(program, empty, SLICE);
            }

            assertThat(slice.proof()).isEqualTo(Proof.OPTIMAL);
            assertThat(program.cost(slice.values(0))).isCloseTo(program.cost(whole.values(0)), within(1e-6));
        }
    }

    /** The planted point fills every row exactly, which no search finds soon. */
    @Test
    void takesUpAPointThatWasFoundWhileItWaited() {
        double[] planted =
                new SplittableRandom(2).ints(60, 0, 2).asDoubleStream().toArray();
        LinearProgram program = knapsack(60, planted);
        try (Highs highs = new Highs(warning -> {})) {
            Samples slice = highs.solve(program, new double[60], SLICE);
            for (int k = 0; k < 100 && slice.proof() == Proof.NONE; k++) {
                slice = highs.solve(program, planted, SLICE);
            }

            assertThat(slice.proof()).isEqualTo(Proof.OPTIMAL);
            assertThat(slice.values(0)).containsExactly(planted, within(1e-6));
        }
    }

    /** Each item is worth the sum of its weights, and the capacities are those of a point, or else half the weights. */
    private static LinearProgram knapsack(int size, double[] planted) {
        SplittableRandom random = new SplittableRandom(1);
        boolean plants = Arrays.stream(planted).anyMatch(value -> value > 0);
        double[] costs = new double[size];
        List<Row> rows = new ArrayList<>();
        for (int r = 0; r < 5; r++) {
            double[] weights = random.ints(size, 1, 1000).asDoubleStream().toArray();
            Arrays.setAll(costs, j -> costs[j] - weights[j] - (plants ? 0 : random.nextInt(500)));
            Row row = new Row(IntStream.range(0, size).toArray(), weights, 0, 0);
            rows.add(row.withSides(
                    0, plants ? row.activity(planted) : Arrays.stream(weights).sum() / 2));
        }
        double[] ones = new double[size];
        boolean[] whole = new boolean[size];
        Arrays.fill(ones, 1);
        Arrays.fill(whole, true);
        return new LinearProgram(costs, new double[size], ones, whole, rows);
    }
}
