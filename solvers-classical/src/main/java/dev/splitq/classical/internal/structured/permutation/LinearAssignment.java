package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.Permutation;
import java.util.Arrays;
import java.util.List;

/**
 * An assignment with a linear objective, solved exactly as it is laid out. Each item enters by a shortest augmenting path
 * (Jonker and Volgenant), in O(n^3) at worst. The positions' prices are a certificate, which is checked afresh.
 */
final class LinearAssignment implements Search {
    /** The certificate may miss by this share of the costs in it, which is rounding. */
    private static final double ROUNDING = 1e-12;

    private final int[] solution;
    private final boolean certified;

    LinearAssignment(Permutation permutation, Meter meter) {
        double[][] costs = Placements.costs(permutation, 0);
        int size = costs.length;
        double[] prices = new double[size];
        int[] placement = new int[size];
        int[] holders = new int[size];
        Arrays.fill(placement, -1);
        Arrays.fill(holders, -1);
        for (int item = 0; item < size && !meter.expired(); item++) {
            augment(item, costs, prices, placement, holders, meter);
        }
        boolean complete = placement[size - 1] >= 0;
        solution = complete ? Placements.variables(permutation, placement) : new int[0];
        certified = complete && certifies(prices, costs, placement);
    }

    private static void augment(
            int item, double[][] costs, double[] prices, int[] placement, int[] holders, Meter meter) {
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
    private static boolean certifies(double[] prices, double[][] costs, int[] placement) {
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

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        return List.of(solution.clone());
    }

    @Override
    public boolean isOptimal(int[] setVariables) {
        return certified && Arrays.equals(setVariables, solution);
    }
}
