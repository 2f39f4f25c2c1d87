package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Conflicts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A linear objective under conflicts alone: the heaviest independent set of a graph. No one method is best on all graphs,
 * so each gets a trial, and those that tie for the best set share the rest of a call.
 */
public final class IndependentSetSearch implements Search {
    /** Cliques may expand into this many edges for each of their entries, beyond {@link #FREE_EDGES}. */
    private static final int MOST_EDGES_PER_ENTRY = 32;

    private static final int FREE_EDGES = 4_000_000;
    private static final double ROUNDING = 1e-9;

    /** The share of a call that each method's trial takes. */
    private static final double TRIAL_SHARE = 0.07;

    /** Weighted and sparse graphs want frequent kicks, and those with hidden or regular optima rare ones. */
    private static final int FREQUENT_KICKS = 200;

    private static final int RARE_KICKS = 5000;

    /** Restarts are the weakest method, so where they tie the others have stalled, and they get this many shares. */
    private static final int RESTART_SHARES = 5;

    private interface Method {
        Candidate search(int[] start, double work);
    }

    private final Subsets subsets;
    private final int[][] neighbours;
    private final double[] weights;
    private final boolean uniform;

    private IndependentSetSearch(Subsets subsets, Conflicts conflicts, int variables) {
        this.subsets = subsets;
        weights = Arrays.stream(subsets.terms.linear).map(cost -> -cost).toArray();
        uniform = Arrays.stream(weights).allMatch(weight -> Math.abs(weight - weights[0]) <= ROUNDING * weight);
        int[] items = new int[variables];
        Arrays.fill(items, -1);
        for (int i = 0; i < subsets.size; i++) {
            items[subsets.variables[i]] = i;
        }
        IndexSet around = new IndexSet(variables);
        neighbours = new int[subsets.size][];
        for (int i = 0; i < subsets.size; i++) {
            conflicts.neighbours(subsets.variables[i], around);
            int[] list = new int[around.size()];
            int count = 0;
            for (int k = 0; k < list.length; k++) {
                list[count] = items[around.get(k)];
                count += list[count] >= 0 ? 1 : 0;
            }
            neighbours[i] = Arrays.copyOf(list, count);
            Arrays.sort(neighbours[i]);
        }
    }

    /** Lays out conflicts under a linear objective, unless their cliques hold too many edges. A bit that gains nothing stays unset. */
    public static Optional<Search> of(Conflicts conflicts, Bits bits) {
        long spare = FREE_EDGES;
        for (int set = 0; set < conflicts.count(); set++) {
            long size = conflicts.variables(set).length;
            spare += size * (MOST_EDGES_PER_ENTRY - size / 2);
        }
        int[] gainful = Arrays.stream(Subsets.allBits(bits))
                .filter(v -> bits.cost(v) < 0)
                .toArray();
        return spare < 0 || gainful.length == 0
                ? Optional.empty()
                : Optional.of(new IndependentSetSearch(new Subsets(bits, gainful), conflicts, bits.size()));
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        IndependentSet set = new IndependentSet(neighbours, weights, call.meter());
        PlateauSearch plateaus = new PlateauSearch(set, uniform, call);
        Method restarts = (from, work) -> plateaus.restarts(work);
        List<Method> methods = new ArrayList<>(List.of(
                (from, work) -> plateaus.tabu(from, FREQUENT_KICKS, work),
                (from, work) -> plateaus.tabu(from, RARE_KICKS, work),
                restarts));
        if (uniform) {
            methods.add((from, work) -> new EdgeWeighting(neighbours, call).run(from, work));
        }
        set.restart(subsets.read(start));
        int[] first = set.best.candidate().state;
        List<int[]> found = new ArrayList<>();
        methods.forEach(method -> found.add(method.search(first, TRIAL_SHARE * call.work()).state));
        double heaviest = found.stream().mapToDouble(this::weight).max().orElseThrow();
        int[] leaders = IntStream.range(0, methods.size())
                .filter(m -> weight(found.get(m)) >= (1 - ROUNDING) * heaviest)
                .toArray();
        int[] shares = Arrays.stream(leaders)
                .map(m -> methods.get(m).equals(restarts) ? RESTART_SHARES : 1)
                .toArray();
        double share = (1 - TRIAL_SHARE * methods.size())
                * call.work()
                / Arrays.stream(shares).sum();
        for (int k = 0; k < leaders.length; k++) {
            found.add(methods.get(leaders[k]).search(found.get(leaders[k]), shares[k] * share).state);
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(state -> -weight(state)))
                .map(subsets::setVariables)
                .toList();
    }

    private double weight(int[] state) {
        return IntStream.range(0, state.length)
                .mapToDouble(i -> state[i] * weights[i])
                .sum();
    }
}
