package dev.splitq.internal.moves;

import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Exchanges two equally large clusters across a graph's cut, as multilevel partitioning does. The vertices are ordered by
 * halving breadth-first searches, so that at each level a cluster is a run of that order. Each stage halves the clusters.
 * Ordering takes O(m log n) time for m edges.
 */
final class ClusterExchanges implements Proposer {
    /** The first stage has 2 to this power clusters. */
    private static final int FIRST_LEVEL = 6;

    /** The cut is listed anew after this many draws for each vertex on it. */
    private static final int DRAWS_PER_LISTING = 2;

    /** Listing takes a pass over the edges, so there is at least one draw for this many. */
    private static final int EDGES_PER_DRAW = 64;

    private final Couplings couplings;
    private final int[] order;

    /** Each variable's position in the order, or -1 if it is no vertex. */
    private final int[] places;

    private final int lastLevel;
    private int[] cut = {};
    private long drawsLeft;

    ClusterExchanges(Couplings couplings, int[] vertices, SplittableRandom random) {
        this.couplings = couplings;
        this.order = vertices.clone();
        this.places = new int[couplings.size()];
        this.lastLevel = Integer.SIZE - Integer.numberOfLeadingZeros(order.length - 1);
        Arrays.fill(places, -1);
        place(0, order.length);
        int[] queue = new int[order.length];
        for (int level = 0; level < lastLevel; level++) {
            for (int cluster = 0; cluster < 1 << level; cluster++) {
                int from = start(level, cluster);
                int to = start(level, cluster + 1);
                if (to - from > 2) {
                    // The first search ends at a far vertex, from which the second cuts across the long way.
                    search(from, to, from + random.nextInt(to - from), queue);
                    search(from, to, to - 1, queue);
                }
            }
        }
    }

    @Override
    public int count() {
        return order.length;
    }

    @Override
    public int stages() {
        return Math.max(1, lastLevel - FIRST_LEVEL + 1);
    }

    /** Gives the vertices as many set bits as they had, in whole clusters of the first stage drawn at random. */
    void scatter(double[] values, SplittableRandom random) {
        long left = Arrays.stream(order).filter(vertex -> values[vertex] > 0).count();
        int level = Math.min(FIRST_LEVEL, lastLevel);
        for (int cluster :
                random.ints(0, 1 << level).distinct().limit(1 << level).toArray()) {
            for (int place = start(level, cluster); place < start(level, cluster + 1); place++) {
                values[order[place]] = left-- > 0 ? 1 : 0;
            }
        }
    }

    @Override
    public void propose(Draft draft, int stage, SplittableRandom random) {
        int level = Math.min(FIRST_LEVEL + stage, lastLevel);
        int leaving = clusterOnCut(draft, true, level, random);
        int entering = clusterOnCut(draft, false, level, random);
        int weight = Math.min(flip(draft, level, leaving, true, 0), flip(draft, level, entering, false, 0));
        flip(draft, level, leaving, true, weight);
        flip(draft, level, entering, false, weight);
        draft.close();
    }

    /** Flips the first {@code most} of a cluster's free vertices on one side, and returns how many it has. */
    private int flip(Draft draft, int level, int cluster, boolean side, int most) {
        int found = 0;
        for (int place = start(level, cluster), end = start(level, cluster + 1); place < end; place++) {
            if (draft.isSet(order[place]) == side && draft.isFree(order[place]) && found++ < most) {
                draft.flip(order[place]);
            }
        }
        return found;
    }

    private int clusterOnCut(Draft draft, boolean side, int level, SplittableRandom random) {
        if (drawsLeft-- <= 0) {
            cut = Arrays.stream(order)
                    .filter(each -> neighbourAcross(draft, each) >= 0)
                    .toArray();
            drawsLeft = (long) DRAWS_PER_LISTING * cut.length + couplings.pairCount() / EDGES_PER_DRAW;
        }
        int vertex = cut.length == 0 ? order[random.nextInt(order.length)] : cut[random.nextInt(cut.length)];
        int across = neighbourAcross(draft, vertex);
        int place = places[draft.isSet(vertex) == side || across < 0 ? vertex : across];
        return (int) ((((place + 1L) << level) - 1) / order.length);
    }

    private int neighbourAcross(Draft draft, int vertex) {
        for (int k = couplings.start(vertex), end = couplings.end(vertex); k < end; k++) {
            int other = couplings.neighbour(k);
            if (draft.isSet(other) != draft.isSet(vertex) && places[other] >= 0) {
                return other;
            }
        }
        return -1;
    }

    private int start(int level, int cluster) {
        return (int) (((long) cluster * order.length) >> level);
    }

    /** Puts a run of the order into breadth-first order from one of its places. */
    private void search(int from, int to, int root, int[] queue) {
        int size = 0;
        for (int head = 0, next = from - 1; size < to - from; next++) {
            size = visit(order[next < from ? root : next], from, to, queue, size);
            for (; head < size; head++) {
                for (int k = couplings.start(queue[head]); k < couplings.end(queue[head]); k++) {
                    size = visit(couplings.neighbour(k), from, to, queue, size);
                }
            }
        }
        System.arraycopy(queue, 0, order, from, size);
        place(from, to);
    }

    private int visit(int vertex, int from, int to, int[] queue, int size) {
        if (places[vertex] < from || places[vertex] >= to) {
            return size;
        }
        places[vertex] = -1;
        queue[size] = vertex;
        return size + 1;
    }

    private void place(int from, int to) {
        for (int place = from; place < to; place++) {
            places[order[place]] = place;
        }
    }
}
