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
    private static final int[] UNPLACED = {};

    private final WorkingGraph graph;
    private final int[] sweep;
    private final boolean[] free;
    private final int[] prices;
    private final int[] users;
    private final int[] disputes;
    private final ChainRouter router;
    private int front;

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
        Arrays.setAll(prices, qubit -> free[qubit] ? 1 : ChainRouter.BLOCKED);
        int[][] chains = new int[problem.size()][];
        Arrays.fill(chains, UNPLACED);
        if (hasRoom() && new Attempt(problem, chains).succeeds()) {
            return Optional.of(Chains.trimmed(graph, chains, problem));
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
        for (int qubit : chain) {
            users[qubit] += change;
            prices[qubit] = (1 + disputes[qubit]) * (1 + OVERLAP_PRICE * users[qubit]);
        }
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
        private final int[] order;

        Attempt(Couplings problem, int[][] chains) {
            this.problem = problem;
            this.chains = chains;
            targets = new int[problem.size()][];
            order = placementOrder(problem);
        }

        boolean succeeds() {
            long limit = router.work() + (long) WORK_PER_VARIABLE * problem.size();
            for (int pass = 0; pass < MAX_PASSES; pass++) {
                for (int variable : order) {
                    // Now and then everything moves, to make room for the chains that are stuck.
                    boolean moves = pass % 4 == 0 || overlaps(chains[variable]);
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

        private boolean reroute(int variable) {
            use(chains[variable], -1);
            chains[variable] = route(variable);
            use(chains[variable], 1);
            return chains[variable].length > 0;
        }

        private int[] route(int variable) {
            int count = 0;
            for (int k = problem.start(variable); k < problem.end(variable); k++) {
                if (chains[problem.neighbour(k)].length > 0) {
                    targets[count++] = chains[problem.neighbour(k)];
                }
            }
            if (count > 0) {
                return router.route(targets, count);
            }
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

        private void shorten() {
            Arrays.setAll(prices, qubit -> free[qubit] && users[qubit] == 0 ? 1 : ChainRouter.BLOCKED);
            for (int variable : order) {
                if (chains[variable].length > 1) {
                    price(chains[variable], 1);
                    int[] other = route(variable);
                    if (other.length > 0 && other.length <= chains[variable].length) {
                        chains[variable] = other;
                    }
                    price(chains[variable], ChainRouter.BLOCKED);
                }
            }
            Arrays.fill(users, 0);
        }

        private void price(int[] chain, int price) {
            for (int qubit : chain) {
                prices[qubit] = price;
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
