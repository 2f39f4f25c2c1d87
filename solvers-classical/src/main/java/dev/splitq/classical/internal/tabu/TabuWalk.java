package dev.splitq.classical.internal.tabu;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The state of a one-flip tabu search. Dense models scan for the best flip in O(n); sparse ones keep it in a
 * tournament, so that a step costs O(degree + log n).
 */
final class TabuWalk {
    /** Well above the longest tenure. */
    static final int CALENDAR = 1 << 11;

    private static final int SCAN_STEPS_PER_UPDATE = 12;

    private final Couplings couplings;
    private final SplittableRandom random;
    private final byte[] spins;
    private final double[] fields;
    private final double[] changes;
    private final long[] freeAt;
    private final double noise;
    private final @Nullable Tournament tournament;
    /** The spin that is released at each step, plus one. A release that finds its step taken is put off. */
    private final int[] calendar;

    private long clock;
    private double energy;

    TabuWalk(Ising ising, byte[] start, SplittableRandom random) {
        int size = ising.size();
        this.random = random;
        couplings = ising.couplings();
        spins = start.clone();
        fields = new double[size];
        changes = new double[size];
        freeAt = new long[size];
        double total = 0;
        for (int i = 0; i < size; i++) {
            fields[i] = ising.localField(i, spins);
            changes[i] = -2 * spins[i] * fields[i];
            total += Math.abs(changes[i]);
        }
        noise = 1e-10 * total / size + Double.MIN_NORMAL;
        boolean sparse = size > SCAN_STEPS_PER_UPDATE * (4 + 2.0 * couplings.pairCount() / size);
        tournament = sparse ? new Tournament(size) : null;
        calendar = new int[sparse ? CALENDAR : 0];
        for (int i = 0; i < size; i++) {
            enter(i);
        }
    }

    /** Returns the live state. */
    byte[] spins() {
        return spins;
    }

    /** Returns the energy relative to the start. */
    double energy() {
        return energy;
    }

    /** Returns a difference in energy that is too small to mean anything. */
    double noise() {
        return noise;
    }

    /** Lifts every ban. */
    void forget() {
        Arrays.fill(calendar, 0);
        for (int i = 0; i < spins.length; i++) {
            if (freeAt[i] > clock) {
                freeAt[i] = 0;
                enter(i);
            }
        }
    }

    /** Makes the best flip that is allowed or goes below {@code aspiration}, bans its reversal, and returns it. */
    int step(int tenure, double aspiration) {
        clock++;
        int spin;
        long release = clock + tenure + 1;
        if (tournament == null) {
            spin = scan(aspiration - energy);
        } else {
            int due = calendar[slot(clock)] - 1;
            calendar[slot(clock)] = 0;
            if (due >= 0) {
                enter(due);
            }
            spin = tournament.winner();
            while (calendar[slot(release)] != 0) {
                release++;
            }
            calendar[slot(release)] = spin + 1;
            tournament.set(spin, Double.POSITIVE_INFINITY);
        }
        freeAt[spin] = release;
        flip(spin);
        return spin;
    }

    void flip(int spin) {
        energy += changes[spin];
        changes[spin] = -changes[spin];
        spins[spin] = (byte) -spins[spin];
        double twice = 2 * spins[spin];
        for (int k = couplings.start(spin), end = couplings.end(spin); k < end; k++) {
            int other = couplings.neighbour(k);
            fields[other] += twice * couplings.weight(k);
            changes[other] = -2 * spins[other] * fields[other];
            enter(other);
        }
        enter(spin);
    }

    private void enter(int spin) {
        if (tournament != null && freeAt[spin] <= clock) {
            // The jitter breaks ties, of which models with equal weights are full.
            tournament.set(spin, changes[spin] + noise * 0x1p-31 * random.nextInt());
        }
    }

    private int scan(double aspiration) {
        int size = spins.length;
        int from = random.nextInt(size);
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int k = from; k < from + size; k++) {
            int i = k < size ? k : k - size;
            if (changes[i] < least && (freeAt[i] <= clock || changes[i] < aspiration)) {
                least = changes[i];
                best = i;
            }
        }
        return best;
    }

    private static int slot(long step) {
        return (int) step & (CALENDAR - 1);
    }
}
