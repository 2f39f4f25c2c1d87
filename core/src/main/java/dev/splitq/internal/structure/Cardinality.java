package dev.splitq.internal.structure;

/** Bits of which between {@link #min} and {@link #max} are set. Immutable. */
public final class Cardinality extends Members {
    private static final double ROUNDING = 1e-9;

    private final int min;
    private final int max;

    Cardinality(int[] bits, int min, int max) {
        super(bits);
        this.min = min;
        this.max = max;
    }

    /** Returns the fewest that may be set, which is 0 or more. */
    public int min() {
        return min;
    }

    /** Returns the most that may be set, which is at most {@link #size}. */
    public int max() {
        return max;
    }

    /** Returns whether the cost is the weight of the edges between these bits' set and unset ones, up to a constant. */
    boolean splitsGraph(Bits model) {
        double firstField = 0;
        boolean edges = false;
        for (int v : bits) {
            double field = model.cost(v);
            double magnitude = Math.abs(field);
            for (int k = model.couplings.start(v); k < model.couplings.end(v); k++) {
                double cost = model.pairCost(v, k);
                if (cost > 0) {
                    return false;
                }
                field += cost / 2;
                magnitude -= cost;
                edges |= cost < 0;
            }
            firstField = v == bits[0] && min == max ? field : firstField;
            if (Math.abs(field - firstField) > ROUNDING * magnitude) {
                return false;
            }
        }
        return edges && min > 0 && max < bits.length;
    }
}
