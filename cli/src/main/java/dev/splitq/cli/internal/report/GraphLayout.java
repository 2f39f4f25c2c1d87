package dev.splitq.cli.internal.report;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Places a small graph's nodes so that their distances resemble the numbers of hops between them. It lowers the stress
 * by stochastic gradient descent, one pair at a time, in time and space quadratic in the nodes.
 */
final class GraphLayout {
    private static final int PASSES = 20;
    private static final double LAST_STEP = 0.05;

    private GraphLayout() {}

    /** Takes each node's neighbours, and fills {@code x} and {@code y}. */
    static void place(int[][] neighbours, double[] x, double[] y) {
        int size = neighbours.length;
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(x, node -> random.nextDouble());
        Arrays.setAll(y, node -> random.nextDouble());
        int[][] hops = new int[size][];
        Arrays.setAll(hops, node -> hopsFrom(node, neighbours));
        int diameter = Arrays.stream(hops).flatMapToInt(Arrays::stream).max().orElse(0);
        double apart = Math.max(2, diameter * 0.75);
        double firstStep = Math.pow(Math.max(apart, diameter), 2);
        int[] pairs = shuffledPairs(size, random);
        for (int pass = 0; pass < PASSES; pass++) {
            double step = firstStep * Math.pow(LAST_STEP / firstStep, pass / (PASSES - 1.0));
            for (int pair : pairs) {
                int distance = hops[pair / size][pair % size];
                relax(x, y, pair / size, pair % size, distance < 0 ? apart : distance, step);
            }
        }
    }

    private static void relax(double[] x, double[] y, int i, int j, double wanted, double step) {
        double dx = x[i] - x[j];
        double dy = y[i] - y[j];
        double actual = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double pull = Math.min(1, step / (wanted * wanted)) * (actual - wanted) / (2 * actual);
        x[i] -= pull * dx;
        y[i] -= pull * dy;
        x[j] += pull * dx;
        y[j] += pull * dy;
    }

    /** Gives -1 to the nodes that cannot be reached. */
    private static int[] hopsFrom(int source, int[][] neighbours) {
        int[] hops = new int[neighbours.length];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        int[] queue = new int[neighbours.length];
        queue[0] = source;
        for (int head = 0, tail = 1; head < tail && tail < queue.length; head++) {
            for (int next : neighbours[queue[head]]) {
                if (hops[next] < 0) {
                    hops[next] = hops[queue[head]] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return hops;
    }

    private static int[] shuffledPairs(int size, SplittableRandom random) {
        int[] pairs = new int[size * (size - 1) / 2];
        int count = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                int place = random.nextInt(count + 1);
                pairs[count++] = pairs[place];
                pairs[place] = i * size + j;
            }
        }
        return pairs;
    }
}
