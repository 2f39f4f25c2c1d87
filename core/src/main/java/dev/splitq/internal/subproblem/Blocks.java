package dev.splitq.internal.subproblem;

import dev.splitq.internal.evaluator.Definitions;
import dev.splitq.internal.evaluator.Move;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Draws the blocks of one pass, which between them cover every variable that is not defined, in time linear in the program's terms.
 *
 * <p>A block grows along couplings and short rows. It is of use only if its variables can move without breaking a row, so
 * it takes a one-hot group whole where that fits, and otherwise follows a trial move with the variables that would mend
 * the rows it breaks. For an assignment those close a swap. For a global row they start a second region elsewhere, which
 * lets the row's shares move. Such menders may have been in an earlier block.
 */
public final class Blocks {
    private static final int CANDIDATES = 64;
    private static final int MOST_SCANNED = 16 * CANDIDATES;
    private static final int LONGEST_CHAIN = 8;

    /** A block this large has room for the variables that its members define. In a smaller one they only follow. */
    private static final int ROOMY = 256;

    /** A row is global if it has more than one variable in this many, and does not fit the block. */
    private static final long GLOBAL_ONE_IN = 4;

    private final Point point;
    private final Program program;
    private final SplittableRandom random;
    private final int[] order;
    private final boolean[] covered;
    private final int[] takenIn;
    private final int[] queuedIn;
    private final int[] rowSeenIn;
    private final int[] frontier;
    private final Definitions definitions;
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
        definitions = program.definitions();
        for (int i = 0; i < covered.length; i++) {
            covered[i] = definitions.isDefined(i);
        }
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
            if (takenIn[order[k]] != stamp && !definitions.isDefined(order[k])) {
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
            for (int t = 0; t < program.rowSize(group); t++) {
                take(program.rowVariable(group, t));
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
            int row = program.entryRow[e];
            if (program.rowLower[row] == program.rowUpper[row]
                    && program.rowSize(row) <= block.length
                    && definitions.definedBy(row) < 0) {
                if (group >= 0) {
                    return -1;
                }
                group = row;
            }
        }
        return group >= 0 && program.rowSize(group) <= block.length - count ? group : -1;
    }

    private boolean isGlobal(int row) {
        return program.rowSize(row) > block.length && GLOBAL_ONE_IN * program.rowSize(row) > program.size;
    }

    private void followMove(int start, boolean acrossGlobalRows) {
        boolean canRise = point.value(start) < program.upper[start];
        boolean canFall = point.value(start) > program.lower[start];
        Move move = point.trial();
        move.add(start, canRise && (!canFall || random.nextBoolean()) ? 1 : -1);
        move.settle();
        int links = 1;
        for (int k = 0; k < move.size(); k++) {
            int i = move.variable(k);
            for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
                int row = program.entryRow[e];
                if (links < LONGEST_CHAIN
                        && count < block.length
                        && (acrossGlobalRows || !isGlobal(row))
                        && program.violation(row, move.activity(row)) > 0) {
                    links += mend(row, move) ? 1 : 0;
                }
            }
        }
    }

    /** Adds to the trial move, and to the block, the variable of a row that harms the rows least, if there is one. */
    private boolean mend(int row, Move move) {
        double direction = move.activity(row) < program.rowLower[row] ? 1 : -1;
        int best = -1;
        double bestStep = 0;
        double leastHarm = Double.POSITIVE_INFINITY;
        int size = program.rowSize(row);
        int offset = random.nextInt(size);
        for (int t = 0, seen = 0; t < Math.min(size, MOST_SCANNED) && seen < CANDIDATES; t++) {
            int e = program.rowEntries[program.rowStarts[row] + (offset + t) % size];
            int i = program.entryVariable[e];
            double step = program.nearest(i, point.value(i) + direction * Math.signum(move.slope(e))) - point.value(i);
            if (step != 0 && move.steps[i] == 0 && !definitions.isDefined(i)) {
                seen++;
                double harm = move.harm(i, step, 0);
                if (harm < leastHarm) {
                    leastHarm = harm;
                    best = i;
                    bestStep = step;
                }
            }
        }
        if (best >= 0) {
            move.add(best, bestStep);
            move.settle();
            take(best);
        }
        return best >= 0;
    }

    private void take(int i) {
        if (takenIn[i] == stamp || count == block.length || (definitions.isDefined(i) && block.length < ROOMY)) {
            return;
        }
        takenIn[i] = stamp;
        block[count++] = i;
        Couplings couplings = program.model.couplings();
        for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
            enqueue(couplings.neighbour(k));
        }
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            int row = program.entryRow[e];
            if (definitions.definedBy(row) >= 0) {
                take(definitions.definedBy(row));
            }
            if (rowSeenIn[row] != stamp && program.rowSize(row) <= block.length) {
                rowSeenIn[row] = stamp;
                for (int t = 0; t < program.rowSize(row); t++) {
                    enqueue(program.rowVariable(row, t));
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
