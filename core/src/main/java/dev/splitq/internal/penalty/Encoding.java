package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Bits whose weighted sum takes every whole value in a range. They ascend by the magnitude of their weights. */
final class Encoding {
    private final int[] bits;
    private final double[] weights;
    private final boolean oneHot;
    private final double lower;
    private final double upper;

    private Encoding(int[] bits, double[] weights, boolean oneHot, double lower, double upper) {
        this.bits = bits;
        this.weights = weights;
        this.oneHot = oneHot;
        this.lower = lower;
        this.upper = upper;
    }

    /**
     * Takes as many of the bits as leave no gap: by Brown's criterion, each weight exceeds the sum of the smaller ones by at
     * most 1. That covers binary, bounded and unary encodings.
     */
    static Encoding gapless(int[] bits, double[] weights, int most) {
        int[] order = ascending(weights);
        int count = 0;
        double lower = 0;
        double upper = 0;
        while (count < Math.min(most, order.length) && Math.abs(weights[order[count]]) <= upper - lower + 1) {
            lower += Math.min(0, weights[order[count]]);
            upper += Math.max(0, weights[order[count++]]);
        }
        return arranged(bits, weights, Arrays.copyOf(order, count), false, lower, upper);
    }

    /** Takes bits of which exactly one is set, or none of them if their weights leave a gap. */
    static Encoding oneHot(int[] bits, double[] weights) {
        double[] values = Arrays.stream(weights).sorted().distinct().toArray();
        double lower = values[0];
        double upper = values[values.length - 1];
        return upper - lower + 1 == values.length
                ? arranged(bits, weights, ascending(weights), true, lower, upper)
                : none();
    }

    static Encoding of(int bit) {
        return new Encoding(new int[] {bit}, new double[] {1}, false, 0, 1);
    }

    static Encoding none() {
        return new Encoding(new int[0], new double[0], false, 0, 0);
    }

    private static int[] ascending(double[] weights) {
        return IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> Math.abs(weights[m])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static Encoding arranged(
            int[] bits, double[] weights, int[] order, boolean oneHot, double lower, double upper) {
        return new Encoding(
                Arrays.stream(order).map(m -> bits[m]).toArray(),
                Arrays.stream(order).mapToDouble(m -> weights[m]).toArray(),
                oneHot,
                lower,
                upper);
    }

    int size() {
        return bits.length;
    }

    int bit(int position) {
        return bits[position];
    }

    double weight(int position) {
        return weights[position];
    }

    double lower() {
        return lower;
    }

    double upper() {
        return upper;
    }

    /** Returns whether a sum holds a multiple of this encoding's value. */
    boolean isWholeIn(Square sum) {
        double multiple = sum.coefficientOf(bits[0]) / weights[0];
        return IntStream.range(1, bits.length).allMatch(m -> sum.coefficientOf(bits[m]) == multiple * weights[m]);
    }

    double read(double[] values) {
        double sum = 0;
        for (int m = 0; m < bits.length; m++) {
            sum += weights[m] * values[bits[m]];
        }
        return sum;
    }

    /** Sets the bits to the value in range that is nearest to a target. */
    void write(double target, double[] values) {
        double value = Math.max(lower, Math.min(upper, Math.rint(target)));
        double rest = value - lower;
        boolean placed = false;
        for (int m = bits.length - 1; m >= 0; m--) {
            if (oneHot) {
                values[bits[m]] = !placed && weights[m] == value ? 1 : 0;
                placed |= weights[m] == value;
            } else {
                boolean raises = rest >= Math.abs(weights[m]);
                rest -= raises ? Math.abs(weights[m]) : 0;
                values[bits[m]] = raises == (weights[m] > 0) ? 1 : 0;
            }
        }
    }
}
