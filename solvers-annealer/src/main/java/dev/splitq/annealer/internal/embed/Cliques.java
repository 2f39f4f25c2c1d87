package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The clique embeddings of one working graph, each found once. Thread-safe. Callers must not change the arrays. */
public final class Cliques {
    /** How many placements in a row dead couplers may spoil before a width is given up. */
    private static final int PATIENCE = 20;

    /** Finding a tiling takes as long as several anneals, so sizes are rounded up to few. Unused chains are freed. */
    private static final int SIZE_STEP = 8;

    private final WorkingGraph graph;
    private final int[][] largest;
    private final Map<Integer, List<int[][]>> tilings = new ConcurrentHashMap<>();

    /** Finds the largest clique, in O(cells⁴ · shore) time. */
    public Cliques(WorkingGraph graph) {
        this.graph = graph;
        boolean[] free = graph.workingMask();
        int[][][] reach = EllSearch.reach(graph, free);
        int[][] best = Arrays.stream(graph.qubits())
                .limit(1)
                .mapToObj(qubit -> new int[] {qubit})
                .toArray(int[][]::new);
        int shore = graph.topology().shore();
        for (int width = graph.topology().cells(); width > 0 && width * shore >= best.length; width--) {
            EllSearch search = new EllSearch(graph, reach, width);
            int[][] found = Chains.completeClique(graph, search.chains(search.bestState(), free, best.length), free);
            // Among equals the narrower one has the shorter chains.
            best = found.length >= best.length ? found : best;
        }
        largest = best;
    }

    /** Returns the largest clique found, shortest chain first. */
    public int[][] largest() {
        return largest;
    }

    /** Returns one or more disjoint cliques of at least {@code size} chains, which {@link #largest} must have. */
    List<int[][]> tiles(int size) {
        return tilings.computeIfAbsent(
                Math.min(largest.length, (size + SIZE_STEP - 1) / SIZE_STEP * SIZE_STEP), this::tile);
    }

    /** Covers the chip greedily, narrowest cliques first. It stops where chains would be half as long again. */
    private List<int[][]> tile(int size) {
        List<int[][]> tiles = new ArrayList<>();
        boolean[] free = graph.workingMask();
        int shore = graph.topology().shore();
        int widest = graph.topology().cells();
        for (int width = (size + shore - 1) / shore; width <= widest; width++) {
            EllSearch search = new EllSearch(graph, EllSearch.reach(graph, free), width);
            int spoilt = 0;
            for (int state : search.statesWith(size)) {
                List<int[]> chains = search.chains(state, free, size);
                if (chains.isEmpty()) {
                    continue;
                }
                int[][] clique = Chains.completeClique(graph, chains, free);
                if (clique.length >= size) {
                    int[][] tile = Arrays.copyOf(clique, size);
                    Chains.occupy(tile, free);
                    tiles.add(tile);
                    widest = Math.min(widest, width + width / 2 + 1);
                    spoilt = 0;
                } else if (++spoilt == PATIENCE) {
                    break;
                }
            }
        }
        return tiles.isEmpty() ? List.<int[][]>of(largest) : List.copyOf(tiles);
    }
}
