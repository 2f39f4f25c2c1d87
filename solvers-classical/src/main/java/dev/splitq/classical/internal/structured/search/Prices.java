package dev.splitq.classical.internal.structured.search;

import dev.splitq.internal.evaluator.Meter;

/**
 * Lagrange multipliers for rows of the form {@code load <= limit}, by subgradient ascent with momentum. They only guide a
 * search, so they need not be exact.
 */
public final class Prices {
    /**
     * Reduced costs that differ by less than this share of a typical cost are a tie. A search must break ties by chance, since all reduced costs tie where costs are proportional to weights.
     */
    public static final double NOISE = 0.003;

    private static final double MOMENTUM = 0.8;

    /** The last step, as a share of the first. */
    private static final double LAST_STEP = 1e-4;

    /** The problem without its rows. */
    public interface Relaxation {
        /** Stores each row's load less its limit at the cheapest point under the prices, and returns the work. */
        long overloads(double[] prices, double[] into);
    }

    private Prices() {}

    /** Returns a price of 0 or more for each row. The first step should be about a price's size, in rows of like scale. */
    public static double[] of(Relaxation relaxation, int rows, double firstStep, int steps, Meter meter) {
        double[] prices = new double[rows];
        double[] overloads = new double[rows];
        double[] direction = new double[rows];
        for (int k = 0; k < steps && !meter.expired(); k++) {
            meter.add(relaxation.overloads(prices, overloads));
            double norm = 0;
            for (int r = 0; r < rows; r++) {
                direction[r] = MOMENTUM * direction[r] + overloads[r];
                direction[r] = prices[r] == 0 ? Math.max(0, direction[r]) : direction[r];
                norm += direction[r] * direction[r];
            }
            double step = firstStep * StrictMath.pow(LAST_STEP, (double) k / steps) / Math.sqrt(norm);
            for (int r = 0; r < rows && norm > 0; r++) {
                prices[r] = Math.max(0, prices[r] + step * direction[r]);
            }
        }
        return prices;
    }
}
