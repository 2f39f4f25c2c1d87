package dev.splitq.classical.internal.structured.cut;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import java.util.SplittableRandom;

/**
 * Fiduccia and Mattheyses's refinement of a cut. A pass moves each node at most once, always the one that gains most, and
 * then goes back to the best cut on its way. It looks only at nodes on the boundary.
 */
final class Refiner {
    /** A pass ends after as many moves without a better cut as there are nodes on the boundary, within these limits. */
    private static final int LEAST_PATIENCE = 30;

    private static final int MOST_PATIENCE = 1500;

    /** A pass that gains less than this share of the cut is idle. */
    private static final double LEAST_GAIN = 0.002;

    /** Passes end after this many in a row were idle. */
    private static final int IDLE_PASSES = 2;

    /** A pass may stray from the balance by this many of the largest nodes. */
    private static final int STRAY = 4;

    private static final double ROUNDING = 1e-11;

    private final SplittableRandom random;
    private final Meter meter;
    private final GainHeap[] heaps;
    private final double[] gains;

    /** The number of each node's edges that are cut. */
    private final int[] crossings;

    private final IndexSet boundary;
    private final IndexSet moved;
    private final int[] shuffled;

    private Graph graph;
    private int[] sides = new int[0];
    private int min;
    private int max;
    private int load;
    private double cut;

    Refiner(Graph finest, SplittableRandom random, Meter meter) {
        this.random = random;
        this.meter = meter;
        graph = finest;
        heaps = new GainHeap[] {new GainHeap(finest.nodes), new GainHeap(finest.nodes)};
        gains = new double[finest.nodes];
        crossings = new int[finest.nodes];
        boundary = new IndexSet(finest.nodes);
        moved = new IndexSet(finest.nodes);
        shuffled = new int[finest.nodes];
    }

    /** Improves the sides in place, first towards a load on side 1 within the limits, and returns the cut's weight. */
    double refine(Graph level, int[] levelSides, int minLoad, int maxLoad) {
        measure(level, levelSides, minLoad, maxLoad);
        for (int idle = 0; idle < IDLE_PASSES && (excess(load) > 0 || !meter.expired()); ) {
            int excessBefore = excess(load);
            double cutBefore = cut;
            pass();
            idle = excess(load) < excessBefore || cut < cutBefore - LEAST_GAIN * Math.abs(cutBefore) ? 0 : idle + 1;
        }
        return cut;
    }

    /** Returns the weight of a cut, or infinity if its load is outside the limits. */
    double cost(Graph level, int[] levelSides, int minLoad, int maxLoad) {
        measure(level, levelSides, minLoad, maxLoad);
        return excess(load) > 0 ? Double.POSITIVE_INFINITY : cut;
    }

    private void measure(Graph level, int[] levelSides, int minLoad, int maxLoad) {
        graph = level;
        sides = levelSides;
        min = minLoad;
        max = maxLoad;
        boundary.clear();
        load = 0;
        cut = 0;
        for (int v = 0; v < graph.nodes; v++) {
            double across = 0;
            double all = 0;
            int count = 0;
            for (int k = graph.starts[v]; k < graph.starts[v + 1]; k++) {
                all += graph.weights[k];
                if (sides[graph.neighbours[k]] != sides[v]) {
                    across += graph.weights[k];
                    count++;
                }
            }
            gains[v] = 2 * across - all;
            crossings[v] = count;
            if (count > 0) {
                boundary.add(v);
            }
            load += sides[v] * graph.sizes[v];
            cut += across / 2;
        }
        meter.add(graph.extent());
    }

    private int excess(int at) {
        return Math.max(0, Math.max(min - at, at - max));
    }

    private void pass() {
        queueBoundary();
        int patience = Math.min(MOST_PATIENCE, LEAST_PATIENCE + boundary.size());
        int bestExcess = excess(load);
        double bestCut = cut;
        int kept = 0;

        for (int lastGain = 0; moved.size() - lastGain < patience; ) {
            int node = next();
            if (node < 0) {
                break;
            }
            moved.add(node);
            flip(node, true);
            int excess = excess(load);
            boolean gained =
                    excess < bestExcess || (excess == bestExcess && cut < bestCut - ROUNDING * Math.abs(bestCut));
            // An equal cut is kept too, so that the next pass starts elsewhere on the plateau.
            if (gained || (excess == bestExcess && cut <= bestCut)) {
                bestExcess = excess;
                bestCut = cut;
                kept = moved.size();
            }
            lastGain = gained ? moved.size() : lastGain;
        }
        for (int k = moved.size() - 1; k >= kept; k--) {
            flip(moved.get(k), false);
        }
        cut = bestCut;
    }

    private void queueBoundary() {
        heaps[0].clear();
        heaps[1].clear();
        moved.clear();
        for (int k = 0; k < boundary.size(); k++) {
            int other = random.nextInt(k + 1);
            shuffled[k] = shuffled[other];
            shuffled[other] = boundary.get(k);
        }
        for (int k = 0; k < boundary.size(); k++) {
            heaps[sides[shuffled[k]]].put(shuffled[k], gains[shuffled[k]]);
        }
        meter.add(10L * boundary.size() + 10);
    }

    /** Takes the node to move next from its heap, or returns -1. */
    private int next() {
        int heavy = load > max ? 1 : 0;
        if (excess(load) > 0 && heaps[heavy].isEmpty()) {
            return anyUnmoved(heavy);
        }
        int side = -1;
        for (int from = 0; from < 2; from++) {
            if (!heaps[from].isEmpty()) {
                int node = heaps[from].top();
                int after = excess(load + (1 - 2 * from) * graph.sizes[node]);
                boolean allowed = after <= STRAY * graph.largestSize || after < excess(load);
                if (allowed && (side < 0 || prefersSideOne())) {
                    side = from;
                }
            }
        }
        if (side < 0) {
            return -1;
        }
        int node = heaps[side].top();
        heaps[side].pop();
        return node;
    }

    /** Ties go towards the balance, or else by chance. */
    private boolean prefersSideOne() {
        double lead = gains[heaps[1].top()] - gains[heaps[0].top()];
        return lead != 0 ? lead > 0 : excess(load) > 0 ? load > max : random.nextBoolean();
    }

    /** A side with no boundary left, as in a graph of several components, must start a new one. */
    private int anyUnmoved(int side) {
        for (int k = 0, node = random.nextInt(graph.nodes); k < graph.nodes; k++) {
            node = node + 1 == graph.nodes ? 0 : node + 1;
            if (sides[node] == side && !moved.contains(node)) {
                meter.add(k);
                return node;
            }
        }
        return -1;
    }

    private void flip(int node, boolean queue) {
        int side = sides[node] ^= 1;
        load += (2 * side - 1) * graph.sizes[node];
        cut -= gains[node];
        gains[node] = -gains[node];
        int first = graph.starts[node];
        int end = graph.starts[node + 1];
        cross(node, end - first - 2 * crossings[node]);
        for (int k = first; k < end; k++) {
            int other = graph.neighbours[k];
            int sign = 2 * (sides[other] ^ side) - 1;
            gains[other] += 2 * sign * graph.weights[k];
            cross(other, sign);
            if (queue && !moved.contains(other)) {
                heaps[sides[other]].put(other, gains[other]);
            }
        }
        meter.add((queue ? 10L : 3L) * (end - first + 2));
    }

    private void cross(int node, int more) {
        crossings[node] += more;
        if (crossings[node] > 0) {
            boundary.add(node);
        } else {
            boundary.remove(node);
        }
    }
}
