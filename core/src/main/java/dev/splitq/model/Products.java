package dev.splitq.model;

import java.util.Map;
import java.util.TreeMap;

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
        private final Map<Long, Double> sums = new TreeMap<>();

        void add(int first, int second, double coefficient) {
            long pair = (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
            sums.merge(pair, coefficient, Double::sum);
        }

        Products build() {
            if (sums.isEmpty()) {
                return NONE;
            }
            sums.values().removeIf(sum -> sum == 0);
            return new Products(
                    sums.keySet().stream().mapToLong(Long::longValue).toArray(),
                    sums.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
    }
}
