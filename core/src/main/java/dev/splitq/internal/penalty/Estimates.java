package dev.splitq.internal.penalty;

import java.util.Arrays;

/** Estimates that a minority of disturbed values does not move. */
final class Estimates {
    /** A value that this share of a sample has exactly is the undisturbed one. */
    private static final double MODE_SHARE = 0.25;

    /** The largest coefficient that is looked for in a row whose smallest need not be 1. */
    private static final int LARGEST_COEFFICIENT = 1 << 20;

    /** Further than this from a multiple, a value says nothing about the unit. */
    private static final double UNIT_TOLERANCE = 0.12;

    private Estimates() {}

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }

    /** Returns the median distance of the values from a centre. */
    static double spread(double[] values, double centre) {
        double[] distances = new double[values.length];
        Arrays.setAll(distances, k -> Math.abs(values[k] - centre));
        return median(distances);
    }

    /** Returns the mean distance of the values from a centre, which a sparse disturbance does move. */
    static double deviation(double[] values, double centre) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value - centre);
        }
        return sum / values.length;
    }

    /** Returns the share of the values that lie within a relative tolerance of a centre. */
    static double shareNear(double[] values, double centre, double tolerance) {
        int near = 0;
        for (double value : values) {
            near += Math.abs(value - centre) <= tolerance * Math.abs(centre) ? 1 : 0;
        }
        return values.length == 0 ? 1 : (double) near / values.length;
    }

    /** Returns the commonest value if it is common, and otherwise the median. */
    static double typical(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double typical = sorted[(sorted.length - 1) / 2];
        double longest = Math.max(2, MODE_SHARE * sorted.length);
        for (int from = 0, to = 1; to <= sorted.length; to++) {
            if (to == sorted.length || sorted[to] != sorted[from]) {
                if (to - from > longest) {
                    longest = to - from;
                    typical = sorted[from];
                }
                from = to;
            }
        }
        return typical;
    }

    /** Returns the largest unit of which every value is a multiple to within {@code error}, or 0. */
    static double commonUnit(double[] values, double error, Effort effort) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        for (int multiple = 1; multiple <= LARGEST_COEFFICIENT && largest / multiple > error / 2; multiple++) {
            double tolerance = Math.min(UNIT_TOLERANCE, 2 * error * multiple / largest);
            int fitting = 0;
            while (fitting < values.length && offWhole(values[fitting] * multiple / largest) <= tolerance) {
                fitting++;
            }
            effort.spend(1 + fitting);
            if (fitting == values.length) {
                return largest / multiple;
            }
        }
        return 0;
    }

    static double offWhole(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
