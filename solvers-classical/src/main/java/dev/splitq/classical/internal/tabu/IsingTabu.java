package dev.splitq.classical.internal.tabu;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Iterated tabu search. A phase runs until it stalls, and the next starts from a perturbed copy of the best state. No
 * one tenure or perturbation suits all models, so each phase draws its own. A pass of effort is n flips.
 */
public final class IsingTabu {
    private static final long DEFAULT_PASSES = 200;
    private static final long MIN_PASSES_PER_RUN = 16;
    private static final int STALL_PASSES = 8;
    private static final int FLIPS_PER_CLOCK_READ = 256;

    private final int size;
    private final Couplings couplings;
    private final TabuWalk walk;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final byte[] best;
    private final byte[] phaseBest;
    private final int[] group;
    /** The flips since {@link #phaseBest} was saved. Replaying a few is cheaper than copying the state. */
    private final int[] journal;

    private int journalLength;
    private long flipsLeft;

    private IsingTabu(Ising ising, byte[] start, long passes, SplittableRandom random, Deadline deadline) {
        this.random = random;
        this.deadline = deadline;
        size = ising.size();
        walk = new TabuWalk(ising, start, random);
        couplings = ising.couplings();
        best = start.clone();
        phaseBest = new byte[size];
        group = new int[size];
        journal = new int[size / 16 + 1];
        flipsLeft = Math.min(passes, Integer.MAX_VALUE) * size;
    }

    /**
     * Shares the effort among independent runs, one for each sample wanted, and returns their different results. The
     * first run starts from the current spins.
     */
    public static Samples solve(Subproblem subproblem) {
        Hints hints = subproblem.hints();
        Ising ising = subproblem.ising();
        SplittableRandom random = new SplittableRandom(hints.seed());
        long passes = hints.effort() > 0 ? hints.effort() : DEFAULT_PASSES;
        long runs = Math.max(1, Math.min(hints.samples(), passes / MIN_PASSES_PER_RUN));
        List<byte[]> rows = new ArrayList<>();
        rows.add(new IsingTabu(ising, subproblem.currentSpins(), passes / runs, random, hints.deadline()).run());
        for (int run = 1; run < runs && !hints.deadline().expired(); run++) {
            byte[] row = fromRandomStart(ising, passes / runs, random, hints.deadline());
            if (rows.stream().noneMatch(other -> Arrays.equals(other, row))) {
                rows.add(row);
            }
        }
        return Samples.ofSpins(rows);
    }

    /** Returns the best state of one run. */
    public static byte[] fromRandomStart(Ising ising, long passes, SplittableRandom random, Deadline deadline) {
        byte[] start = new byte[ising.size()];
        for (int i = 0; i < start.length; i++) {
            start[i] = (byte) (random.nextBoolean() ? 1 : -1);
        }
        return new IsingTabu(ising, start, passes, random, deadline).run();
    }

    private byte[] run() {
        while (flipsLeft > 0) {
            searchUntilStalled();
            adoptGains();
            for (int flips = logUniform(2 + size / 20.0, 2 + size / 2.0); flips > 0 && flipsLeft > 0; flips--) {
                walk.flip(random.nextInt(size));
            }
        }
        return best;
    }

    private void searchUntilStalled() {
        int longest = Math.min(size / 2, logUniform(10 + size / 50.0, 12 + size / 4.0));
        longest = Math.min(longest, TabuWalk.CALENDAR / 2);
        journalLength = journal.length;
        savePhaseBest();
        double record = walk.energy();
        for (long stalled = 0; stalled < (long) STALL_PASSES * size && flipsLeft > 0; stalled++) {
            int spin = walk.step(1 + random.nextInt(longest + 1), record - walk.noise());
            if (journalLength < journal.length) {
                journal[journalLength++] = spin;
            }
            if (walk.energy() < record - walk.noise()) {
                record = walk.energy();
                stalled = 0;
                savePhaseBest();
            }
            if (--flipsLeft % FLIPS_PER_CLOCK_READ == 0 && deadline.expired()) {
                flipsLeft = 0;
            }
        }
    }

    private void savePhaseBest() {
        if (journalLength == journal.length) {
            System.arraycopy(walk.spins(), 0, phaseBest, 0, size);
        } else {
            for (int k = 0; k < journalLength; k++) {
                phaseBest[journal[k]] = walk.spins()[journal[k]];
            }
        }
        journalLength = 0;
    }

    /**
     * Goes back to the best state, and takes over each connected group of the phase's changes that is no loss. On a
     * sparse model a phase often gains in one place while it loses more in another.
     */
    private void adoptGains() {
        walk.forget();
        for (int i = 0; i < size; i++) {
            if (walk.spins()[i] != best[i]) {
                walk.flip(i);
            }
        }
        for (int i = 0; i < size; i++) {
            double before = walk.energy();
            int count = collectGroup(i);
            flipGroup(count);
            if (walk.energy() > before + walk.noise()) {
                flipGroup(count);
            }
        }
        System.arraycopy(walk.spins(), 0, best, 0, size);
    }

    /** Moves the differences that are connected to a spin from {@link #phaseBest} to {@link #group}. */
    private int collectGroup(int seed) {
        int count = collect(seed, 0);
        for (int next = 0; next < count; next++) {
            for (int k = couplings.start(group[next]); k < couplings.end(group[next]); k++) {
                count = collect(couplings.neighbour(k), count);
            }
        }
        return count;
    }

    private int collect(int spin, int count) {
        if (phaseBest[spin] == best[spin]) {
            return count;
        }
        phaseBest[spin] = best[spin];
        group[count] = spin;
        return count + 1;
    }

    private void flipGroup(int count) {
        for (int k = 0; k < count; k++) {
            walk.flip(group[k]);
        }
    }

    private int logUniform(double low, double high) {
        return (int) (low * Math.pow(high / low, random.nextDouble()));
    }
}
