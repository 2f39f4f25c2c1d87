package dev.splitq.classical.internal.anneal;

import java.util.Arrays;

/**
 * Replaces the worst replicas by copies of the best. Replicas are judged by their energy averaged over time, because a
 * single reading is mostly thermal noise.
 */
final class Selection {
    private static final int MOST_STEPS = 300;

    /** Each step replaces one replica in this many. */
    private static final int REPLACED_ONE_IN = 8;

    /** A reading costs about four sweeps. */
    private static final int SWEEPS_PER_READING = 24;

    private final Replicas replicas;
    private final double[] energies;
    private int sweepsSinceReading;
    private int readings;
    private double lastProgress;

    Selection(Replicas replicas) {
        this.replicas = replicas;
        this.energies = new double[replicas.count()];
    }

    /** Takes note of some sweeps, and measures or selects when that is due. */
    void advance(double progress, int sweeps) {
        sweepsSinceReading += sweeps;
        if (sweepsSinceReading < SWEEPS_PER_READING) {
            return;
        }
        sweepsSinceReading = 0;
        replicas.addEnergies(energies);
        if (++readings < 2 || progress - lastProgress < 1.0 / MOST_STEPS) {
            return;
        }
        int[] order = sorted();
        for (int k = 0; k < order.length / REPLACED_ONE_IN; k++) {
            replicas.copy(order[k], order[order.length - 1 - k]);
        }
        Arrays.fill(energies, 0);
        readings = 0;
        lastProgress = progress;
    }

    /** Returns the replicas by their energy now, the lowest first. */
    int[] ranking() {
        Arrays.fill(energies, 0);
        replicas.addEnergies(energies);
        return sorted();
    }

    private int[] sorted() {
        int[] order = new int[energies.length];
        for (int next = 0; next < order.length; next++) {
            int at = next;
            for (; at > 0 && energies[order[at - 1]] > energies[next]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = next;
        }
        return order;
    }
}
