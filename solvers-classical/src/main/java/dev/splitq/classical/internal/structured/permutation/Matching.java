package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;

/**
 * The cheapest placement under a square matrix of costs, with a price for each position that bears it out. Each item enters
 * by a shortest augmenting path (Jonker and Volgenant), in O(n^3) at worst.
 */
final class Matching {
    /** The certificate may miss by this share of the costs in it, which is rounding. */
    private static final double ROUNDING = 1e-12;

    final double[] prices;

    /** It has -1 for the items that the deadline left out. */
    final int[] placement;

    private final double[][] costs;
    private final int[] holders;

    Matching(double[][] costs, Meter meter) {
        this.costs = costs;
        prices = new double[costs.length];
        placement = new int[costs.length];
        Arrays.fill(placement, -1);
        holders = placement.clone();
        for (int item = 0; item < costs.length && !meter.expired(); item++) {
            augment(item, meter);
        }
    }

    boolean isComplete() {
        return placement[placement.length - 1] >= 0;
    }

    private void augment(int item, Meter meter) {
        int size = costs.length;
        double[] lengths = new double[size];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        int[] arrivals = new int[size];
        boolean[] settled = new boolean[size];
        int nearest = -1;
        for (int from = item; from >= 0; from = holders[nearest]) {
            double offset = nearest < 0 ? 0 : lengths[nearest] - costs[from][nearest] - prices[nearest];
            nearest = -1;
            for (int p = 0; p < size; p++) {
                if (!settled[p]) {
                    double length = offset + costs[from][p] + prices[p];
                    if (length < lengths[p]) {
                        lengths[p] = length;
                        arrivals[p] = from;
                    }
                    boolean nearer = nearest < 0 || lengths[p] < lengths[nearest];
                    nearest = nearer || (lengths[p] == lengths[nearest] && holders[p] < 0) ? p : nearest;
                }
            }
            settled[nearest] = true;
            meter.add(size);
        }
        for (int p = 0; p < size; p++) {
            prices[p] += settled[p] ? lengths[nearest] - lengths[p] : 0;
        }
        for (int p = nearest; p >= 0; ) {
            int left = placement[arrivals[p]];
            placement[arrivals[p]] = p;
            holders[p] = arrivals[p];
            p = left;
        }
    }

    /** Every placement pays all the prices, so one that gives each item its cheapest position with them is the best. */
    boolean isCertified() {
        double regret = 0;
        double total = 0;
        for (int i = 0; i < costs.length; i++) {
            double worst = 0;
            for (int p = 0; p < costs.length; p++) {
                worst = Math.max(worst, costs[i][placement[i]] - costs[i][p] + (prices[placement[i]] - prices[p]));
            }
            regret += worst;
            total += costs[i][placement[i]];
        }
        return regret <= ROUNDING * total;
    }
}
