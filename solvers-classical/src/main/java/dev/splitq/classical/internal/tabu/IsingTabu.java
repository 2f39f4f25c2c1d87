package dev.splitq.classical.internal.tabu;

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
    private final TabuWalk walk;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final byte[] best;
    /** The flips since {@link #best} was saved. Replaying a few is cheaper than copying the state. */
    private final int[] journal;

    private int journalLength;
    private double bestEnergy;
    private long flipsLeft;

    private IsingTabu(Ising ising, byte[] start, long passes, SplittableRandom random, Deadline deadline) {
        this.random = random;
        this.deadline = deadline;
        size = ising.size();
        walk = new TabuWalk(ising, start, random);
        best = start.clone();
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
            if (flipsLeft > 0) {
                perturbBest();
            }
        }
        return best;
    }

    private void searchUntilStalled() {
        int longest = Math.min(size / 2, logUniform(10 + size / 50.0, 12 + size / 2.0));
        longest = Math.min(longest, TabuWalk.CALENDAR / 2);
        double phaseBest = walk.energy();
        for (long stalled = 0; stalled < (long) STALL_PASSES * size && flipsLeft > 0; stalled++) {
            int spin = walk.step(1 + random.nextInt(longest + 1), bestEnergy - walk.noise());
            if (journalLength < journal.length) {
                journal[journalLength++] = spin;
            }
            if (walk.energy() < phaseBest - walk.noise()) {
                phaseBest = walk.energy();
                stalled = 0;
                // A state as good as the best replaces it, so that the search drifts over plateaus.
                if (phaseBest <= bestEnergy + walk.noise()) {
                    saveBest();
                }
            }
            if (--flipsLeft % FLIPS_PER_CLOCK_READ == 0 && deadline.expired()) {
                flipsLeft = 0;
            }
        }
    }

    private void saveBest() {
        if (journalLength == journal.length) {
            System.arraycopy(walk.spins(), 0, best, 0, size);
        } else {
            for (int k = 0; k < journalLength; k++) {
                best[journal[k]] = walk.spins()[journal[k]];
            }
        }
        journalLength = 0;
        bestEnergy = walk.energy();
    }

    private void perturbBest() {
        walk.forget();
        for (int i = 0; i < size; i++) {
            if (walk.spins()[i] != best[i]) {
                walk.flip(i);
            }
        }
        for (int flips = logUniform(2 + size / 20.0, 2 + size / 2.0); flips > 0; flips--) {
            walk.flip(random.nextInt(size));
        }
        journalLength = journal.length;
    }

    private int logUniform(double low, double high) {
        return (int) (low * Math.pow(high / low, random.nextDouble()));
    }
}
