package dev.splitq.internal.evaluator;

import dev.splitq.spi.Deadline;
import java.util.SplittableRandom;

/**
 * Moves a point towards feasibility by Morris's breakout method. Each step takes a violated row and moves the variable of
 * it that most lowers the weighted violation of all rows. When none does, the row's weight grows. Cost only breaks ties.
 * Defined variables follow, and are moved only through their inputs.
 */
public final class Repair {
    private static final int CANDIDATES = 32;

    /** No weight helps an equality that every single move overshoots, so some dead ends are left by a random move. */
    private static final int WALK_EVERY = 16;

    private static final int STEPS_PER_CLOCK_READ = 256;

    /** Trying a move visits each of its entries to price it, and again to clear it. */
    private static final long WORK_PER_ENTRY = 2;

    /** The violation must fall to this share of its least to count as progress. */
    private static final double PROGRESS = 0.999;

    /** Weighted violations that differ by less are equal. */
    private static final double TIE = 1e-12;

    private final Point point;
    private final Program program;
    private final Definitions definitions;
    private final SplittableRandom random;
    private final double[] weights;
    private final Move move;
    private long work;

    private Repair(Point point, SplittableRandom random) {
        this.point = point;
        this.program = point.program;
        this.random = random;
        definitions = program.definitions();
        weights = Move.evenWeights(program);
        move = new Move(point, weights);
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
        point.settle();
        double least = point.violation();
        long progressAt = 0;
        long keptAt = 0;
        long measuredAt = 0;
        for (long step = 1; !point.isFeasible() && work - progressAt < allowance; step++, work++) {
            if (step % STEPS_PER_CLOCK_READ == 0 && deadline.expired()) {
                break;
            }
            int row = point.violated.get(random.nextInt(point.violated.size()));
            boolean stuck = !mend(row, CANDIDATES, 0);
            // Measuring and copying take time in proportion to the model, so they wait until as much work is done.
            if (work - measuredAt >= point.violated.size()) {
                measuredAt = work;
                double violation = point.violation();
                if (violation < PROGRESS * least) {
                    least = violation;
                    progressAt = work;
                }
                if (stuck && violation < keptViolation && work - keptAt >= program.size) {
                    kept = point.copyOfValues();
                    keptViolation = violation;
                    keptAt = work;
                }
            }
            if (stuck) {
                weights[2 * row] += 1 / program.rowScale[row];
                weights[2 * row + 1] = weights[2 * row];
                if (random.nextInt(WALK_EVERY) == 0) {
                    mend(row, 1, Double.NEGATIVE_INFINITY);
                }
            }
        }
        if (point.violation() > keptViolation) {
            point.jumpTo(kept);
        }
    }

    /** Makes the best of a few moves, if it brings more relief than a threshold. */
    private boolean mend(int row, int candidates, double threshold) {
        double activity = point.activities[row];
        double need = (activity < program.rowLower[row] ? program.rowLower : program.rowUpper)[row] - activity;
        int chosen = -1;
        double chosenStep = 0;
        double bestRelief = threshold;
        double bestDelta = 0;
        int size = program.rowSize(row);
        int offset = random.nextInt(Math.max(1, size));
        for (int t = 0, seen = 0; t < size && seen < candidates; t++, work++) {
            if (begin(program.rowEntries[program.rowStarts[row] + (offset + t) % size], need)) {
                seen++;
                double relief = -move.violationChange();
                double delta = move.objectiveChange();
                if (relief > bestRelief + TIE || (chosen >= 0 && relief >= bestRelief && delta < bestDelta)) {
                    chosen = move.variable(0);
                    chosenStep = move.steps[chosen];
                    bestRelief = relief;
                    bestDelta = delta;
                }
            }
        }
        if (chosen >= 0) {
            take(chosen, chosenStep);
            move.apply();
        }
        return chosen >= 0;
    }

    /** Makes the move one that would shift an entry's row by about {@code need}, and returns false if there is none. */
    private boolean begin(int entry, double need) {
        int i = program.entryVariable[entry];
        double step = program.nearest(i, point.value(i) + stepFor(entry, need)) - point.value(i);
        if (step == 0 || definitions.defines(entry)) {
            return false;
        }
        if (definitions.isDefined(i)) {
            move.clear();
            int obstacle = definitions.obstacle(i, step, move, random);
            if (obstacle < 0) {
                return false;
            }
            int row = program.entryRow[obstacle];
            int input = program.rowEntries[program.rowStarts[row] + random.nextInt(program.rowSize(row))];
            return begin(input, -step * program.entryValue[obstacle]);
        }
        take(i, step);
        return true;
    }

    private void take(int variable, double step) {
        move.clear();
        move.add(variable, step);
        move.settle();
        for (int k = 0; k < move.size(); k++) {
            work += WORK_PER_ENTRY * program.columnSize(move.variable(k));
        }
    }

    /** Rounds a whole variable's step at random, but never to nothing. Where a product is flat, either way may help. */
    private double stepFor(int entry, double need) {
        int variable = program.entryVariable[entry];
        if (point.slopes[entry] == 0) {
            boolean rising = point.value(variable) == program.lower[variable]
                    || (point.value(variable) < program.upper[variable] && random.nextBoolean());
            return rising ? 1 : -1;
        }
        double exact = need / point.slopes[entry];
        return program.isReal(variable)
                ? exact
                : Math.copySign(Math.max(1, Math.floor(Math.abs(exact) + random.nextDouble())), exact);
    }
}
