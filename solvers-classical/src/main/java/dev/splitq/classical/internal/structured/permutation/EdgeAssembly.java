package dev.splitq.classical.internal.structured.permutation;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Nagata's edge assembly crossover, for directed tours. The links in which two tours differ form cycles that alternate
 * between them. The child is the first tour with some of those cycles from the second, and with the rings that result joined
 * as cheaply as possible. It takes O(n^2) at worst.
 */
final class EdgeAssembly {
    private EdgeAssembly() {}

    static int[] cross(int[] first, int[] second, double[][] distances, SplittableRandom random) {
        int size = first.length;
        int[] next = new int[size];
        int[] secondPrevious = new int[size];
        for (int t = 0; t < size; t++) {
            next[first[t]] = first[(t + 1) % size];
            secondPrevious[second[(t + 1) % size]] = second[t];
        }
        int[] child = next.clone();
        boolean[] seen = new boolean[size];
        for (int start = 0; start < size; start++) {
            boolean inherited = random.nextBoolean();
            for (int place = start; !seen[place]; place = secondPrevious[next[place]]) {
                seen[place] = true;
                if (inherited) {
                    child[secondPrevious[next[place]]] = next[place];
                }
            }
        }
        boolean[] inside = new boolean[size];
        while (markShortestRing(child, inside) < size) {
            join(child, inside, distances);
        }
        int[] order = new int[size];
        for (int t = 1; t < size; t++) {
            order[t] = child[order[t - 1]];
        }
        return order;
    }

    /** Marks the places of the ring that has fewest, and returns their number. */
    private static int markShortestRing(int[] next, boolean[] inside) {
        Arrays.fill(inside, false);
        int shortest = 0;
        int fewest = Integer.MAX_VALUE;
        for (int start = 0; start < next.length; start++) {
            int count = mark(start, next, inside);
            if (count > 0 && count < fewest) {
                fewest = count;
                shortest = start;
            }
        }
        Arrays.fill(inside, false);
        return mark(shortest, next, inside);
    }

    private static int mark(int start, int[] next, boolean[] marks) {
        int count = 0;
        for (int place = start; !marks[place]; place = next[place]) {
            marks[place] = true;
            count++;
        }
        return count;
    }

    /** Two places of different rings join them by exchanging their successors. */
    private static void join(int[] next, boolean[] inside, double[][] distances) {
        double least = Double.POSITIVE_INFINITY;
        int from = -1;
        int to = -1;
        for (int a = 0; a < next.length; a++) {
            for (int b = 0; inside[a] && b < next.length; b++) {
                double change =
                        distances[a][next[b]] + distances[b][next[a]] - distances[a][next[a]] - distances[b][next[b]];
                if (!inside[b] && change < least) {
                    least = change;
                    from = a;
                    to = b;
                }
            }
        }
        int successor = next[from];
        next[from] = next[to];
        next[to] = successor;
    }
}
