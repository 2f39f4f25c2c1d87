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
 * and a search's progress does not tell which is, so several share each call.
 */
public final class IndependentSetSearch implements Search {
    /** Cliques may expand into this many edges for each of their entries, beyond {@link #FREE_EDGES}. */
    private static final int MOST_EDGES_PER_ENTRY = 32;

    private static final int FREE_EDGES = 4_000_000;
    private static final double ROUNDING = 1e-9;

    /** Above this size, a set takes too long to build for a search by restarts. */
    private static final int LARGEST_RESTARTED_SET = 100;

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
        List<Candidate> found = new ArrayList<>();
        double work = call.work();
        found.add(plateaus.anneal(subsets.read(start), work / 4));
        boolean small = IntStream.of(found.get(0).state).sum() <= LARGEST_RESTARTED_SET;
        double share = 0.75 * work / (1 + (small ? 1 : 0) + (uniform ? 1 : 0));
        found.add(plateaus.tabu(found.get(0).state, share));
        if (uniform) {
            Candidate larger = new EdgeWeighting(neighbours, call).run(found.get(1).state, share);
            found.add(new Candidate(larger.state, larger.cost * weights[0]));
        }
        if (small) {
            found.add(plateaus.restarts(share));
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(candidate -> candidate.cost))
                .map(candidate -> subsets.setVariables(candidate.state))
                .toList();
    }
}
