package dev.splitq.model;

import java.util.Arrays;

/** The immutable products of one constraint, ordered by their factors. */
final class Products {
    static final Products NONE = new Products(new long[0], new double[0]);

    /** The lower index in the high half, and the higher one in the low half. */
    private final long[] pairs;

    private final double[] coefficients;

    private Products(long[] pairs, double[] coefficients) {
        this.pairs = pairs;
        this.coefficients = coefficients;
    }

    int count() {
        return pairs.length;
    }

    int first(int product) {
        return (int) (pairs[product] >> Integer.SIZE);
    }

    int second(int product) {
        return (int) pairs[product];
    }

    double coefficient(int product) {
        return coefficients[product];
    }

    /** Collects products in any order. Repeats add up, and those that come to zero are dropped. */
    static final class Builder {
        private long[] pairs = NONE.pairs;
        private double[] coefficients = NONE.coefficients;
        private int count;

        void add(int first, int second, double coefficient) {
            if (count == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * count + 2);
                coefficients = Arrays.copyOf(coefficients, pairs.length);
            }
            pairs[count] = (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
            coefficients[count++] = coefficient;
        }

        Products build() {
            if (count == 0) {
                return NONE;
            }
            long[] sorted = Arrays.copyOf(pairs, count);
            Arrays.sort(sorted);
            // A search for one pair always ends in the same place, so its repeats meet there and the others stay 0.
            double[] sums = new double[count];
            for (int k = 0; k < count; k++) {
                sums[Arrays.binarySearch(sorted, pairs[k])] += coefficients[k];
            }
            int kept = 0;
            for (int k = 0; k < count; k++) {
                if (sums[k] != 0) {
                    sorted[kept] = sorted[k];
                    sums[kept++] = sums[k];
                }
            }
            return new Products(Arrays.copyOf(sorted, kept), Arrays.copyOf(sums, kept));
        }
    }
}
