package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Packing;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lays problems out on as few chips as it can, and fills what is left with copies. Thread-safe. A layout depends on the
 * problems' graphs alone, so recent ones are reused, as are those that a {@link Packing} found.
 */
public final class Packer {
    private static final int REMEMBERED_LAYOUTS = 256;

    private final WorkingGraph graph;
    private final Cliques cliques;
    private final int copies;
    private final Map<List<IntBuffer>, List<List<Placement>>> finished = recent();
    private final Map<List<IntBuffer>, List<Placement>> promised = recent();

    /** Finds the chip's cliques. Each problem is later placed up to {@code copies} times. */
    public Packer(WorkingGraph graph, int copies) {
        this.graph = graph;
        this.copies = copies;
        cliques = new Cliques(graph);
    }

    private static <T> Map<List<IntBuffer>, T> recent() {
        return Collections.synchronizedMap(new LinkedHashMap<>(REMEMBERED_LAYOUTS, 1, true) {
            private static final long serialVersionUID = 1L;

            @Override
            protected boolean removeEldestEntry(Map.Entry<List<IntBuffer>, T> eldest) {
                return size() > REMEMBERED_LAYOUTS;
            }
        });
    }

    /** Returns the size up to which every problem embeds. */
    public int capacity() {
        return cliques.largest().length;
    }

    /**
     * Starts on an empty chip.
     *
     * @param cliqueSize the size of the blocks of a dense model that does not fit whole
     * @param leastShare a block is refused if it is less than this share of the largest so far, unless it is whole
     */
    public Packing newPacking(int cliqueSize, double leastShare) {
        return new Filling(Math.min(cliqueSize, capacity()), leastShare);
    }

    /**
     * Returns the placements on each chip. Every problem appears on one. Of a problem that does not fit an empty chip, as
     * when it was cut for another working graph, as much is placed as fits.
     *
     * @throws BackendException if the deadline passes
     */
    public List<List<Placement>> pack(List<Couplings> problems, Deadline deadline) {
        List<IntBuffer> key = problems.stream().map(Shapes::key).toList();
        List<List<Placement>> known = finished.get(key);
        if (known == null) {
            List<Layout> chips = promisedFor(key).map(List::of).orElseGet(() -> layOut(problems, deadline));
            chips.forEach(chip -> tile(chip, problems, deadline));
            known = chips.stream().map(Layout::placements).toList();
            finished.put(key, known);
        }
        return known;
    }

    /** Returns the placements as {@link #pack} does, but with no copies. */
    public List<List<Placement>> packOnce(List<Couplings> problems, Deadline deadline) {
        return layOut(problems, deadline).stream().map(Layout::placements).toList();
    }

    /** The call limit can cut a batch short, so the start of a packing will do. */
    private Optional<Layout> promisedFor(List<IntBuffer> key) {
        synchronized (promised) {
            for (Map.Entry<List<IntBuffer>, List<Placement>> packing : promised.entrySet()) {
                if (packing.getKey().size() >= key.size()
                        && packing.getKey().subList(0, key.size()).equals(key)) {
                    Layout chip = new Layout(graph, cliques);
                    packing.getValue().subList(0, key.size()).forEach(chip::add);
                    return Optional.of(chip);
                }
            }
        }
        return Optional.empty();
    }

    private List<Layout> layOut(List<Couplings> problems, Deadline deadline) {
        List<Integer> order = IntStream.range(0, problems.size())
                .boxed()
                .sorted(Comparator.comparing((Integer k) -> Layout.isSparse(graph, problems.get(k)))
                        .thenComparing(k -> -problems.get(k).size()))
                .toList();
        List<Layout> chips = new ArrayList<>();
        for (int index : order) {
            checkTime(deadline);
            Couplings problem = problems.get(index);
            if (chips.stream().noneMatch(chip -> place(chip, index, problem))) {
                Layout chip = new Layout(graph, cliques);
                chips.add(chip);
                if (!place(chip, index, problem)) {
                    chip.add(new Placement(index, chip.part(problem, problem.size(), capacity())));
                }
            }
        }
        return chips;
    }

    /** A job costs the same however much of the chip it uses, and each copy is as good as another set of reads. */
    private void tile(Layout chip, List<Couplings> problems, Deadline deadline) {
        List<Placement> originals = chip.placements();
        for (int copy = 1; copy < copies; copy++) {
            for (Placement original : originals) {
                checkTime(deadline);
                if (!place(chip, original.problem(), problems.get(original.problem()))) {
                    return;
                }
            }
        }
    }

    private static boolean place(Layout chip, int index, Couplings problem) {
        Optional<int[][]> chains = chip.whole(problem);
        chains.ifPresent(found -> chip.add(new Placement(index, found)));
        return chains.isPresent();
    }

    private static void checkTime(Deadline deadline) {
        if (deadline.expired()) {
            throw new BackendException("time ran out while embedding");
        }
    }

    private final class Filling implements Packing {
        private final Layout chip = new Layout(graph, cliques);
        private final List<IntBuffer> shapes = new ArrayList<>();
        private final int cliqueSize;
        private final double leastShare;
        private int largest;

        Filling(int cliqueSize, double leastShare) {
            this.cliqueSize = cliqueSize;
            this.leastShare = leastShare;
        }

        @Override
        public int[] add(Couplings candidates, int limit) {
            int[][] chains = candidates.size() <= Math.min(limit, capacity())
                    ? chip.whole(candidates).orElse(new int[0][])
                    : chip.part(candidates, limit, cliqueSize);
            int[] taken = Chains.placed(chains);
            if (taken.length == 0 || taken.length < Math.min(leastShare * largest, candidates.size())) {
                return new int[0];
            }
            largest = Math.max(largest, taken.length);
            chip.add(new Placement(
                    shapes.size(), Arrays.stream(taken).mapToObj(k -> chains[k]).toArray(int[][]::new)));
            promised.remove(shapes);
            shapes.add(Shapes.key(Shapes.induced(candidates, taken)));
            promised.put(List.copyOf(shapes), chip.placements());
            return taken;
        }
    }
}
