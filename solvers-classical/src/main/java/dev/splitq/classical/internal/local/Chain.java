package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Couplings;
import java.util.SplittableRandom;

/**
 * A compound move under construction, after Glover's ejection chains. It starts with one step of one variable, and each
 * further link repairs a row that the links before it made worse. That one rule yields swaps in a cardinality or
 * knapsack row, moves within a one-hot group, exchanges in an assignment and ejections through conflicts. The point is
 * not touched until {@link #apply}.
 */
public final class Chain {
    static final int MAX_LINKS = 64;

    private static final int USUAL_LINKS = 8;
    /** One chain in this many may run to full length, and weighs the objective when it picks its repairs. */
    private static final int CAREFUL_ODDS = 16;

    private static final int MAX_SCANNED_ENTRIES = 128;
    private static final int WORK_PER_LINK = 4;
    /** Keeps a variable without bounds where doubles still count in ones. */
    private static final double FARTHEST = 1e15;

    private final Program program;
    private final Point point;
    private final RowWeights weights;
    private final SplittableRandom random;
    private final int[] links = new int[MAX_LINKS];
    private final double[] steps;
    private final double[] shifts;
    private final int[] worsened;
    private final boolean[] listed;

    private int length;
    private int worsenedCount;
    private boolean careful;
    private double objectiveChange;
    private double penaltyChange;

    public Chain(Point point, RowWeights weights, SplittableRandom random) {
        this.point = point;
        this.weights = weights;
        this.random = random;
        program = point.program;
        steps = new double[program.size];
        shifts = new double[program.rows.length];
        worsened = new int[program.rows.length];
        listed = new boolean[program.rows.length];
    }

    /** Starts anew with a random step of a variable that is not fixed. */
    public void start(int variable) {
        clear();
        add(variable, randomStep(variable));
    }

    /** Starts anew with a step towards satisfying a violated row, and returns false if there is no such step. */
    public boolean startAtViolatedRow() {
        clear();
        return !point.isFeasible() && repair(point.violated.get(below(point.violated.size())));
    }

    /** Adds a link for the worsened row that leaves the least choice, and returns false if there is none to add. */
    public boolean extend() {
        if (length == (careful ? MAX_LINKS : USUAL_LINKS)) {
            return false;
        }
        int chosen = -1;
        int fewest = Integer.MAX_VALUE;
        for (int k = worsenedCount - 1; k >= 0 && fewest > 1; k--) {
            int row = worsened[k];
            double activity = point.activities[row] + shifts[row];
            if (program.violation(row, activity) <= program.violation(row, point.activities[row])) {
                listed[row] = false;
                worsened[k] = worsened[--worsenedCount];
                continue;
            }
            int choices = point.movers.count(row, activity < program.rowLower[row]);
            if (choices < fewest) {
                fewest = choices;
                chosen = row;
            }
        }
        return chosen >= 0 && repair(chosen);
    }

    /** Adds links until the hard rows are no worse than before, or no link can be added. */
    public void complete() {
        boolean growing = true;
        while (growing) {
            growing = !keepsRows() && extend();
        }
    }

    /** Returns the change in the objective plus the change in weighted violation. */
    public double change() {
        return objectiveChange + penaltyChange;
    }

    public void apply() {
        for (int k = 0; k < length; k++) {
            point.set(links[k], target(k));
        }
    }

    /** Returns whether the chain leaves the hard rows no worse. */
    public boolean keepsRows() {
        return penaltyChange <= 1e-9 * Math.abs(objectiveChange);
    }

    double objectiveChange() {
        return objectiveChange;
    }

    int length() {
        return length;
    }

    int variable(int link) {
        return links[link];
    }

    /** Returns the value that a link gives its variable. */
    double target(int link) {
        int variable = links[link];
        double value = point.values[variable] + steps[variable];
        return program.whole[variable] ? value : program.nearest(variable, value);
    }

    private void clear() {
        for (int k = 0; k < length; k++) {
            int variable = links[k];
            steps[variable] = 0;
            for (int e = program.columnStarts[variable], end = program.columnStarts[variable + 1]; e < end; e++) {
                shifts[program.entryRow[e]] = 0;
            }
        }
        while (worsenedCount > 0) {
            listed[worsened[--worsenedCount]] = false;
        }
        length = 0;
        objectiveChange = 0;
        penaltyChange = 0;
        careful = below(CAREFUL_ODDS) == 0;
        point.meter.add(1);
    }

    private void add(int variable, double step) {
        objectiveChange += objectiveEffect(variable, step);
        int first = program.columnStarts[variable];
        int end = program.columnStarts[variable + 1];
        for (int e = first; e < end; e++) {
            int row = program.entryRow[e];
            double before = point.activities[row] + shifts[row];
            double shift = step * program.entryValue[e];
            shifts[row] += shift;
            double rise = weights.rise(row, before, shift);
            if (program.hard[row]) {
                penaltyChange += rise;
            } else {
                objectiveChange += rise;
            }
            if (rise > 0 && !listed[row]) {
                listed[row] = true;
                worsened[worsenedCount++] = row;
            }
        }
        point.meter.add(WORK_PER_LINK + end - first + program.pullWork(variable, length));
        steps[variable] = step;
        links[length++] = variable;
    }

    private double objectiveEffect(int variable, double step) {
        double slope = point.gradient[variable] + program.pull(variable, links, length, steps);
        return step * (slope + program.model.square(variable) * step);
    }

    private boolean repair(int row) {
        double activity = point.activities[row] + shifts[row];
        boolean raising = activity < program.rowLower[row];
        double need = (raising ? program.rowLower[row] : program.rowUpper[row]) - activity;
        int count = point.movers.count(row, raising);
        int entry = count > MAX_SCANNED_ENTRIES / 4 && !careful ? coupledEntry(row, raising) : -1;
        if (entry < 0) {
            entry = bestEntry(row, raising, count, need);
        }
        if (entry >= 0) {
            add(program.entryVariable[entry], repairStep(entry, need));
        }
        return entry >= 0;
    }

    /** In a long row, a useful partner is far more often coupled to the last link than drawn at random. */
    private int coupledEntry(int row, boolean raising) {
        Couplings couplings = program.couplings;
        int degree = length == 0 ? 0 : couplings.degree(links[length - 1]);
        if (degree == 0 || degree > program.size / 4) {
            return -1;
        }
        int other = couplings.neighbour(couplings.start(links[length - 1]) + below(degree));
        for (int e = program.columnStarts[other]; e < program.columnStarts[other + 1]; e++) {
            if (program.entryRow[e] == row) {
                return steps[other] == 0 && point.movers.canMove(e, raising) ? e : -1;
            }
        }
        return -1;
    }

    /** Scans from a random place for the repair that leaves the least violation. */
    private int bestEntry(int row, boolean raising, int count, double need) {
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        int scanned = 0;
        int position = count > 1 ? below(count) : 0;
        for (int tried = 0; tried < count && scanned < MAX_SCANNED_ENTRIES; tried++) {
            int entry = point.movers.entry(row, raising, position);
            position = position + 1 == count ? 0 : position + 1;
            int variable = program.entryVariable[entry];
            if (steps[variable] != 0) {
                continue;
            }
            if (count == 1) {
                return entry;
            }
            double step = repairStep(entry, need);
            double score = careful ? step * (point.gradient[variable] + program.model.square(variable) * step) : 0;
            for (int e = program.columnStarts[variable], end = program.columnStarts[variable + 1]; e < end; e++) {
                int other = program.entryRow[e];
                score += weights.rise(other, point.activities[other] + shifts[other], step * program.entryValue[e]);
                scanned += 2;
            }
            if (score < bestScore) {
                bestScore = score;
                best = entry;
                if (!careful && score <= -0.999 * penaltyChange && score < 0) {
                    break;
                }
            }
        }
        point.meter.add(scanned);
        return best;
    }

    private double repairStep(int entry, double need) {
        int variable = program.entryVariable[entry];
        double step = need / program.entryValue[entry];
        double value = point.values[variable];
        double room = step > 0 ? program.upper[variable] - value : value - program.lower[variable];
        double size = Math.abs(step);
        if (program.whole[variable]) {
            size = size <= 1 ? 1 : Math.ceil(size - 1e-9);
        }
        return Math.copySign(size < room ? size : room, step);
    }

    /** Draws the size on a logarithmic scale, since nothing says at what scale a wide range matters. */
    private double randomStep(int variable) {
        double value = point.values[variable];
        double up = program.upper[variable] - value;
        double down = value - program.lower[variable];
        if (program.whole[variable] && up + down == 1) {
            return up - down;
        }
        boolean rising = down <= 0 || (up > 0 && (Math.abs(value) < FARTHEST ? random.nextBoolean() : value < 0));
        double range = Math.min(up + down, FARTHEST);
        double span = range < FARTHEST ? range : Math.min(FARTHEST, 16 + Math.abs(value));
        double size;
        if (program.whole[variable]) {
            size = random.nextBoolean() ? 1 : Math.floor(Math.pow(span + 1, random.nextDouble()));
        } else {
            size = Math.scalb(span * (1 + random.nextDouble()), -below(1 + below(24)));
        }
        return rising ? Math.min(size, up) : -Math.min(size, down);
    }

    /** Lemire's multiply-and-shift, whose slight bias is worth the division that it saves. */
    private int below(int bound) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> 32);
    }
}
