package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Draws the blocks of one pass, which between them cover every variable, in time linear in the program's terms.
 *
 * <p>A block grows along couplings and short rows. It is of use only if its variables can move without breaking a row, so
 * it takes a one-hot group whole where that fits, and otherwise follows a trial move with the variables that would mend
 * the rows it breaks. For an assignment those close a swap. For a global row they start a second region elsewhere, which
 * lets the row's shares move. Such menders may have been in an earlier block.
 */
public final class Blocks {
    private static final int CANDIDATES = 64;
    private static final int LONGEST_CHAIN = 8;

    private final Point point;
    private final Program program;
    private final SplittableRandom random;
    private final int[] order;
    private final boolean[] covered;
    private final int[] takenIn;
    private final int[] queuedIn;
    private final int[] rowSeenIn;
    private final int[] frontier;
    private final double[] shifts;
    private int cursor;
    private int stamp;
    private int queued;
    private int[] block = new int[0];
    private int count;

    public Blocks(Point point, SplittableRandom random) {
        this.point = point;
        this.program = point.program;
        this.random = random;
        order = new int[program.size];
        for (int i = 0; i < order.length; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        covered = new boolean[order.length];
        takenIn = new int[order.length];
        queuedIn = new int[order.length];
        frontier = new int[order.length];
        rowSeenIn = new int[program.rows.length];
        shifts = new double[program.rows.length];
    }

    public boolean hasNext() {
        while (cursor < order.length && covered[order[cursor]]) {
            cursor++;
        }
        return cursor < order.length;
    }

    /** Returns up to {@code size} variables, the first of them not yet covered. Any prefix is a block too. */
    public int[] draw(int size) {
        stamp++;
        block = new int[Math.min(size, order.length)];
        count = 0;
        queued = 0;
        int next = cursor;
        while (count < block.length && (queued > 0 || next < order.length)) {
            int i = queued > 0 ? pop() : order[next++];
            if (!covered[i] && takenIn[i] != stamp) {
                takeWithPartners(i);
            }
        }
        // The last block of a pass would be a remnant, so it is filled up with variables that have had their turn.
        for (int k = 0; k < order.length && count < block.length; k++) {
            if (takenIn[order[k]] != stamp) {
                takeWithPartners(order[k]);
            }
        }
        return Arrays.copyOf(block, count);
    }

    /** Records the variables that went to a backend. */
    public void cover(int[] members) {
        for (int i : members) {
            covered[i] = true;
        }
    }

    private int pop() {
        int slot = random.nextInt(queued);
        int i = frontier[slot];
        frontier[slot] = frontier[--queued];
        return i;
    }

    private void takeWithPartners(int i) {
        boolean first = count == 0;
        int group = groupOf(i);
        take(i);
        if (group >= 0) {
            for (int t = 0; t < program.rows[group].size(); t++) {
                take(program.rows[group].variable(t));
            }
        }
        if (group < 0 || first) {
            followMove(i, first);
        }
    }

    /** Returns a variable's only short equality if the block has room for it all, and otherwise -1. */
    private int groupOf(int i) {
        int group = -1;
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            Constraint row = program.rows[program.entryRow[e]];
            if (row.lower() == row.upper() && row.size() <= block.length && !isGlobal(row)) {
                if (group >= 0) {
                    return -1;
                }
                group = program.entryRow[e];
            }
        }
        return group >= 0 && program.rows[group].size() <= block.length - count ? group : -1;
    }

    private boolean isGlobal(Constraint row) {
        return row.size() > block.length && 4L * row.size() > program.size;
    }

    private void followMove(int start, boolean acrossGlobalRows) {
        int[] chain = new int[LONGEST_CHAIN];
        chain[0] = start;
        int length = 1;
        boolean canRise = point.value(start) < program.model.upper(start);
        boolean canFall = point.value(start) > program.model.lower(start);
        shift(start, canRise && (!canFall || random.nextBoolean()) ? 1 : -1);
        for (int link = 0; link < length; link++) {
            for (int e = program.columnStarts[chain[link]]; e < program.columnStarts[chain[link] + 1]; e++) {
                int r = program.entryRow[e];
                boolean wanted = acrossGlobalRows || !isGlobal(program.rows[r]);
                if (wanted && length < chain.length && count < block.length && harm(r, 0) > 0) {
                    int mender = mend(r, chain, length);
                    if (mender >= 0) {
                        chain[length++] = mender;
                        take(mender);
                    }
                }
            }
        }
        for (int link = 0; link < length; link++) {
            for (int e = program.columnStarts[chain[link]]; e < program.columnStarts[chain[link] + 1]; e++) {
                shifts[program.entryRow[e]] = 0;
            }
        }
    }

    /** Adds to the trial move the variable of a row that harms the rows least, and returns it, or -1. */
    private int mend(int r, int[] chain, int length) {
        Constraint row = program.rows[r];
        double direction = point.activities[r] + shifts[r] < row.lower() ? 1 : -1;
        int best = -1;
        double bestStep = 0;
        double leastHarm = Double.POSITIVE_INFINITY;
        int offset = random.nextInt(row.size());
        for (int t = 0, seen = 0; t < Math.min(row.size(), 16 * CANDIDATES) && seen < CANDIDATES; t++) {
            int term = (offset + t) % row.size();
            int i = row.variable(term);
            double step = program.nearest(i, point.value(i) + direction * Math.signum(row.coefficient(term)))
                    - point.value(i);
            if (step != 0 && !contains(chain, length, i)) {
                seen++;
                double harm = 0;
                for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
                    harm += harm(program.entryRow[e], program.entryValue[e] * step) - harm(program.entryRow[e], 0);
                }
                if (harm < leastHarm) {
                    leastHarm = harm;
                    best = i;
                    bestStep = step;
                }
            }
        }
        if (best >= 0) {
            shift(best, bestStep);
        }
        return best;
    }

    private static boolean contains(int[] chain, int length, int variable) {
        for (int k = 0; k < length; k++) {
            if (chain[k] == variable) {
                return true;
            }
        }
        return false;
    }

    private double harm(int row, double change) {
        return program.rows[row].violation(point.activities[row] + shifts[row] + change) / program.rowScale[row];
    }

    private void shift(int variable, double step) {
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
            shifts[program.entryRow[e]] += program.entryValue[e] * step;
        }
    }

    private void take(int i) {
        if (takenIn[i] == stamp || count == block.length) {
            return;
        }
        takenIn[i] = stamp;
        block[count++] = i;
        Couplings couplings = program.model.couplings();
        for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
            enqueue(couplings.neighbour(k));
        }
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            Constraint row = program.rows[program.entryRow[e]];
            if (rowSeenIn[program.entryRow[e]] != stamp && row.size() <= block.length) {
                rowSeenIn[program.entryRow[e]] = stamp;
                for (int t = 0; t < row.size(); t++) {
                    enqueue(row.variable(t));
                }
            }
        }
    }

    private void enqueue(int i) {
        if (!covered[i] && queuedIn[i] != stamp) {
            queuedIn[i] = stamp;
            frontier[queued++] = i;
        }
    }
}
