package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.Optional;

/**
 * Embeds sparse problems side by side on one chip, filling it from the top. Deterministic, and not thread-safe.
 *
 * <p>It follows Cai, Macready and Roy, "A practical heuristic for finding graph minors" (2014): chains may overlap at
 * first, and are torn up and routed again until none does. As in McMurchie and Ebeling's PathFinder, a qubit grows
 * dearer each time it is fought over. The work is capped at a constant for each variable.
 */
final class SparseEmbedder {
    private static final int MAX_PASSES = 40;
    private static final int WORK_PER_VARIABLE = 4000;
    private static final int OVERLAP_PRICE = 3;
    private static final int PASSES_PER_RESHUFFLE = 8;
    private static final int[] UNPLACED = {};

    private final WorkingGraph graph;
    private final int[] sweep;
    private final boolean[] free;
    private final int[] prices;
    private final int[] users;
    private final int[] disputes;
    private final ChainRouter router;
    private final Trimmer trimmer;
    private int front;
    private int qubitsUsed;
    private boolean exclusive;

    /**
     * Starts on a chip.
     *
     * @param sweep the working qubits in the order in which to fill them
     * @param free the qubits not yet taken, which the caller keeps up to date
     */
    SparseEmbedder(WorkingGraph graph, int[] sweep, boolean[] free) {
        this.graph = graph;
        this.sweep = sweep;
        this.free = free;
        prices = new int[graph.indexSpace()];
        users = new int[graph.indexSpace()];
        disputes = new int[graph.indexSpace()];
        router = new ChainRouter(graph, prices);
        trimmer = new Trimmer(graph);
    }

    /** Returns whether any open space is left to start a problem in. */
    boolean hasRoom() {
        while (front < sweep.length && !isOpen(sweep[front])) {
            front++;
        }
        return front < sweep.length;
    }

    /** Returns chains of free qubits, or nothing. After a failure the next attempt starts further on. */
    Optional<int[][]> embed(Couplings problem) {
        Arrays.fill(users, 0);
        Arrays.fill(disputes, 0);
        exclusive = false;
        Arrays.setAll(prices, this::price);
        int[][] chains = new int[problem.size()][];
        Arrays.fill(chains, UNPLACED);
        if (hasRoom() && new Attempt(problem, chains).succeeds()) {
            return Optional.of(trimmer.trimmed(chains, problem));
        }
        front += 2 * problem.size();
        return Optional.empty();
    }

    /** A qubit is open when it and nearly all its neighbours are unused. */
    private boolean isOpen(int qubit) {
        if (!free[qubit] || users[qubit] > 0) {
            return false;
        }
        int taken = 0;
        for (int neighbour : graph.neighbours(qubit)) {
            taken += free[neighbour] && users[neighbour] == 0 ? 0 : 1;
        }
        return 8 * taken < graph.neighbours(qubit).length;
    }

    private void use(int[] chain, int change) {
        qubitsUsed += change * chain.length;
        for (int qubit : chain) {
            users[qubit] += change;
            prices[qubit] = price(qubit);
        }
    }

    private int price(int qubit) {
        if (!free[qubit] || (exclusive && users[qubit] > 0)) {
            return ChainRouter.BLOCKED;
        }
        return exclusive ? 1 : (1 + disputes[qubit]) * (1 + OVERLAP_PRICE * users[qubit]);
    }

    private boolean overlaps(int[] chain) {
        for (int qubit : chain) {
            if (users[qubit] > 1) {
                return true;
            }
        }
        return false;
    }

    private final class Attempt {
        private final Couplings problem;
        private final int[][] chains;
        private final int[][] targets;
        private final int[] placed;
        private final int[] order;

        Attempt(Couplings problem, int[][] chains) {
            this.problem = problem;
            this.chains = chains;
            targets = new int[problem.size()][];
            placed = new int[problem.size()];
            order = placementOrder(problem);
        }

        boolean succeeds() {
            long limit = router.work() + (long) WORK_PER_VARIABLE * problem.size();
            for (int pass = 0; pass < MAX_PASSES; pass++) {
                for (int variable : order) {
                    // Now and then everything moves, to make room for the chains that are stuck.
                    boolean moves = pass % PASSES_PER_RESHUFFLE == 0 || overlaps(chains[variable]);
                    if (moves && (router.work() > limit || !reroute(variable))) {
                        return false;
                    }
                }
                if (!recordDisputes()) {
                    shorten();
                    return true;
                }
            }
            return false;
        }

        /** Tears a chain up, with the stubs that its neighbours had grown towards it, and routes it again. */
        private boolean reroute(int variable) {
            boolean wasPlaced = chains[variable].length > 0;
            replace(variable, UNPLACED);
            int count = 0;
            for (int k = problem.start(variable); k < problem.end(variable); k++) {
                int neighbour = problem.neighbour(k);
                if (chains[neighbour].length > 0) {
                    if (wasPlaced) {
                        replace(neighbour, trimmer.trimmed(chains, problem, neighbour));
                    }
                    placed[count] = neighbour;
                    targets[count++] = chains[neighbour];
                }
            }
            replace(variable, count > 0 ? router.route(targets, count) : seed(variable));
            for (int k = 0; k < count; k++) {
                replace(placed[k], targets[k]);
            }
            return chains[variable].length > 0;
        }

        private void replace(int variable, int[] chain) {
            use(chains[variable], -1);
            chains[variable] = chain;
            use(chain, 1);
        }

        /** Starts a connected part in open space. A variable with no neighbours can take any gap. */
        private int[] seed(int variable) {
            boolean alone = problem.degree(variable) == 0;
            for (int k = alone ? 0 : front; k < sweep.length; k++) {
                if (alone ? prices[sweep[k]] == 1 : isOpen(sweep[k])) {
                    return new int[] {sweep[k]};
                }
            }
            return UNPLACED;
        }

        private boolean recordDisputes() {
            boolean any = false;
            for (int[] chain : chains) {
                for (int qubit : chain) {
                    if (users[qubit] > 1) {
                        disputes[qubit]++;
                        any = true;
                    }
                }
                use(chain, 0);
            }
            return any;
        }

        /** Routes each chain once more over unused qubits only, and keeps the result if it takes no more of them. */
        private void shorten() {
            exclusive = true;
            Arrays.setAll(prices, SparseEmbedder.this::price);
            for (int variable : order) {
                int[][] before = chains.clone();
                int qubitsBefore = qubitsUsed;
                if (problem.degree(variable) > 0 && (!reroute(variable) || qubitsUsed > qubitsBefore)) {
                    replace(variable, before[variable]);
                    for (int k = problem.start(variable); k < problem.end(variable); k++) {
                        replace(problem.neighbour(k), before[problem.neighbour(k)]);
                    }
                }
            }
        }
    }

    /** Takes next the variable with most neighbours placed, and of those the one reached first: cycles close early. */
    private static int[] placementOrder(Couplings problem) {
        int size = problem.size();
        int[] order = new int[size];
        long[] priority = new long[size];
        for (int step = 0; step < size; step++) {
            int next = 0;
            for (int variable = 1; variable < size; variable++) {
                next = priority[variable] > priority[next] ? variable : next;
            }
            order[step] = next;
            priority[next] = Long.MIN_VALUE;
            for (int k = problem.start(next); k < problem.end(next); k++) {
                int neighbour = problem.neighbour(k);
                priority[neighbour] += priority[neighbour] == 0 ? 2L * size - step : size;
            }
        }
        return order;
    }
}
