package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;

/** An independent set that changes in O(degree), and knows which nodes it could take at the cost of none or one. */
final class IndependentSet {
    private static final long ONE = 1L << Integer.SIZE;

    final int size;
    final double[] weights;
    final IndexSet members;

    /** The nodes outside with no neighbour inside. */
    final IndexSet free;

    /** The nodes with exactly one neighbour inside. */
    final IndexSet swappable;

    final BestState best;

    private final int[][] neighbours;
    private final Meter meter;
    private final int[] state;

    /** For each node, the sum of {@link #ONE} plus the index of each neighbour inside. */
    private final long[] blockers;

    private double cost;

    IndependentSet(int[][] neighbours, double[] weights, Meter meter) {
        this.neighbours = neighbours;
        this.weights = weights;
        this.meter = meter;
        size = weights.length;
        state = new int[size];
        best = new BestState(state);
        members = new IndexSet(size);
        free = new IndexSet(size);
        swappable = new IndexSet(size);
        blockers = new long[size];
        for (int v = 0; v < size; v++) {
            free.add(v);
        }
    }

    /** Takes as much of a state as is independent, adds what else fits, and forgets the best. */
    void restart(int[] start) {
        clear();
        for (int v = 0; v < size; v++) {
            if (start[v] == 1 && free.contains(v)) {
                add(v);
            }
        }
        while (!free.isEmpty()) {
            add(free.get(0));
        }
        best.restart(cost);
    }

    void clear() {
        while (!members.isEmpty()) {
            remove(members.get(members.size() - 1));
        }
        cost = 0;
    }

    /** Returns the weight, negated. */
    double cost() {
        return cost;
    }

    /** Returns a swappable node's one neighbour inside. */
    int blocker(int node) {
        return (int) blockers[node];
    }

    /** Adds a node after removing its neighbours, for each of which it stores {@code until}. */
    void force(int node, int[] freeAt, int until) {
        for (int k = 0; blockers[node] != 0; k++) {
            int other = blockers[node] < 2 * ONE ? blocker(node) : neighbours[node][k];
            if (state[other] == 1) {
                remove(other);
                freeAt[other] = until;
            }
        }
        add(node);
    }

    void add(int node) {
        members.add(node);
        free.remove(node);
        state[node] = 1;
        cost -= weights[node];
        for (int other : neighbours[node]) {
            long before = blockers[other];
            blockers[other] = before + ONE + node;
            if (before < 2 * ONE) {
                if (before == 0) {
                    free.remove(other);
                    swappable.add(other);
                } else {
                    swappable.remove(other);
                }
            }
        }
        best.touch(node);
        best.offer(cost);
        meter.add(10 + neighbours[node].length / 2);
    }

    void remove(int node) {
        members.remove(node);
        free.add(node);
        state[node] = 0;
        cost += weights[node];
        for (int other : neighbours[node]) {
            long after = blockers[other] - ONE - node;
            blockers[other] = after;
            if (after < 2 * ONE) {
                if (after == 0) {
                    swappable.remove(other);
                    free.add(other);
                } else {
                    swappable.add(other);
                }
            }
        }
        best.touch(node);
        meter.add(10 + neighbours[node].length / 2);
    }
}
