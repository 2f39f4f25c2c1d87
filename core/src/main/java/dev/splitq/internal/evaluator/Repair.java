package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Moves a point towards feasibility by the breakout method. Each step takes a violated row and moves the variable of it
 * that most lowers the weighted violation of all rows. When none does, the row's weight grows. Cost only breaks ties.
 */
public final class Repair {
    private static final int CANDIDATES = 32;

    /** No weight helps an equality that every single move overshoots, so some dead ends are left by a random move. */
    private static final int WALK_EVERY = 16;

    private final Point point;
    private final Program program;
    private final SplittableRandom random;
    private final double[] weights;
    private final int[] suspects;
    private final boolean[] listed;
    private int suspectCount;
    private long work;

    private Repair(Point point, SplittableRandom random) {
        this.point = point;
        this.program = point.program;
        this.random = random;
        weights = new double[program.rows.length];
        Arrays.setAll(weights, r -> 1 / program.rowScale[r]);
        suspects = new int[weights.length];
        listed = new boolean[weights.length];
        for (int r = 0; r < weights.length; r++) {
            watch(r);
        }
    }

    /**
     * Repairs a point. It never ends more violated than it began.
     *
     * @param patience how many passes' worth of work to spend without lowering the violation
     */
    public static void run(Point point, int patience, SplittableRandom random, Deadline deadline) {
        if (!point.isFeasible()) {
            new Repair(point, random).search(patience * point.program.terms(), deadline);
        }
    }

    private void search(long allowance, Deadline deadline) {
        double[] kept = point.copyOfValues();
        double keptViolation = point.violation();
        double least = keptViolation;
        long progressAt = 0;
        long keptAt = 0;
        for (long step = 1; !point.isFeasible() && work - progressAt < allowance; step++) {
            if (step % 256 == 0 && deadline.expired()) {
                break;
            }
            int slot = random.nextInt(suspectCount);
            int row = suspects[slot];
            if (!point.breaks(row)) {
                listed[row] = false;
                suspects[slot] = suspects[--suspectCount];
            } else if (!mend(row, 0)) {
                weights[row] += 1 / program.rowScale[row];
                // Copies cost a pass, so they are taken at local minima, and no more often than once a pass.
                if (point.violation() < keptViolation && work - keptAt >= program.size) {
                    kept = point.copyOfValues();
                    keptViolation = point.violation();
                    keptAt = work;
                }
                if (random.nextInt(WALK_EVERY) == 0) {
                    mend(row, Double.NEGATIVE_INFINITY);
                }
            } else if (point.violation() < 0.999 * least) {
                least = point.violation();
                progressAt = work;
            }
        }
        if (point.violation() > keptViolation) {
            point.jumpTo(kept);
        }
    }

    /** Makes the best move among a few that brings more relief than a threshold. With none, it takes the first. */
    private boolean mend(int r, double threshold) {
        Constraint row = program.rows[r];
        double activity = point.activities[r];
        double need = (activity < row.lower() ? row.lower() : row.upper()) - activity;
        int chosen = -1;
        double chosenValue = 0;
        double bestRelief = threshold;
        int candidates = threshold < 0 ? 1 : CANDIDATES;
        double bestDelta = 0;
        int offset = random.nextInt(row.size());
        for (int t = 0, seen = 0; t < row.size() && seen < candidates; t++, work++) {
            int term = (offset + t) % row.size();
            int i = row.variable(term);
            double value = program.nearest(i, point.value(i) + stepFor(i, need / row.coefficient(term)));
            double step = value - point.value(i);
            if (step != 0) {
                seen++;
                double relief = relief(i, step);
                double delta = point.delta(i, step);
                if (relief > bestRelief + 1e-12 || (chosen >= 0 && relief >= bestRelief && delta < bestDelta)) {
                    chosen = i;
                    chosenValue = value;
                    bestRelief = relief;
                    bestDelta = delta;
                }
            }
        }
        if (chosen >= 0) {
            point.set(chosen, chosenValue);
            for (int e = program.columnStarts[chosen]; e < program.columnStarts[chosen + 1]; e++) {
                watch(program.entryRow[e]);
            }
        }
        return chosen >= 0;
    }

    /** Rounds a discrete variable's step at random, but never to nothing. */
    private double stepFor(int variable, double exact) {
        if (program.isReal(variable)) {
            return exact;
        }
        return Math.copySign(Math.max(1, Math.floor(Math.abs(exact) + random.nextDouble())), exact);
    }

    private double relief(int variable, double step) {
        double relief = 0;
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++, work++) {
            int r = program.entryRow[e];
            Constraint row = program.rows[r];
            if (row.isHard()) {
                double activity = point.activities[r];
                relief +=
                        weights[r] * (row.violation(activity) - row.violation(activity + program.entryValue[e] * step));
            }
        }
        return relief;
    }

    private void watch(int row) {
        if (!listed[row] && point.breaks(row)) {
            listed[row] = true;
            suspects[suspectCount++] = row;
        }
    }
}
