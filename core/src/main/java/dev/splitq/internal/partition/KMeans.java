package dev.splitq.internal.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lloyd's k-means with a capacity for each cluster. A cluster that is too heavy raises its price until its least attached
 * points prefer another, which moves whole borders rather than scattered points. Each step takes O(n k^2) time.
 */
final class KMeans {
    private static final int MOST_STEPS = 15;
    private static final int MOST_BIDS = 40;

    private final double[][] points;
    private final int[] weights;
    private final long[] capacities;
    private final double[][] centres;
    private final float[][] distances;
    private final double[] prices;
    private final int[] labels;

    /** How much more each point's second choice costs than its first. */
    private final double[] regrets;

    private KMeans(double[][] points, int[] weights, long[] capacities) {
        this.points = points;
        this.weights = weights;
        this.capacities = capacities;
        centres = new double[capacities.length][];
        distances = new float[points.length][capacities.length];
        prices = new double[capacities.length];
        labels = new int[points.length];
        regrets = new double[points.length];
    }

    /** Returns each point's cluster, or -1 for a point that no cluster has room for. */
    static int[] cluster(double[][] points, int[] weights, long[] capacities) {
        KMeans means = new KMeans(points, weights, capacities);
        means.seed();
        for (int step = 0; step < MOST_STEPS && means.choose() > points.length / 500; step++) {
            means.recentre();
        }
        for (int bid = 0; bid < MOST_BIDS && means.raisePrices(); bid++) {
            means.choose();
            if (bid % 8 == 3) {
                means.recentre();
                means.choose();
            }
        }
        return means.settle();
    }

    /** Takes each centre as far as can be from the earlier ones. On the unit sphere no outlier can mislead this. */
    private void seed() {
        double[] nearest = new double[points.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        int farthest = 0;
        for (int c = 0; c < centres.length; c++) {
            centres[c] = points[farthest].clone();
            farthest = 0;
            for (int i = 0; i < points.length; i++) {
                distances[i][c] = distance(points[i], centres[c]);
                nearest[i] = Math.min(nearest[i], distances[i][c]);
                farthest = nearest[i] > nearest[farthest] ? i : farthest;
            }
        }
    }

    /** Gives each point its cheapest cluster, and returns how many moved. */
    private int choose() {
        int moved = 0;
        for (int i = 0; i < points.length; i++) {
            int best = 0;
            double first = Double.POSITIVE_INFINITY;
            double second = Double.POSITIVE_INFINITY;
            for (int c = 0; c < centres.length; c++) {
                double cost = distances[i][c] + prices[c];
                if (cost < first) {
                    second = first;
                    first = cost;
                    best = c;
                } else if (cost < second) {
                    second = cost;
                }
            }
            moved += labels[i] == best ? 0 : 1;
            labels[i] = best;
            regrets[i] = second - first;
        }
        return moved;
    }

    private void recentre() {
        double[][] sums = new double[centres.length][points[0].length];
        int[] counts = new int[centres.length];
        for (int i = 0; i < points.length; i++) {
            counts[labels[i]]++;
            for (int j = 0; j < points[i].length; j++) {
                sums[labels[i]][j] += points[i][j];
            }
        }
        for (int c = 0; c < centres.length; c++) {
            for (int j = 0; j < sums[c].length && counts[c] > 0; j++) {
                centres[c][j] = sums[c][j] / counts[c];
            }
        }
        for (int i = 0; i < points.length; i++) {
            for (int c = 0; c < centres.length; c++) {
                distances[i][c] = distance(points[i], centres[c]);
            }
        }
    }

    /** Raises the price of each cluster that is too heavy by what drives out its excess, and returns whether any was. */
    private boolean raisePrices() {
        long[] loads = new long[centres.length];
        List<List<Integer>> members = new ArrayList<>();
        Arrays.stream(capacities).forEach(capacity -> members.add(new ArrayList<>()));
        for (int i = 0; i < points.length; i++) {
            loads[labels[i]] += weights[i];
            members.get(labels[i]).add(i);
        }
        boolean raised = false;
        for (int c = 0; c < centres.length; c++) {
            if (loads[c] > capacities[c]) {
                double[] sorted = members.get(c).stream()
                        .mapToDouble(i -> regrets[i])
                        .sorted()
                        .toArray();
                prices[c] += sorted[(int) ((loads[c] - capacities[c]) * (sorted.length - 1) / loads[c])] + 1e-3;
                raised = true;
            }
        }
        return raised;
    }

    /** Enforces the capacities. Heavy points choose first, and then those with most to lose. */
    private int[] settle() {
        long[] room = capacities.clone();
        IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> -weights[i]).thenComparingDouble(i -> -regrets[i]))
                .forEachOrdered(i -> {
                    int best = -1;
                    for (int c = 0; c < room.length; c++) {
                        if (room[c] >= weights[i]
                                && (best < 0 || distances[i][c] + prices[c] < distances[i][best] + prices[best])) {
                            best = c;
                        }
                    }
                    labels[i] = best;
                    if (best >= 0) {
                        room[best] -= weights[i];
                    }
                });
        return labels;
    }

    private static float distance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += (first[j] - second[j]) * (first[j] - second[j]);
        }
        return (float) sum;
    }
}
