package dev.splitq.internal.structure;

/** Bits with unequal, positive weights. Those that are set weigh from {@link #lower} to {@link #upper}. Immutable. */
public final class Capacity extends Members {

    private final double[] weights;
    private final double lower;
    private final double upper;

    Capacity(int[] bits, double[] weights, double lower, double upper) {
        super(bits);
        this.weights = weights;
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns a member's weight, in the row's own units. */
    public double weight(int member) {
        return weights[member];
    }

    /** Returns the least load, which is 0 unless the row demands one. */
    public double lower() {
        return lower;
    }

    /** Returns the greatest load, which is at most the sum of the weights. */
    public double upper() {
        return upper;
    }
}
