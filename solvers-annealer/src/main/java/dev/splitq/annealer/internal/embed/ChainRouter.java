package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.util.Arrays;

/**
 * Finds a cheap chain that touches some given chains. Not thread-safe.
 *
 * <p>One Dijkstra search grows from each given chain, all from one heap. The root is the qubit with the least total
 * distance, and the search ends once no other can beat it, so a short chain costs a few dozen steps on any chip.
 */
final class ChainRouter {
    /** The price of a qubit that cannot be used. */
    static final int BLOCKED = 0;

    /** The least price of any other qubit. */
    static final int BASE_PRICE = 8;

    /** Once any root is known, how many more qubits each search may expand in the hope of a better one. */
    private static final int PATIENCE = 24;

    private static final int SOURCE = -1;

    private final WorkingGraph graph;
    private final int[] prices;
    private final int space;
    private final int[] seenIn;
    private final int[] arrivals;
    private final int[] totals;
    private final int[] junctionIn;
    private final int[] chain;
    private int[] reachedIn = new int[0];
    private int[] parents = new int[0];
    private long[] heap = new long[1024];
    private int heapSize;
    private int search;
    private int sources;
    private int root;
    private int rootCost;

    /** Routes at the given qubit prices, which the caller changes between calls. */
    ChainRouter(WorkingGraph graph, int[] prices) {
        this.graph = graph;
        this.prices = prices;
        space = graph.indexSpace();
        seenIn = new int[space];
        arrivals = new int[space];
        totals = new int[space];
        junctionIn = new int[space];
        chain = new int[space];
    }

    /**
     * Returns a connected chain next to each of the first {@code count} targets, or an empty one if there is none. It may
     * replace targets by longer ones.
     *
     * @param reach how many qubits each search may expand before the chain is given up as too long
     */
    int[] route(int[][] targets, int count, int reach) {
        search++;
        sources = count;
        heapSize = 0;
        root = -1;
        rootCost = Integer.MAX_VALUE;
        if (reachedIn.length < count * space) {
            reachedIn = new int[2 * count * space];
            parents = new int[2 * count * space];
        }
        for (int source = 0; source < count; source++) {
            for (int qubit : targets[source]) {
                expand(source, qubit, SOURCE, 0);
            }
        }
        int patience = PATIENCE * count;
        int steps = reach * count;
        while (heapSize > 0 && (heap[0] >> 32) + BASE_PRICE < rootCost && (root < 0 ? steps-- : patience--) > 0) {
            long entry = pop();
            int qubit = (int) entry % space;
            expand((int) entry / space, qubit, qubit, (int) (entry >> 32));
        }
        return root < 0 ? new int[0] : collect(targets);
    }

    /** Prices are on qubits, not couplers, so the first path to reach a qubit is the cheapest. */
    private void expand(int source, int from, int parent, int distance) {
        for (int qubit : graph.neighbours(from)) {
            int slot = source * space + qubit;
            if (prices[qubit] == BLOCKED || reachedIn[slot] == search) {
                continue;
            }
            reachedIn[slot] = search;
            parents[slot] = parent;
            if (seenIn[qubit] != search) {
                seenIn[qubit] = search;
                arrivals[qubit] = 0;
                totals[qubit] = prices[qubit];
            }
            totals[qubit] += distance;
            if (++arrivals[qubit] == sources && totals[qubit] < rootCost) {
                root = qubit;
                rootCost = totals[qubit];
            }
            if (distance + prices[qubit] + BASE_PRICE < rootCost) {
                push((long) (distance + prices[qubit]) << 32 | slot);
            }
        }
    }

    /** Joins the paths to the root. Each starts from the qubit of the chain so far that is cheapest to go on from. */
    private int[] collect(int[][] targets) {
        int length = 0;
        chain[length++] = root;
        int[] ends = new int[sources + 1];
        ends[0] = 1;
        for (int source = 0; source < sources; source++) {
            int base = source * space;
            int from = root;
            int cheapest = Integer.MAX_VALUE;
            for (int k = 0; k < length; k++) {
                int price = reachedIn[base + chain[k]] == search ? pathPrice(base, chain[k]) : Integer.MAX_VALUE;
                if (price < cheapest) {
                    cheapest = price;
                    from = chain[k];
                }
            }
            junctionIn[from] = search;
            for (int qubit = parents[base + from]; qubit != SOURCE; qubit = parents[base + qubit]) {
                chain[length++] = qubit;
            }
            ends[source + 1] = length;
        }
        return handOver(targets, ends, length);
    }

    /**
     * Gives each target the end of the path that leads to it alone, until their lengths are even. A target that never
     * grew could be walled in.
     */
    private int[] handOver(int[][] targets, int[] ends, int length) {
        int kept = 1;
        for (int source = 0; source < sources; source++) {
            int cut = ends[source + 1];
            while (cut > ends[source]
                    && junctionIn[chain[cut - 1]] != search
                    && isOutside(targets[source], chain[cut - 1])
                    && targets[source].length + ends[source + 1] - cut + 1 < length) {
                cut--;
                length--;
            }
            if (cut < ends[source + 1]) {
                targets[source] = Chains.join(targets[source], Arrays.copyOfRange(chain, cut, ends[source + 1]));
            }
            System.arraycopy(chain, ends[source], chain, kept, cut - ends[source]);
            kept += cut - ends[source];
        }
        return Arrays.copyOf(chain, kept);
    }

    private static boolean isOutside(int[] chain, int qubit) {
        for (int member : chain) {
            if (member == qubit) {
                return false;
            }
        }
        return true;
    }

    private int pathPrice(int base, int from) {
        int price = 0;
        for (int qubit = parents[base + from]; qubit != SOURCE; qubit = parents[base + qubit]) {
            price += prices[qubit];
        }
        return price;
    }

    private void push(long entry) {
        if (heapSize == heap.length) {
            heap = Arrays.copyOf(heap, 2 * heapSize);
        }
        int at = heapSize++;
        while (at > 0 && heap[(at - 1) / 2] > entry) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = entry;
    }

    private long pop() {
        long top = heap[0];
        long last = heap[--heapSize];
        int at = 0;
        for (int child = 1; child < heapSize; child = 2 * at + 1) {
            if (child + 1 < heapSize && heap[child + 1] < heap[child]) {
                child++;
            }
            if (heap[child] >= last) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return top;
    }
}
