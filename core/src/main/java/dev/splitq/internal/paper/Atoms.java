package dev.splitq.internal.paper;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.partition.DisjointSets;
import dev.splitq.internal.partition.SpectralClustering;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The paper's scheme for local rows: their variables are joined into atoms, which the partition never splits. */
final class Atoms {
    private final Model model;
    private final int[] atomOf;
    private final int[] weights;

    /** Joins the variables of hard rows, the shortest first, for as long as an atom's qubits stay within a limit. */
    Atoms(Program program, int[] qubits, int limit) {
        this.model = program.model;
        DisjointSets sets = new DisjointSets(model.size());
        int[] loads = qubits.clone();
        List<Integer> rows = IntStream.range(0, program.rows.length)
                .filter(row -> program.hard[row] && program.rowSize(row) <= limit)
                .boxed()
                .sorted(Comparator.comparingInt(program::rowSize))
                .toList();
        for (int row : rows) {
            int[] roots = IntStream.range(0, program.rowSize(row))
                    .map(t -> sets.find(program.rowVariable(row, t)))
                    .distinct()
                    .toArray();
            int load = Arrays.stream(roots).map(root -> loads[root]).sum();
            if (load <= limit) {
                Arrays.stream(roots).forEach(root -> sets.join(roots[0], root));
                loads[roots[0]] = load;
            }
        }
        int[] roots =
                IntStream.range(0, model.size()).filter(i -> sets.find(i) == i).toArray();
        weights = Arrays.stream(roots).map(root -> loads[root]).toArray();
        atomOf = new int[model.size()];
        Arrays.setAll(atomOf, i -> Arrays.binarySearch(roots, sets.find(i)));
    }

    /** Returns how many blocks the atoms need when the heaviest go first, each where it fits most tightly. */
    int fewestBlocks(int capacity) {
        long total = Arrays.stream(weights).asLongStream().sum();
        if (total == weights.length) {
            return Budget.ceilDiv(weights.length, capacity);
        }
        int[] ascending = Arrays.stream(weights).sorted().toArray();
        TreeMap<Integer, Integer> blocksByRoom = new TreeMap<>();
        for (int k = ascending.length - 1; k >= 0; k--) {
            Map.Entry<Integer, Integer> tightest = blocksByRoom.ceilingEntry(ascending[k]);
            int room = tightest == null ? capacity : tightest.getKey();
            if (tightest != null) {
                blocksByRoom.computeIfPresent(room, (key, count) -> count == 1 ? null : count - 1);
            }
            blocksByRoom.merge(room - ascending[k], 1, Integer::sum);
        }
        return blocksByRoom.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Clusters the atoms, and returns the variables of each block. */
    List<int[]> partition(int parts, int capacity, long seed, Deadline deadline) {
        List<int[]> clusters = SpectralClustering.partition(graph(), weights, parts, capacity, seed, deadline);
        int[] blockOf = new int[weights.length];
        List<IntStream.Builder> blocks = new ArrayList<>();
        for (int[] cluster : clusters) {
            Arrays.stream(cluster).forEach(atom -> blockOf[atom] = blocks.size());
            blocks.add(IntStream.builder());
        }
        for (int i = 0; i < atomOf.length; i++) {
            blocks.get(blockOf[atomOf[i]]).add(i);
        }
        return blocks.stream().map(block -> block.build().toArray()).toList();
    }

    private Couplings graph() {
        Couplings couplings = model.couplings();
        if (weights.length == atomOf.length) {
            return couplings;
        }
        Couplings.Builder builder = Couplings.builder();
        for (int i = 0; i < atomOf.length; i++) {
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                if (atomOf[couplings.neighbour(k)] > atomOf[i]) {
                    builder.add(atomOf[i], atomOf[couplings.neighbour(k)], Math.abs(couplings.weight(k)));
                }
            }
        }
        return builder.build(weights.length);
    }
}
