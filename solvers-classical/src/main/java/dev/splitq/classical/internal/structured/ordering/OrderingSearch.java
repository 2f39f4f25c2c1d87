package dev.splitq.classical.internal.structured.ordering;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Orderings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Any objective over {@link Orderings}. A state lists each order's items, one order after another. */
public final class OrderingSearch implements Search {
    final int items;
    final Terms terms;

    /** For each item, where its order begins and ends in a state. */
    final int[] begins;

    final int[] ends;

    /** For each item and each of its order: their pair, or its complement if the other comes first where that is set. */
    private final int[][] pairs;

    private final int[] variables;

    public OrderingSearch(Orderings orderings, Bits bits) {
        items = orderings.start(orderings.count());
        variables = orderings.pairs();
        terms = new Terms(bits, variables, (first, second) -> false);
        begins = new int[items];
        ends = new int[items];
        for (int order = 0; order < orderings.count(); order++) {
            Arrays.fill(begins, orderings.start(order), orderings.start(order + 1), orderings.start(order));
            Arrays.fill(ends, orderings.start(order), orderings.start(order + 1), orderings.start(order + 1));
        }
        pairs = new int[items][];
        Arrays.setAll(pairs, item -> new int[ends[item] - begins[item]]);
        for (int pair = 0; pair < variables.length; pair++) {
            int first = orderings.first(variables[pair]);
            int second = orderings.second(variables[pair]);
            pairs[first][second - begins[first]] = pair;
            pairs[second][first - begins[first]] = ~pair;
        }
    }

    /** Returns the pair that is set if one item comes before another, or the complement of the pair that is then unset. */
    int before(int earlier, int later) {
        return pairs[earlier][later - begins[earlier]];
    }

    /** Returns the pairs that a state sets. */
    IntStream setPairs(int[] state) {
        return IntStream.range(0, items)
                .flatMap(at -> IntStream.range(at + 1, ends[at]).map(later -> before(state[at], state[later])))
                .filter(pair -> pair >= 0);
    }

    /** Returns the state with each order's items by ascending keys. */
    int[] sortedBy(double[] keys) {
        return IntStream.range(0, items)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(item -> begins[item]).thenComparingDouble(item -> keys[item]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        double[] predecessors = new double[items];
        Arrays.setAll(
                predecessors,
                item -> IntStream.range(begins[item], ends[item])
                        .filter(other -> other != item)
                        .map(other -> before(other, item))
                        .filter(pair -> pair >= 0 ? start[variables[pair]] : !start[variables[~pair]])
                        .count());
        return Memetic.run(new InsertionWalker(this, call), sortedBy(predecessors), call).stream()
                .map(state -> setPairs(state).map(pair -> variables[pair]).toArray())
                .toList();
    }
}
