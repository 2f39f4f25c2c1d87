package dev.splitq.internal.structure;

import dev.splitq.internal.evaluator.IndexSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tightens counts to the one-hot rows that several inequalities imply together. */
final class Implications {
    private Implications() {}

    /** "At least one" of bits that all conflict with each other is exactly one. */
    static void closeCovers(List<Count> counts, Conflicts conflicts, int variables) {
        IndexSet around = new IndexSet(variables);
        long left = conflicts.allowance();
        for (Count count : counts) {
            boolean clique = count.min == 1 && count.max > 1;
            for (int k = 0; clique && k < count.bits.length; k++) {
                int bit = count.bits[k];
                left -= left > 0 ? conflicts.neighbours(bit, around) : 0;
                clique = left > 0;
                for (int j = 0; clique && j < k; j++) {
                    clique = around.contains(count.bits[j]);
                }
            }
            if (clique) {
                count.tighten(1, 1);
            }
        }
    }

    /** Where k sets of "at most one" cover bits of which k must be set, each of them has exactly one. */
    static void fillCliques(List<Count> counts, int variables) {
        List<Count> cliques = new ArrayList<>(
                counts.stream().filter(c -> c.max == 1 && c.isUnclaimed()).toList());
        if (cliques.stream().noneMatch(Count::isAtMostOne)) {
            return;
        }
        cliques.sort(Comparator.comparingInt(c -> -c.bits.length));
        Incidence incidence =
                new Incidence(variables, cliques.stream().map(c -> c.bits).toList());
        IndexSet uncovered = new IndexSet(variables);
        for (Count total : counts) {
            if (total.min > 1) {
                List<Count> cover = cover(total, cliques, incidence, uncovered);
                if (cover.size() == total.min) {
                    cover.forEach(clique -> clique.tighten(1, 1));
                }
            }
        }
    }

    /** Returns cliques that partition a count's bits, taking each bit's largest, or none. */
    private static List<Count> cover(Count total, List<Count> cliques, Incidence incidence, IndexSet uncovered) {
        uncovered.clear();
        for (int bit : total.bits) {
            uncovered.add(bit);
        }
        List<Count> cover = new ArrayList<>();
        while (!uncovered.isEmpty()) {
            Count next = null;
            int bit = uncovered.get(0);
            for (int k = 0; next == null && k < Math.min(2, incidence.degree(bit)); k++) {
                Count clique = cliques.get(incidence.set(bit, k));
                next = holdsAll(uncovered, clique.bits) ? clique : null;
            }
            if (next == null) {
                return List.of();
            }
            cover.add(next);
            for (int member : next.bits) {
                uncovered.remove(member);
            }
        }
        return cover;
    }

    private static boolean holdsAll(IndexSet set, int[] bits) {
        for (int bit : bits) {
            if (!set.contains(bit)) {
                return false;
            }
        }
        return true;
    }
}
