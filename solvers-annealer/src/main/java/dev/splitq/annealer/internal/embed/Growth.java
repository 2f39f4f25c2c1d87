package dev.splitq.annealer.internal.embed;

import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.Queue;

/**
 * Grows the embedding of a sparse problem on a chip's free qubits, one variable at a time, and leaves out those that
 * would need long chains. Deterministic.
 *
 * <p>Chains are routed as by Cai, Macready and Roy, "A practical heuristic for finding graph minors" (2014). A new chain
 * may evict others, which are routed again, and as in McMurchie and Ebeling's PathFinder a qubit grows dearer each time
 * that it is fought over. If the evictions do not end soon they are undone, so the work for a variable is bounded.
 */
final class Growth {
    private static final int[] UNPLACED = {};

    /** What each used neighbour adds to a qubit's price. It spreads chains out, so that later ones find room. */
    private static final int CROWDING_PRICE = 1;

    private static final int EVICTION_PRICE = 5 * ChainRouter.BASE_PRICE;
    private static final int DISPUTE_PRICE = 2 * ChainRouter.BASE_PRICE;

    /**
     * A variable that is left out pins its neighbours, so a block ends before it is riddled with holes: when the failures
     * reach this number, of which one is forgiven for every so many successes.
     */
    private static final int PATIENCE = 12;

    private static final int SUCCESSES_PER_FAILURE = 8;

    /** What may be spent on one variable: neighbours to reach, qubits in a chain, chains routed again, and steps of each search. */
    private record Effort(int neighbours, int longestChain, int evictions, int reach) {}

    private static final Effort SHORT_CHAINS = new Effort(6, 6, 12, 70);
    private static final Effort EVERY_VARIABLE = new Effort(Integer.MAX_VALUE, 16, 60, 300);

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Change(int variable, int[] before) {}

    private final WorkingGraph graph;
    private final Couplings problem;
    private final boolean[] free;
    private final int[][] chains;
    private final int[] owners;
    private final int[] prices;
    private final ChainRouter router;
    private final Trimmer trimmer;
    private final Vacancies vacancies;
    private final Frontier frontier;
    private final Queue<Integer> homeless = new ArrayDeque<>();
    private final Deque<Change> changes = new ArrayDeque<>();
    private final Deque<Integer> disputed = new ArrayDeque<>();
    private final Effort effort;

    private Growth(WorkingGraph graph, Couplings problem, boolean[] free, Effort effort) {
        this.effort = effort;
        this.graph = graph;
        this.problem = problem;
        this.free = free;
        chains = new int[problem.size()][];
        Arrays.fill(chains, UNPLACED);
        owners = Chains.owners(graph, chains);
        prices = new int[graph.indexSpace()];
        for (int qubit : graph.qubits()) {
            prices[qubit] = free[qubit] ? ChainRouter.BASE_PRICE : ChainRouter.BLOCKED;
        }
        for (int qubit : graph.qubits()) {
            if (!free[qubit]) {
                crowd(qubit, 1);
            }
        }
        router = new ChainRouter(graph, prices);
        trimmer = new Trimmer(graph);
        vacancies = new Vacancies(graph);
        frontier = new Frontier(problem);
    }

    /** Returns short chains, of the qubits that {@code free} marks, for at most {@code limit} variables. */
    static int[][] part(WorkingGraph graph, Couplings problem, boolean[] free, int limit) {
        return new Growth(graph, problem, free, SHORT_CHAINS).grow(limit, PATIENCE);
    }

    /** Returns chains for all the variables, or nothing. */
    static Optional<int[][]> whole(WorkingGraph graph, Couplings problem, boolean[] free) {
        return Optional.of(new Growth(graph, problem, free, EVERY_VARIABLE).grow(problem.size(), 1))
                .filter(chains -> Chains.placed(chains).length == problem.size());
    }

    private int[][] grow(int limit, int patience) {
        int placed = 0;
        int strain = 0;
        for (int variable = frontier.next();
                variable != Frontier.NONE && placed < limit && strain < patience * SUCCESSES_PER_FAILURE;
                variable = frontier.next()) {
            if (frontier.placedNeighbours(variable) > effort.neighbours()) {
                continue;
            }
            if (insert(variable, limit - placed)) {
                frontier.placed(variable);
                placed++;
                strain = Math.max(0, strain - 1);
            } else {
                strain += SUCCESSES_PER_FAILURE;
            }
        }
        return trimmer.trimmed(chains, problem);
    }

    private boolean insert(int variable, int room) {
        boolean fits = frontier.placedNeighbours(variable) == 0
                ? seed(variable, frontier.reachableFrom(variable, room))
                : route(variable);
        for (int evictions = 0; fits && !homeless.isEmpty(); evictions++) {
            fits = evictions < effort.evictions() && route(homeless.remove());
        }
        while (!fits && !changes.isEmpty()) {
            Change change = changes.pop();
            assign(change.variable(), change.before());
        }
        while (!disputed.isEmpty()) {
            prices[disputed.pop()] -= DISPUTE_PRICE;
        }
        changes.clear();
        homeless.clear();
        return fits;
    }

    private boolean seed(int variable, int patchSize) {
        int qubit = vacancies.seedFor(patchSize, each -> free[each] && owners[each] == Chains.NOBODY);
        return qubit != Topology.NONE && claim(variable, new int[] {qubit});
    }

    private boolean route(int variable) {
        int[] neighbours = new int[problem.degree(variable)];
        int[][] targets = new int[neighbours.length][];
        int count = 0;
        for (int k = problem.start(variable); k < problem.end(variable); k++) {
            if (chains[problem.neighbour(k)].length > 0) {
                neighbours[count] = problem.neighbour(k);
                targets[count++] = chains[problem.neighbour(k)];
            }
        }
        if (count == 0) {
            return false;
        }
        int[] chain = router.route(targets, count, effort.reach());
        boolean fits = chain.length > 0 && claim(variable, chain);
        for (int k = 0; k < count && fits; k++) {
            int[] current = chains[neighbours[k]];
            fits = current.length == 0 || targets[k].length == current.length || claim(neighbours[k], targets[k]);
        }
        // Only now, since the neighbours' chains were taken as they stood.
        for (int evicted : homeless) {
            trimAround(evicted);
        }
        return fits;
    }

    /** Gives a variable a chain, and evicts whoever had any of its qubits. */
    private boolean claim(int variable, int[] chain) {
        if (chain.length > effort.longestChain()) {
            return false;
        }
        for (int qubit : chain) {
            int owner = owners[qubit];
            if (owner != Chains.NOBODY && owner != variable) {
                prices[qubit] += DISPUTE_PRICE;
                disputed.push(qubit);
                change(owner, UNPLACED);
                homeless.add(owner);
            }
        }
        change(variable, chain);
        return true;
    }

    /** Cuts off the stubs that a variable's neighbours had grown towards it. */
    private void trimAround(int variable) {
        for (int k = problem.start(variable); k < problem.end(variable); k++) {
            int neighbour = problem.neighbour(k);
            int[] trimmed = trimmer.trimmed(chains, problem, neighbour);
            if (trimmed.length < chains[neighbour].length) {
                change(neighbour, trimmed);
            }
        }
    }

    private void change(int variable, int[] chain) {
        changes.push(new Change(variable, chains[variable]));
        assign(variable, chain);
    }

    private void assign(int variable, int[] chain) {
        for (int qubit : chains[variable]) {
            owners[qubit] = Chains.NOBODY;
            prices[qubit] -= EVICTION_PRICE;
            crowd(qubit, -1);
        }
        chains[variable] = chain;
        for (int qubit : chain) {
            owners[qubit] = variable;
            prices[qubit] += EVICTION_PRICE;
            crowd(qubit, 1);
        }
    }

    private void crowd(int qubit, int change) {
        for (int neighbour : graph.neighbours(qubit)) {
            prices[neighbour] += free[neighbour] ? change * CROWDING_PRICE : 0;
        }
    }
}
