package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import java.util.SplittableRandom;

/**
 * Simulated annealing of one replica at a time, with stored local fields, so that a sweep costs O(n) and O(degree) for each
 * flip. It is one small scalar loop, which is fast long before a new JVM has compiled the {@link Annealer}'s vector kernels.
 */
public final class SoloAnnealer {
    /** A unit of effort is one sweep of the {@link Annealer}, which moves about this many replicas. */
    private static final int SWEEPS_PER_EFFORT = 64;

    /** Several anneals of this length reach a ground state sooner than one long one. */
    private static final int SWEEPS_PER_ANNEAL = 256;

    /** So short an anneal gains nothing from the hottest part of the schedule. */
    private static final double HEAT = 0.7;

    private static final int FROZEN_SWEEPS = 3;

    private final Couplings couplings;
    private final byte[] spins;
    private final double[] fields;
    private final float[] variates = new float[Noise.WORDS];
    private double energy;

    private SoloAnnealer(Ising ising, byte[] start) {
        couplings = ising.couplings();
        spins = start.clone();
        fields = new double[spins.length];
        for (int i = 0; i < spins.length; i++) {
            fields[i] = ising.localField(i, spins);
        }
        Noise.fill(variates, 1);
    }

    /** Returns the best of the start and the ends of a series of anneals, each of which melts the last. */
    public static byte[] best(Ising ising, byte[] start, Hints hints) {
        SoloAnnealer chain = new SoloAnnealer(ising, start);
        SplittableRandom random = new SplittableRandom(hints.seed());
        double hottest = HEAT * Schedule.of(ising).hottest();
        byte[] best = start;
        double least = 0;
        for (long left = hints.effort() * SWEEPS_PER_EFFORT;
                left > 0 && !hints.deadline().expired();
                left -= SWEEPS_PER_ANNEAL) {
            chain.anneal(hottest, (int) Math.min(left, SWEEPS_PER_ANNEAL), random);
            if (chain.energy <= least) {
                least = chain.energy;
                best = chain.spins.clone();
            }
        }
        return best;
    }

    private void anneal(double hottest, int sweeps, SplittableRandom random) {
        for (int left = sweeps; left > -FROZEN_SWEEPS; left--) {
            sweep(hottest * Math.max(0, left) / sweeps, random.nextInt(), random.nextInt() | 1);
        }
    }

    /** Reads the variates from a random place, with an odd stride, which visits all of them. */
    private void sweep(double temperature, int offset, int stride) {
        for (int i = 0, at = offset; i < spins.length; i++, at += stride) {
            if (-2 * spins[i] * fields[i] < temperature * variates[at & (Noise.OFFSETS - 1)]) {
                flip(i);
            }
        }
    }

    private void flip(int spin) {
        spins[spin] = (byte) -spins[spin];
        double step = 2 * spins[spin];
        energy += step * fields[spin];
        for (int k = couplings.start(spin), end = couplings.end(spin); k < end; k++) {
            fields[couplings.neighbour(k)] += step * couplings.weight(k);
        }
    }
}
