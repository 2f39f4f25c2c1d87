package dev.splitq.internal.structure;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds a model's {@link Structure} from its rows and terms alone, in time near-linear in their number. */
public final class Analysis {
    private final Bits bits;
    private final Rows rows;
    private final int[] groupOf;

    private Analysis(Model model) {
        bits = new Bits(model);
        rows = new Rows(bits);
        groupOf = new int[model.size()];
        Arrays.fill(groupOf, -1);
    }

    /** Analyses a model of either sense. It is deterministic, but gives {@link Structure#NONE} if time runs out. */
    public static Structure of(Model model, Deadline deadline) {
        return deadline.expired() ? Structure.NONE : new Analysis(model).run(deadline);
    }

    private Structure run(Deadline deadline) {
        if (rows.counts.stream().anyMatch(count -> count.min == 1 && count.max > 1)) {
            List<int[]> cliques = new ArrayList<>(rows.pairs);
            rows.counts.stream().filter(count -> count.max == 1).forEach(count -> cliques.add(count.bits));
            Implications.closeCovers(rows.counts, new Conflicts(bits.size(), cliques), bits.size());
        }
        Implications.fillCliques(rows.counts, bits.size());
        if (deadline.expired()) {
            return Structure.NONE;
        }
        int[] places = groupOf.clone();
        Meter meter = new Meter(deadline);
        List<Permutation> permutations = Grids.claim(rows.counts, bits.size()).stream()
                .map(cells -> Permutation.of(cells, bits, places, meter))
                .toList();
        List<Group> groups = claimGroups(permutations);
        Conflicts conflicts = claimConflicts();
        List<Cardinality> cardinalities = rows.counts.stream()
                .filter(Count::isUnclaimed)
                .map(count -> new Cardinality(count.bits, count.min, count.max))
                .toList();
        rows.counts.forEach(count -> count.rows.forEach(row -> rows.roles[row] = count.role));
        if (deadline.expired()) {
            return Structure.NONE;
        }
        List<int[]> shared = new ArrayList<>(conflicts.sets);
        cardinalities.forEach(cardinality -> shared.add(cardinality.bits));
        rows.capacities.forEach(capacity -> shared.add(capacity.bits));
        var parts = new Structure.Parts(groups, permutations, cardinalities, List.copyOf(rows.capacities), conflicts);
        boolean cut = cardinalities.size() == 1 && cardinalities.get(0).splitsGraph(bits);
        return new Structure(parts, bits.model, rows.roles, groupOf, Labels.of(bits, groups, groupOf, shared), cut);
    }

    /** Takes disjoint one-hot counts outside the permutations, the short ones first so that they are many. */
    private List<Group> claimGroups(List<Permutation> permutations) {
        boolean[] taken = new boolean[bits.size()];
        permutations.forEach(
                permutation -> Arrays.stream(permutation.variables()).forEach(bit -> taken[bit] = true));
        List<Count> oneHot = rows.counts.stream()
                .filter(count -> count.isUnclaimed() && count.isOneHot())
                .sorted(Comparator.comparingInt(count -> count.bits.length))
                .toList();
        for (Count count : oneHot) {
            if (Arrays.stream(count.bits).noneMatch(bit -> taken[bit])) {
                count.role = Role.GROUP;
                Arrays.stream(count.bits).forEach(bit -> taken[bit] = true);
            }
        }
        List<Group> groups = new ArrayList<>();
        for (Count count : rows.counts) {
            if (count.role == Role.GROUP) {
                for (int bit : count.bits) {
                    groupOf[bit] = groups.size();
                }
                groups.add(new Group(count.bits));
            }
        }
        return List.copyOf(groups);
    }

    private Conflicts claimConflicts() {
        List<int[]> sets = new ArrayList<>(rows.pairs);
        List<int[]> lines = new ArrayList<>();
        for (Count count : rows.counts) {
            if (!count.isUnclaimed()) {
                lines.add(count.bits);
            } else if (count.isAtMostOne()) {
                count.role = Role.CONFLICT;
                sets.add(count.bits);
            }
        }
        if (!sets.isEmpty() && !lines.isEmpty()) {
            Incidence incidence = new Incidence(bits.size(), lines);
            sets.removeIf(set -> liesInOneLine(set, lines, incidence));
        }
        return new Conflicts(bits.size(), sets);
    }

    private static boolean liesInOneLine(int[] set, List<int[]> lines, Incidence incidence) {
        for (int k = 0; k < incidence.degree(set[0]); k++) {
            int[] line = lines.get(incidence.set(set[0], k));
            if (Arrays.stream(set).allMatch(bit -> Arrays.binarySearch(line, bit) >= 0)) {
                return true;
            }
        }
        return false;
    }
}
