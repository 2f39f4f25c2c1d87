package dev.splitq.internal.structure;

import java.util.Arrays;

/**
 * A {@link Permutation} whose positions form a ring or a path, in their own order, and whose products are the distances
 * between consecutive items. Distances are costs to minimise, and may be negative. Immutable.
 */
public final class Tour {
    /** Costs of positions that differ by less than this share of the costs and distances are equal. */
    private static final double ROUNDING = 1e-9;

    private final double[][] distances;
    private final boolean closed;
    private final boolean symmetric;
    private final boolean plain;
    private final double[] firstCosts;
    private final double[] lastCosts;

    Tour(ProductForm product, int[][] cells, double[][] costs) {
        int size = cells.length;
        distances = new double[size][size];
        double scale = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                distances[i][j] = product.pairCost(i, 0, j, 1);
                scale = Math.max(scale, Math.max(Math.abs(distances[i][j]), Math.abs(costs[i][j])));
            }
        }
        closed = product.distances.even().cells[size - 1][0] != 0;
        symmetric = product.isSymmetric();
        firstCosts = new double[size];
        lastCosts = new double[size];
        boolean indifferent = Arrays.stream(cells).flatMapToInt(Arrays::stream).allMatch(bit -> bit >= 0);
        for (int i = 0; i < size; i++) {
            for (int p = 0; p < size; p++) {
                // What depends on the item alone, or on the position alone, is the same for every permutation.
                double preference = costs[i][p] - costs[i][1] - costs[0][p] + costs[0][1];
                if (!closed && (p == 0 || p == size - 1)) {
                    (p == 0 ? firstCosts : lastCosts)[i] = preference;
                } else {
                    indifferent &= Math.abs(preference) <= ROUNDING * scale;
                }
            }
        }
        plain = indifferent;
    }

    /** Returns the positions along the one ring or path of equal links that the distances form, or none. */
    static int[] orderOfTravel(ProductForm product) {
        double[][] even = product.distances.even().cells;
        int size = even.length;
        int start = 0;
        for (int p = size - 1; p >= 0; p--) {
            start = Arrays.stream(even[p]).filter(link -> link != 0).count() == 1 ? p : start;
        }
        int[] order = new int[size];
        boolean[] visited = new boolean[size];
        order[0] = start;
        for (int t = 1; t < size; t++) {
            visited[order[t - 1]] = true;
            while (order[t] < size && (visited[order[t]] || even[order[t - 1]][order[t]] == 0)) {
                order[t]++;
            }
            if (order[t] == size) {
                return new int[0];
            }
        }
        boolean closed = even[order[size - 1]][start] != 0;
        boolean uniform =
                linksAlike(even, 1, order, closed) && linksAlike(product.distances.odd().cells, -1, order, closed);
        return uniform ? order : new int[0];
    }

    private static boolean linksAlike(double[][] part, int parity, int[] order, boolean closed) {
        double link = part[order[0]][order[1]];
        for (int s = 0; s < order.length; s++) {
            for (int t = s + 1; t < order.length; t++) {
                double expected = t == s + 1 ? link : closed && t - s == order.length - 1 ? parity * link : 0;
                if (Math.abs(part[order[s]][order[t]] - expected) > Factoring.PRECISION * Math.abs(link)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the cost of one item standing just before another. */
    public double distance(int item, int next) {
        return distances[item][next];
    }

    /** Returns whether the first position follows the last. */
    public boolean isClosed() {
        return closed;
    }

    public boolean isSymmetric() {
        return symmetric;
    }

    /**
     * Returns whether any item may stand anywhere, and the distances, {@link #firstCost} and {@link #lastCost} are the
     * permutation's whole cost, up to a constant.
     */
    public boolean isPlain() {
        return plain;
    }

    /** Returns the cost of beginning a path with an item, as when it leaves from a depot. It is 0 on a ring. */
    public double firstCost(int item) {
        return firstCosts[item];
    }

    /** Returns the cost of ending a path with an item. It is 0 on a ring. */
    public double lastCost(int item) {
        return lastCosts[item];
    }
}
