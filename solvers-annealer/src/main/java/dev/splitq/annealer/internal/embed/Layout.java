package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One chip that is being filled. Dense problems take cached cliques, and sparse ones grow between. Not thread-safe. */
final class Layout {
    /** The chip counts as full for sparse problems once this many in a row have failed to grow on it. */
    private static final int PATIENCE = 4;

    private final WorkingGraph graph;
    private final Cliques cliques;
    private final boolean[] free;
    private final List<Placement> placements = new ArrayList<>();
    private int failures;

    Layout(WorkingGraph graph, Cliques cliques) {
        this.graph = graph;
        this.cliques = cliques;
        free = graph.workingMask();
    }

    List<Placement> placements() {
        return List.copyOf(placements);
    }

    void add(Placement placement) {
        Chains.occupy(placement.chains(), free);
        placements.add(placement);
    }

    /** Returns chains of free qubits for all of a problem. An empty chip has them up to the size of its clique. */
    Optional<int[][]> whole(Couplings problem) {
        if (failures < PATIENCE && isSparse(graph, problem)) {
            Optional<int[][]> grown = Growth.whole(graph, problem, free);
            failures = grown.isPresent() ? 0 : failures + 1;
            if (grown.isPresent()) {
                return grown;
            }
        }
        return onClique(problem);
    }

    /**
     * Returns chains of free qubits for at most {@code limit} variables of a problem, and empty ones for the rest.
     *
     * @param cliqueSize how many to take if the problem is dense
     */
    int[][] part(Couplings problem, int limit, int cliqueSize) {
        int[] first = IntStream.range(0, Math.min(problem.size(), Math.min(limit, cliqueSize)))
                .toArray();
        Couplings head = Shapes.induced(problem, first);
        Optional<int[][]> clique = isSparse(graph, head) ? Optional.empty() : onClique(head);
        if (clique.isEmpty()) {
            int[][] grown = Growth.part(graph, problem, free, limit);
            if (Chains.placed(grown).length >= first.length || !placements.isEmpty()) {
                return grown;
            }
            clique = onClique(head);
        }
        int[][] chains = new int[problem.size()][0];
        clique.ifPresent(found -> System.arraycopy(found, 0, chains, 0, found.length));
        return chains;
    }

    private Optional<int[][]> onClique(Couplings problem) {
        if (problem.size() > cliques.largest().length) {
            return Optional.empty();
        }
        return cliques.tiles(Math.max(1, problem.size())).stream()
                .filter(tile -> Chains.areFree(tile, free))
                .findFirst()
                .map(tile -> new Trimmer(graph).trimmed(tile, problem));
    }

    /** Up to about this mean degree, 6 on Pegasus, routed chains are shorter than a clique's. */
    static boolean isSparse(WorkingGraph graph, Couplings problem) {
        double chipDegree = 2.0 * graph.couplers().length / Math.max(1, graph.qubits().length);
        return 2.0 * problem.pairCount() <= (2.5 + chipDegree / 4) * problem.size();
    }
}
