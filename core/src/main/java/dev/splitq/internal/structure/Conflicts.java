package dev.splitq.internal.structure;

import dev.splitq.internal.evaluator.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sets of bits of which at most one is set, most often pairs. A large set is never expanded into its pairs, so the memory
 * is linear in the rows. Immutable.
 */
public final class Conflicts {
    static final Conflicts NONE = new Conflicts(0, List.of());

    /** A search through the conflicts may visit each entry about this often, and so stays linear. */
    private static final int VISITS_PER_ENTRY = 64;

    final List<int[]> sets;
    private final int variables;
    private final Incidence incidence;

    Conflicts(int variables, List<int[]> sets) {
        this.variables = sets.isEmpty() ? 0 : variables;
        this.sets = sets;
        incidence = new Incidence(this.variables, sets);
    }

    /** Returns the number of sets. */
    public int count() {
        return sets.size();
    }

    /** Returns the variables of a set, in ascending order. */
    public int[] variables(int set) {
        return sets.get(set).clone();
    }

    /** Returns whether a variable is in any conflict. */
    public boolean involves(int variable) {
        return variable < variables && incidence.degree(variable) > 0;
    }

    /** Replaces the contents of {@code into} by the variables that conflict with one, and returns the entries visited. */
    public int neighbours(int variable, IndexSet into) {
        into.clear();
        int visited = 0;
        for (int k = 0; variable < variables && k < incidence.degree(variable); k++) {
            int[] set = sets.get(incidence.set(variable, k));
            visited += set.length;
            for (int other : set) {
                into.add(other);
            }
        }
        into.remove(variable);
        return visited;
    }

    /** Returns how many entries a search through the conflicts may visit. */
    long allowance() {
        return (long) VISITS_PER_ENTRY * incidence.entries();
    }

    /**
     * Returns disjoint cliques of three or more variables that all conflict with each other, whether one row says so or
     * many. They are grown greedily, anew in each call, and in time linear in the rows.
     */
    public List<int[]> cliques() {
        List<int[]> cliques = new ArrayList<>();
        boolean[] taken = new boolean[variables];
        int[] shared = new int[variables];
        IndexSet candidates = new IndexSet(variables);
        IndexSet around = new IndexSet(variables);
        long left = allowance();
        for (int seed = 0; seed < variables && left > 0; seed++) {
            if (taken[seed]) {
                continue;
            }
            left -= neighbours(seed, candidates);
            for (int k = candidates.size() - 1; k >= 0; k--) {
                if (taken[candidates.get(k)]) {
                    candidates.remove(candidates.get(k));
                }
            }
            // Those that share most neighbours with the seed are the likeliest members of a large clique.
            for (int k = 0; k < candidates.size() && left > 0; k++) {
                left -= neighbours(candidates.get(k), around);
                shared[candidates.get(k)] = overlap(around, candidates);
            }
            int[] clique = new int[candidates.size() + 1];
            int size = 0;
            for (int next = seed; next >= 0 && left > 0; next = keepNeighbours(candidates, around, shared)) {
                clique[size++] = next;
                taken[next] = true;
                left -= neighbours(next, around);
            }
            if (size > 2) {
                Arrays.sort(clique, 0, size);
                cliques.add(Arrays.copyOf(clique, size));
            }
        }
        return cliques;
    }

    private static int overlap(IndexSet some, IndexSet others) {
        int count = 0;
        for (int k = 0; k < some.size(); k++) {
            count += others.contains(some.get(k)) ? 1 : 0;
        }
        return count;
    }

    /** Drops the candidates that are not neighbours, and returns the best of the rest, or -1. */
    private static int keepNeighbours(IndexSet candidates, IndexSet neighbours, int[] scores) {
        int best = -1;
        for (int k = candidates.size() - 1; k >= 0; k--) {
            int candidate = candidates.get(k);
            if (!neighbours.contains(candidate)) {
                candidates.remove(candidate);
            } else if (best < 0 || scores[candidate] > scores[best]) {
                best = candidate;
            }
        }
        return best;
    }
}
