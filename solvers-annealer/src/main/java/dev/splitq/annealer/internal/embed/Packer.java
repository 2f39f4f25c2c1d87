package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lays problems out on as few copies of a chip as it can. Dense ones take cached cliques, and sparse ones are routed
 * into the space between. Thread-safe. A layout depends on the problems' graphs alone, and recent ones are reused.
 */
public final class Packer {
    private static final int CACHED_LAYOUTS = 32;

    /** A chip counts as full for routing once this many problems in a row have failed on it. */
    private static final int PATIENCE = 4;

    private final WorkingGraph graph;
    private final Cliques cliques;
    private final int[] sweep;
    private final double sparseDegree;
    private final Map<IntBuffer, List<List<Placement>>> layouts = new LinkedHashMap<>(16, 0.75f, true);

    /** The chains of one problem, by its place in the list that was packed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Placement(int problem, int[][] chains) {}

    public Packer(WorkingGraph graph) {
        this.graph = graph;
        cliques = new Cliques(graph);
        sweep = Arrays.stream(graph.qubits())
                .boxed()
                .sorted(Comparator.comparingInt(graph.topology()::sweepKey))
                .mapToInt(Integer::intValue)
                .toArray();
        double chipDegree = 2.0 * graph.couplers().length / Math.max(1, graph.qubits().length);
        sparseDegree = 2.5 + chipDegree / 4;
    }

    /** Returns the size up to which every problem embeds. */
    public int capacity() {
        return cliques.largest().length;
    }

    /**
     * Returns the placements on each chip. Every problem appears once.
     *
     * @throws BackendException if a problem exceeds the capacity, or the deadline passes
     */
    public List<List<Placement>> pack(List<Couplings> problems, Deadline deadline) {
        IntBuffer key = structure(problems);
        synchronized (layouts) {
            List<List<Placement>> known = layouts.get(key);
            if (known != null) {
                return known;
            }
        }
        List<List<Placement>> layout = layOut(problems, deadline);
        synchronized (layouts) {
            layouts.put(key, layout);
            if (layouts.size() > CACHED_LAYOUTS) {
                layouts.remove(layouts.keySet().iterator().next());
            }
        }
        return layout;
    }

    private List<List<Placement>> layOut(List<Couplings> problems, Deadline deadline) {
        List<Integer> order = IntStream.range(0, problems.size())
                .boxed()
                .sorted(Comparator.comparing((Integer k) -> isSparse(problems.get(k)))
                        .thenComparing(k -> -problems.get(k).size()))
                .toList();
        List<Chip> chips = new ArrayList<>();
        for (int index : order) {
            Couplings problem = problems.get(index);
            if (deadline.expired()) {
                throw new BackendException("time ran out while embedding");
            }
            if (problem.size() > capacity()) {
                throw new BackendException(problem.size() + " variables exceed the chip's clique of " + capacity());
            }
            // An empty chip always has a free clique, so this ends.
            for (int k = 0; ; k++) {
                if (k == chips.size()) {
                    chips.add(new Chip());
                }
                if (chips.get(k).add(index, problem)) {
                    break;
                }
            }
        }
        return chips.stream().map(chip -> List.copyOf(chip.placements)).toList();
    }

    private boolean isSparse(Couplings problem) {
        return 2 * problem.pairCount() <= sparseDegree * problem.size();
    }

    private static IntBuffer structure(List<Couplings> problems) {
        IntBuffer key = IntBuffer.allocate(problems.stream()
                .mapToInt(problem -> 1 + problem.size() + 2 * problem.pairCount())
                .sum());
        for (Couplings problem : problems) {
            key.put(problem.size());
            for (int variable = 0; variable < problem.size(); variable++) {
                key.put(problem.degree(variable));
                for (int k = problem.start(variable); k < problem.end(variable); k++) {
                    key.put(problem.neighbour(k));
                }
            }
        }
        return key.flip();
    }

    private final class Chip {
        private final boolean[] free = graph.workingMask();
        private final SparseEmbedder embedder = new SparseEmbedder(graph, sweep, free);
        private final List<Placement> placements = new ArrayList<>();
        private final Trimmer trimmer = new Trimmer(graph);
        private int failures;

        boolean add(int index, Couplings problem) {
            Optional<int[][]> chains = routed(problem).or(() -> onClique(problem));
            chains.ifPresent(found -> {
                Chains.occupy(found, free);
                placements.add(new Placement(index, found));
            });
            return chains.isPresent();
        }

        private Optional<int[][]> routed(Couplings problem) {
            for (int tries = 0; tries < 2 && failures < PATIENCE && isSparse(problem); tries++) {
                Optional<int[][]> chains = embedder.embed(problem);
                failures = chains.isPresent() ? 0 : failures + 1;
                if (chains.isPresent()) {
                    return chains;
                }
            }
            return Optional.empty();
        }

        private Optional<int[][]> onClique(Couplings problem) {
            return cliques.tiles(Math.max(1, problem.size())).stream()
                    .filter(tile -> Chains.areFree(tile, free))
                    .findFirst()
                    .map(tile -> trimmer.trimmed(tile, problem));
        }
    }
}
