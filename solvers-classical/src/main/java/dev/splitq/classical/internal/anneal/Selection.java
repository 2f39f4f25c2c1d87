package dev.splitq.classical.internal.anneal;

import java.util.Arrays;

/**
 * Replaces the worst replicas by copies of the best. Replicas are judged by their energy averaged over time, because a
 * single reading is mostly thermal noise.
 */
final class Selection {
    static int STEPS = Integer.getInteger("steps", 300);
    static int KILL = Integer.getInteger("kill", 8);
    static int EVERY = Integer.getInteger("every", 24);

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
    void advance(double progress, int sweeps, double temperature) {
        sweepsSinceReading += sweeps;
        if (sweepsSinceReading < EVERY) {
            return;
        }
        sweepsSinceReading = 0;
        replicas.addEnergies(energies);
        if (++readings < 2 || progress - lastProgress < 1.0 / STEPS) {
            return;
        }
        int[] order = sorted();
        for (int k = 0; k < order.length * KILL / 64; k++) {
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
