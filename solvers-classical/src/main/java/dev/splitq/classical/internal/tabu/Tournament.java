package dev.splitq.classical.internal.tabu;

import java.util.Arrays;

/** Keeps the index of the least of n keys. A change costs O(log n) at worst, and O(1) for a typical key. */
final class Tournament {
    private final int size;
    private final double[] keys;
    private final int[] winners;

    /** Starts with every key infinite. */
    Tournament(int size) {
        this.size = size;
        keys = new double[2 * size];
        winners = new int[2 * size];
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
        for (int node = 2 * size - 1; node > 0; node--) {
            winners[node] = node >= size ? node - size : winners[2 * node];
        }
    }

    int winner() {
        return winners[1];
    }

    void set(int index, double key) {
        int node = size + index;
        keys[node] = key;
        while (node > 1) {
            int better = keys[node ^ 1] < keys[node] ? node ^ 1 : node;
            node >>= 1;
            if (winners[node] == winners[better] && winners[node] != index) {
                return;
            }
            winners[node] = winners[better];
            keys[node] = keys[better];
        }
    }
}
