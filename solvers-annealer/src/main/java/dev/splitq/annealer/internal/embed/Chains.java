package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/** Operations on embeddings. An embedding is an {@code int[][]}: for each variable, the connected qubits of its chain. */
public final class Chains {
    /** In {@link #owners}, a qubit that is in no chain. */
    public static final int NOBODY = -1;

    private static final int LONGEST_DETOUR = 3;

    private Chains() {}

    /** Returns the variable that each qubit stands for. */
    public static int[] owners(WorkingGraph graph, int[][] chains) {
        int[] owners = new int[graph.indexSpace()];
        Arrays.fill(owners, NOBODY);
        for (int variable = 0; variable < chains.length; variable++) {
            for (int qubit : chains[variable]) {
                owners[qubit] = variable;
            }
        }
        return owners;
    }

    /** Returns the variables that have a chain. */
    public static int[] placed(int[][] chains) {
        return IntStream.range(0, chains.length)
                .filter(variable -> chains[variable].length > 0)
                .toArray();
    }

    static int[] join(int[] first, int[] second) {
        int[] joined = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, joined, first.length, second.length);
        return joined;
    }

    static boolean areFree(int[][] chains, boolean[] free) {
        for (int[] chain : chains) {
            for (int qubit : chain) {
                if (!free[qubit]) {
                    return false;
                }
            }
        }
        return true;
    }

    static void occupy(int[][] chains, boolean[] free) {
        for (int[] chain : chains) {
            for (int qubit : chain) {
                free[qubit] = false;
            }
        }
    }

    /**
     * Makes a clique, shortest chain first, of chains that nearly form one. A pair that a dead coupler keeps apart is
     * joined by a detour over free qubits. Where there is none, the chains with most such gaps are dropped.
     */
    static int[][] completeClique(WorkingGraph graph, List<int[]> candidates, boolean[] free) {
        int[][] chains = candidates.toArray(int[][]::new);
        int[] owners = owners(graph, chains);
        BitSet[] gaps = new BitSet[chains.length];
        Arrays.setAll(gaps, a -> new BitSet());
        for (int a = 0; a < chains.length; a++) {
            BitSet touched = touched(graph, chains[a], owners);
            for (int b = touched.nextClearBit(a + 1); b < chains.length; b = touched.nextClearBit(b + 1)) {
                int shorter = chains[a].length <= chains[b].length ? a : b;
                if (!extend(graph, chains, shorter, a + b - shorter, owners, free)) {
                    gaps[a].set(b);
                    gaps[b].set(a);
                }
            }
        }
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, chains.length).boxed().toList());
        while (kept.stream().anyMatch(a -> !gaps[a].isEmpty())) {
            Integer worst = kept.stream()
                    .max(Comparator.comparingInt(a -> gaps[a].cardinality()))
                    .orElseThrow();
            kept.remove(worst);
            kept.forEach(a -> gaps[a].clear(worst));
        }
        return kept.stream()
                .map(a -> chains[a])
                .sorted(Comparator.comparingInt(chain -> chain.length))
                .toArray(int[][]::new);
    }

    private static BitSet touched(WorkingGraph graph, int[] chain, int[] owners) {
        BitSet touched = new BitSet();
        for (int qubit : chain) {
            for (int neighbour : graph.neighbours(qubit)) {
                if (owners[neighbour] != NOBODY) {
                    touched.set(owners[neighbour]);
                }
            }
        }
        return touched;
    }

    /** Grows one chain along a shortest path until it touches another. */
    private static boolean extend(WorkingGraph graph, int[][] chains, int from, int to, int[] owners, boolean[] free) {
        Map<Integer, int[]> paths = new HashMap<>();
        Queue<Integer> queue = new ArrayDeque<>();
        Arrays.stream(chains[from]).forEach(queue::add);
        while (!queue.isEmpty()) {
            int qubit = queue.remove();
            int[] path = paths.getOrDefault(qubit, new int[0]);
            for (int next : graph.neighbours(qubit)) {
                if (owners[next] == to) {
                    chains[from] = join(chains[from], path);
                    Arrays.stream(path).forEach(taken -> owners[taken] = from);
                    return true;
                }
                if (path.length < LONGEST_DETOUR && free[next] && owners[next] == NOBODY && !paths.containsKey(next)) {
                    paths.put(next, join(path, new int[] {next}));
                    queue.add(next);
                }
            }
        }
        return false;
    }
}
