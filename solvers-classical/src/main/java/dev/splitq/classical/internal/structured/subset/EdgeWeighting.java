package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * NuMVC (Cai, Su, Luo and Sattar) for the largest independent set. It holds one node more than the best set, and so has
 * edges inside. Each step adds the node with the lightest edges into the set, removes one end of a random edge inside, and
 * makes the edges that remain inside heavier.
 */
final class EdgeWeighting {
    /** Where more nodes than this are outside, the one to add is the best of a sample (Cai's FastVC). */
    private static final int MOST_SCANNED = 4096;

    private static final int SAMPLE = 64;

    /** Once the mean weight exceeds this for each node, all the weights shrink to the kept share. */
    private static final double HEAVIEST_MEAN = 0.5;

    private static final double KEPT_SHARE = 0.3;

    /** Added to the burden of a member, so that a scan for the least burden passes over it. */
    private static final int INSIDE = 1 << 30;

    private final int[][] neighbours;
    private final int size;
    private final SplittableRandom random;
    private final Meter meter;

    /** The number of the edge at each entry of the neighbours, and each edge's two ends. */
    private final int[][] edges;

    private final int[] ends;
    private final int[] weights;
    private final IndexSet edgesInside;

    private final int[] state;

    /** The weight of each node's edges into the set. */
    private final int[] burdens;

    private final long[] movedAt;

    /** Whether a neighbour has come in since a member did. Only then may it leave. */
    private final boolean[] mayLeave;

    private final BestState best;
    private long totalWeight;
    private int count;

    EdgeWeighting(int[][] neighbours, Call call) {
        this.neighbours = neighbours;
        size = neighbours.length;
        random = call.random();
        meter = call.meter();
        edges = new int[size][];
        ends = new int[Arrays.stream(neighbours).mapToInt(list -> list.length).sum()];
        weights = new int[ends.length / 2];
        numberEdges();
        Arrays.fill(weights, 1);
        totalWeight = weights.length;
        edgesInside = new IndexSet(weights.length);
        state = new int[size];
        burdens = new int[size];
        movedAt = new long[size];
        mayLeave = new boolean[size];
        best = new BestState(state);
    }

    /** Each list of neighbours ascends, so a node's lower neighbours reach it in the order of its list. */
    private void numberEdges() {
        Arrays.setAll(edges, v -> new int[neighbours[v].length]);
        int[] filled = new int[size];
        int edge = 0;
        for (int v = 0; v < size; v++) {
            for (int k = filled[v]; k < neighbours[v].length; k++) {
                int other = neighbours[v][k];
                edges[v][k] = edge;
                edges[other][filled[other]++] = edge;
                ends[2 * edge] = v;
                ends[2 * edge++ + 1] = other;
            }
        }
        meter.add(2L * ends.length);
    }

    /** Returns the largest set found from an independent one, at a cost of -1 for each node. */
    Candidate run(int[] start, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        for (int v = 0; v < size; v++) {
            if (start[v] == 1) {
                flip(v, 0);
            }
        }
        best.restart(-count);
        int removed = -1;
        for (long now = 1; count < size && !stretch.isOver(); now++) {
            int added = lightest(removed);
            removed = -1;
            if (added >= 0) {
                flip(added, now);
            }
            if (edgesInside.isEmpty()) {
                best.offer(-count);
            } else if (added >= 0 && count > 1 - best.cost()) {
                removed = endToRemove(edgesInside.get(random.nextInt(edgesInside.size())));
                flip(removed, now);
                if (edgesInside.isEmpty()) {
                    best.offer(-count);
                }
                weigh();
            }
        }
        return best.candidate();
    }

    /** Returns the node outside with the least burden, and among those the one that has waited longest, or -1. */
    private int lightest(int barred) {
        int found = -1;
        int least = INSIDE - 1;
        boolean all = size <= MOST_SCANNED;
        for (int k = 0, looks = all ? size : SAMPLE; k < looks; k++) {
            int v = all ? k : random.nextInt(size);
            if (burdens[v] <= least
                    && v != barred
                    && (found < 0 || burdens[v] < least || movedAt[v] < movedAt[found])) {
                least = burdens[v];
                found = v;
            }
        }
        meter.add(all ? 30 + size / 5 : 4 * SAMPLE);
        return found;
    }

    private int endToRemove(int edge) {
        int first = ends[2 * edge];
        int second = ends[2 * edge + 1];
        if (mayLeave[first] != mayLeave[second]) {
            return mayLeave[first] ? first : second;
        }
        boolean heavier = burdens[first] > burdens[second];
        return heavier || (burdens[first] == burdens[second] && movedAt[first] < movedAt[second]) ? first : second;
    }

    private void flip(int node, long now) {
        int sign = 1 - 2 * state[node];
        state[node] += sign;
        count += sign;
        burdens[node] += sign * INSIDE;
        movedAt[node] = now;
        mayLeave[node] = false;
        int[] others = neighbours[node];
        int[] links = edges[node];
        for (int k = 0; k < others.length; k++) {
            int other = others[k];
            int burden = burdens[other] + sign * weights[links[k]];
            burdens[other] = burden;
            if (burden >= INSIDE) {
                mayLeave[other] |= sign > 0;
                if (sign > 0) {
                    edgesInside.add(links[k]);
                } else {
                    edgesInside.remove(links[k]);
                }
            }
        }
        best.touch(node);
        meter.add(10 + others.length * 2L / 3);
    }

    private void weigh() {
        for (int k = 0; k < edgesInside.size(); k++) {
            int edge = edgesInside.get(k);
            weights[edge]++;
            burdens[ends[2 * edge]]++;
            burdens[ends[2 * edge + 1]]++;
        }
        totalWeight += edgesInside.size();
        meter.add(edgesInside.size());
        if (totalWeight > Math.min(INSIDE / 2, (1 + HEAVIEST_MEAN * size) * weights.length)) {
            forget();
        }
    }

    private void forget() {
        Arrays.setAll(burdens, v -> state[v] * INSIDE);
        totalWeight = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = Math.max(1, (int) (KEPT_SHARE * weights[edge]));
            totalWeight += weights[edge];
            burdens[ends[2 * edge]] += state[ends[2 * edge + 1]] * weights[edge];
            burdens[ends[2 * edge + 1]] += state[ends[2 * edge]] * weights[edge];
        }
        meter.add(2L * weights.length);
    }
}
