package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.internal.structure.Permutation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Converts between bits and placements, which give each item's position. Where positions outnumber the items, dummy items
 * fill them, so a placement is always a permutation.
 */
final class Placements {
    private Placements() {}

    /** Returns a placement that keeps as many of the set bits as a greedy pass can. */
    static int[] read(Permutation permutation, boolean[] set) {
        int size = permutation.positions();
        int[] placement = new int[size];
        Arrays.fill(placement, -1);
        boolean[] taken = new boolean[size];
        for (int i = 0; i < permutation.items(); i++) {
            for (int p = 0; p < size && placement[i] < 0; p++) {
                int bit = permutation.variable(i, p);
                if (bit >= 0 && set[bit] && !taken[p]) {
                    placement[i] = p;
                    taken[p] = true;
                }
            }
        }
        return complete(placement, taken, IntStream.range(0, size).toArray());
    }

    /** Gives the items at -1 the positions that are not taken, in the given order. */
    static int[] complete(int[] placement, boolean[] taken, int[] order) {
        int next = 0;
        for (int i = 0; i < placement.length; i++) {
            while (placement[i] < 0) {
                placement[i] = taken[order[next]] ? -1 : order[next];
                next++;
            }
        }
        return placement;
    }

    /** Returns a placement's set variables. An item at a forbidden position has none. */
    static int[] variables(Permutation permutation, int[] placement) {
        return IntStream.range(0, permutation.items())
                .map(i -> permutation.variable(i, placement[i]))
                .filter(bit -> bit >= 0)
                .toArray();
    }

    /**
     * Returns the square matrix of linear costs, less each item's least, which is the same for every placement and would only
     * cost precision. A forbidden cell costs more than any swap can gain.
     *
     * @param reach the most that one item's products can add or take away
     */
    static double[][] costs(Permutation permutation, double reach) {
        int size = permutation.positions();
        double[][] costs = new double[size][size];
        double spread = 0;
        for (int i = 0; i < permutation.items(); i++) {
            double least = Double.POSITIVE_INFINITY;
            for (int p = 0; p < size; p++) {
                least = permutation.variable(i, p) < 0 ? least : Math.min(least, permutation.cost(i, p));
            }
            for (int p = 0; p < size; p++) {
                costs[i][p] = permutation.variable(i, p) < 0 ? Double.NaN : permutation.cost(i, p) - least;
                spread = Double.isNaN(costs[i][p]) ? spread : Math.max(spread, costs[i][p]);
            }
        }
        double forbidden = spread + reach > 0 ? size * spread + 4 * reach : 1;
        for (double[] line : costs) {
            Arrays.setAll(line, p -> Double.isNaN(line[p]) ? forbidden : line[p]);
        }
        return costs;
    }
}
