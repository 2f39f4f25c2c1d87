package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a weighted square on the very bits that a cardinality row holds, such as a budget beside a number of assets. The
 * couplings are then {@code c + 2 w a[i] a[j]}, so the difference between two bits' couplings is proportional to a.
 */
final class SquaresOverCounts implements SquareFinder {
    private static final int LEAST_SIZE = 8;
    private static final int MOST_DIFFERENCES = 9;

    /** Couplings below this share of the seed's typical one are the objective's, with bits outside the rows. */
    private static final double OUTSIDE = 0.02;

    private static final double DEVIATIONS = 8;
    private static final double SINGLE_PRECISION = 0x1p-20;

    /** The most that the fit may miss by on average, as a share of the smallest coupling of either square. */
    private static final double MISFIT = 0.1;

    private final Terms terms;

    SquaresOverCounts(Terms terms) {
        this.terms = terms;
    }

    @Override
    public @Nullable Square at(int seed, Effort effort) {
        double floor = OUTSIDE * Math.sqrt(terms.mass(seed) / terms.degree(seed));
        int[] byCoupling = IntStream.range(0, terms.entries(seed))
                .filter(e -> Math.abs(terms.weight(seed, e)) > floor)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> terms.weight(seed, e)))
                .mapToInt(e -> terms.neighbour(seed, e))
                .toArray();
        int differences = Math.min(MOST_DIFFERENCES, byCoupling.length / 2);
        effort.spend(terms.entries(seed) * (1 + (long) Integer.SIZE * differences));
        if (byCoupling.length < LEAST_SIZE) {
            return null;
        }
        int[] bits =
                IntStream.concat(Arrays.stream(byCoupling), IntStream.of(seed)).toArray();
        double[] fit = new double[bits.length];
        double deviation = 0;
        for (int m = 0; m < bits.length; m++) {
            double[] estimates = estimates(bits[m], seed, byCoupling, differences);
            if (estimates.length == 0) {
                return null;
            }
            fit[m] = Estimates.median(estimates);
            deviation += Estimates.deviation(estimates, fit[m]) / bits.length;
        }
        double largest = Arrays.stream(fit).map(Math::abs).max().orElseThrow();
        double unit = Estimates.commonUnit(fit, DEVIATIONS * deviation + SINGLE_PRECISION * largest, effort);
        if (unit == 0) {
            return null;
        }
        Square shape =
                Square.of(bits, Arrays.stream(fit).map(v -> Math.rint(v / unit)).toArray(), 0);
        return shape.isWeighted() && shape.size() >= LEAST_SIZE ? weighed(shape) : null;
    }

    /** Returns estimates of a bit's coefficient over the seed's, each from a strong neighbour and a weak one. */
    private double[] estimates(int bit, int seed, int[] byCoupling, int differences) {
        double[] estimates = new double[differences];
        int count = 0;
        for (int k = 0; k < differences; k++) {
            int weak = byCoupling[k];
            int strong = byCoupling[byCoupling.length - 1 - k];
            double reference = terms.between(strong, seed) - terms.between(weak, seed);
            if (weak != bit && strong != bit && reference != 0) {
                estimates[count++] = (terms.between(strong, bit) - terms.between(weak, bit)) / reference;
            }
        }
        return Arrays.copyOf(estimates, count);
    }

    /** Fits the line through couplings against products by the median slope, after Theil. */
    private @Nullable Square weighed(Square shape) {
        double[] products = shape.sampledProducts();
        double[] couplings = shape.sampledCouplings(terms);
        int[] order = IntStream.range(0, products.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> products[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        int last = order.length - 1;
        double[] slopes = IntStream.range(0, order.length / 2)
                .filter(k -> products[order[k]] != products[order[last - k]])
                .mapToDouble(k -> (couplings[order[last - k]] - couplings[order[k]])
                        / (2 * (products[order[last - k]] - products[order[k]])))
                .toArray();
        if (slopes.length == 0) {
            return null;
        }
        double slope = Estimates.typical(slopes);
        double weight = Precision.simplest(slope, Estimates.spread(slopes, slope));
        double[] rests = new double[products.length];
        Arrays.setAll(rests, k -> couplings[k] / 2 - weight * products[k]);
        double countWeight = Estimates.median(rests);
        return Estimates.deviation(rests, countWeight) < MISFIT * Math.min(weight, countWeight)
                ? shape.withWeight(weight)
                : null;
    }
}
