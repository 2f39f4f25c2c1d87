package dev.splitq.internal.structure.routes;

import dev.splitq.internal.linear.MixedRows.Row;
import dev.splitq.internal.linear.MixedRows.Term;
import dev.splitq.internal.partition.DisjointSets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Works out which stops each binary joins. A stop is known by its potentials, which are earlier in one precedence and later
 * in another. Arcs without a precedence take their ends from the degree rows, and an end that is still unknown is the depot.
 */
final class Network {
    static final int DEPOT = 0;
    static final int UNKNOWN = -1;

    /** For each binary, the node that it leaves and the one that it enters. */
    final int[] tails;

    final int[] heads;

    /** For each potential, its stop, or else the depot. */
    final int[] owners;

    private int nodes = 1;

    Network(int size, List<Precedence> precedences, List<Row> degreeRows) {
        tails = unknown(size);
        heads = unknown(size);
        owners = new int[size];
        List<Precedence> linking = precedences.stream()
                .filter(each -> each.earlier() != Precedence.ZERO && each.later() != Precedence.ZERO)
                .toList();
        numberStops(linking);
        for (Precedence each : linking) {
            tails[each.arc()] = owners[each.earlier()];
            heads[each.arc()] = owners[each.later()];
        }
        // The first pass may give a row with too few known arcs the ones that it needs.
        for (int pass = 0; pass < 2; pass++) {
            degreeRows.forEach(row -> groups(row).values().forEach(this::spreadEnds));
        }
        for (int v = 0; v < size; v++) {
            if (tails[v] != UNKNOWN || heads[v] != UNKNOWN) {
                tails[v] = Math.max(DEPOT, tails[v]);
                heads[v] = Math.max(DEPOT, heads[v]);
            }
        }
    }

    /** Returns the number of stops, plus one for the depot. */
    int nodes() {
        return nodes;
    }

    boolean isArc(int variable) {
        return tails[variable] != heads[variable];
    }

    /** Returns whether two binaries join the same nodes, one in each direction. */
    boolean areOpposite(List<Term> pair) {
        int there = pair.get(0).variable();
        int back = pair.get(1).variable();
        return isArc(there) && tails[there] == heads[back] && heads[there] == tails[back];
    }

    boolean hasParallelArcs() {
        BitSet taken = new BitSet();
        IntStream.range(0, tails.length).filter(this::isArc).forEach(arc -> taken.set(tails[arc] * nodes + heads[arc]));
        return taken.cardinality()
                < IntStream.range(0, tails.length).filter(this::isArc).count();
    }

    /** Returns a row's binaries by their coefficient. */
    static Map<Double, List<Integer>> groups(Row row) {
        return row.binaries().stream()
                .collect(Collectors.groupingBy(
                        Term::coefficient, TreeMap::new, Collectors.mapping(Term::variable, Collectors.toList())));
    }

    /** Returns the one node that is the end of all these arcs whose end is known, or {@link #UNKNOWN}. */
    static int commonEnd(List<Integer> arcs, int[] ends) {
        int[] distinct = arcs.stream()
                .mapToInt(arc -> ends[arc])
                .filter(end -> end != UNKNOWN)
                .distinct()
                .limit(2)
                .toArray();
        return distinct.length == 1 ? distinct[0] : UNKNOWN;
    }

    /** Two precedences of one arc, such as for the load and the time, show which potentials belong to one stop. */
    private void numberStops(List<Precedence> linking) {
        BitSet leaves = new BitSet();
        BitSet entered = new BitSet();
        DisjointSets stops = new DisjointSets(owners.length);
        Map<Integer, Precedence> firstOfArc = new HashMap<>();
        linking.forEach(each -> leaves.set(each.earlier()));
        linking.forEach(each -> entered.set(each.later()));
        entered.and(leaves);
        for (Precedence each : linking) {
            Precedence first = firstOfArc.computeIfAbsent(each.arc(), arc -> each);
            stops.join(first.earlier(), each.earlier());
            stops.join(first.later(), each.later());
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        entered.stream().forEach(potential -> numbers.computeIfAbsent(stops.find(potential), root -> nodes++));
        Arrays.setAll(owners, potential -> numbers.getOrDefault(stops.find(potential), DEPOT));
    }

    private void spreadEnds(List<Integer> arcs) {
        for (int[] ends : List.of(tails, heads)) {
            int node = commonEnd(arcs, ends);
            if (node != UNKNOWN
                    && arcs.stream().filter(arc -> ends[arc] == node).count() > 1) {
                arcs.forEach(arc -> ends[arc] = node);
            }
        }
    }

    private static int[] unknown(int size) {
        int[] ends = new int[size];
        Arrays.fill(ends, UNKNOWN);
        return ends;
    }
}
