package dev.splitq.internal.partition;

import java.util.Arrays;

/** Union-find with path halving. */
public final class DisjointSets {
    private final int[] parents;

    /** Puts each number below {@code size} in a set of its own. */
    public DisjointSets(int size) {
        parents = new int[size];
        Arrays.setAll(parents, i -> i);
    }

    /** Returns the element that stands for an element's set. */
    public int find(int element) {
        int i = element;
        while (parents[i] != i) {
            parents[i] = parents[parents[i]];
            i = parents[i];
        }
        return i;
    }

    /** Joins two sets. The first one's representative stays. */
    public void join(int first, int second) {
        parents[find(second)] = find(first);
    }
}
