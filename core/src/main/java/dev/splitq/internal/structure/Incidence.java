package dev.splitq.internal.structure;

import java.util.Arrays;
import java.util.List;

/** For each variable, the sets of a list that hold it, in the list's order. */
final class Incidence {
    private final int[] starts;
    private final int[] sets;

    Incidence(int variables, List<int[]> members) {
        starts = new int[variables + 1];
        for (int[] set : members) {
            for (int v : set) {
                starts[v + 1]++;
            }
        }
        for (int v = 0; v < variables; v++) {
            starts[v + 1] += starts[v];
        }
        sets = new int[starts[variables]];
        int[] next = Arrays.copyOf(starts, variables);
        for (int s = 0; s < members.size(); s++) {
            for (int v : members.get(s)) {
                sets[next[v]++] = s;
            }
        }
    }

    /** Returns the number of sets that hold a variable. */
    int degree(int variable) {
        return starts[variable + 1] - starts[variable];
    }

    /** Returns the index of the k-th set that holds a variable. */
    int set(int variable, int k) {
        return sets[starts[variable] + k];
    }

    int entries() {
        return sets.length;
    }
}
