package dev.splitq.classical.internal.anneal;

import java.util.List;

/** Copies of one model's spins that take Metropolis steps together. They start at random. Not thread-safe. */
interface Replicas {
    int count();

    /** Offers a flip to every spin of every replica, {@code sweeps} times over. */
    void sweep(double temperature, int sweeps);

    /** Adds each replica's energy to {@code totals}, up to a constant that is the same for all. */
    void addEnergies(double[] totals);

    /** Makes one replica a copy of another. */
    void copy(int from, int to);

    /** Returns the spins of the given replicas. */
    List<byte[]> spins(int[] replicas);
}
