package dev.splitq.internal.moves;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.VarType;
import java.util.SplittableRandom;

/**
 * Collects moves that flip different bits of a feasible point and fit together: each row has room for all the moves that
 * raise it, and for all those that lower it. One move at a time is open. Each flip costs the rows that it touches.
 */
final class Draft {
    /** A shift below this share of a row's largest coefficient is rounding error. */
    private static final double ROUNDING = 1e-12;

    private final Point point;
    private final Program program;

    /** The flipped bits, move after move. */
    private final IndexSet bits;

    private int[] starts = new int[1];
    private int count;

    /** What the open move does to each row, and the most that the closed ones can do either way. */
    private final double[] shifts;

    private final double[] rises;
    private final double[] falls;
    private final IndexSet openRows;
    private final IndexSet closedRows;

    /** When each bit was last flipped, counted in flips. */
    private final long[] flipTimes;

    private long clock;

    Draft(Point point) {
        this.point = point;
        this.program = point.program;
        bits = new IndexSet(program.size);
        flipTimes = new long[program.size];
        shifts = new double[program.rows.length];
        rises = new double[shifts.length];
        falls = new double[shifts.length];
        openRows = new IndexSet(shifts.length);
        closedRows = new IndexSet(shifts.length);
    }

    Point point() {
        return point;
    }

    /** Forgets all moves, and makes room for {@code most}. */
    void clear(int most) {
        abandon();
        for (int k = 0; k < closedRows.size(); k++) {
            rises[closedRows.get(k)] = 0;
            falls[closedRows.get(k)] = 0;
        }
        closedRows.clear();
        bits.clear();
        count = 0;
        starts = starts.length == most + 1 ? starts : new int[most + 1];
    }

    /** Notes that the backend has chosen to flip a bit. */
    void remember(int bit) {
        flipTimes[bit] = ++clock;
    }

    /** Returns whichever of two bits the backend has flipped more recently, or else the first. */
    int moreFamiliar(int first, int second) {
        return first < 0 || (second >= 0 && flipTimes[second] > flipTimes[first]) ? second : first;
    }

    int count() {
        return count;
    }

    boolean isFull() {
        return count + 1 == starts.length;
    }

    boolean isSet(int bit) {
        return point.values[bit] > 0;
    }

    /** Returns whether a variable is a bit that no move has taken. A negative index is none. */
    boolean isFree(int bit) {
        return bit >= 0 && !bits.contains(bit) && program.model.type(bit) == VarType.BINARY;
    }

    /** Adds a bit to the open move, and returns false if it is not free. */
    boolean flip(int bit) {
        if (!isFree(bit)) {
            return false;
        }
        bits.add(bit);
        shift(bit, 1);
        return true;
    }

    /** Returns how many bits the open move flips. */
    int openSize() {
        return bits.size() - starts[count];
    }

    /** Takes back the open move's latest flips, and leaves it with {@code size}. */
    void shrinkTo(int size) {
        while (openSize() > size) {
            int bit = bits.get(bits.size() - 1);
            bits.remove(bit);
            shift(bit, -1);
        }
    }

    /** Returns a row that has no room for the open move, or -1. */
    int misfit() {
        for (int k = 0; k < openRows.size(); k++) {
            int row = openRows.get(k);
            double shift = shifts[row];
            double extreme = point.activities[row] + shift + (shift > 0 ? rises[row] : falls[row]);
            if (Math.abs(shift) > ROUNDING * program.rowScale[row]
                    && (shift > 0 ? extreme > program.rowUpper[row] : extreme < program.rowLower[row])) {
                return row;
            }
        }
        return -1;
    }

    /** Returns a random variable whose flip would take back some of what the open move does to a row, or -1. */
    int counterweight(int row, SplittableRandom random) {
        boolean raising = shifts[row] < 0;
        int movers = point.movers.count(row, raising);
        return movers == 0 ? -1 : program.entryVariable[point.movers.entry(row, raising, random.nextInt(movers))];
    }

    /** Keeps the open move if it fits and there is a qubit for it, and otherwise abandons it. Returns whether it was kept. */
    boolean close() {
        boolean kept = openSize() > 0 && !isFull() && misfit() < 0;
        for (int k = 0; kept && k < openRows.size(); k++) {
            int row = openRows.get(k);
            (shifts[row] > 0 ? rises : falls)[row] += shifts[row];
            closedRows.add(row);
        }
        if (kept) {
            starts[++count] = bits.size();
        }
        abandon();
        return kept;
    }

    /** Forgets the open move. */
    void abandon() {
        while (openSize() > 0) {
            bits.remove(bits.get(bits.size() - 1));
        }
        for (int k = 0; k < openRows.size(); k++) {
            shifts[openRows.get(k)] = 0;
        }
        openRows.clear();
    }

    /** Returns the bits of each closed move. */
    int[][] moves() {
        int[][] moves = new int[count][];
        for (int m = 0; m < count; m++) {
            moves[m] = new int[starts[m + 1] - starts[m]];
            for (int k = 0; k < moves[m].length; k++) {
                moves[m][k] = bits.get(starts[m] + k);
            }
        }
        return moves;
    }

    private void shift(int bit, int direction) {
        int step = isSet(bit) ? -direction : direction;
        for (int e = program.columnStarts[bit]; e < program.columnStarts[bit + 1]; e++) {
            shifts[program.entryRow[e]] += step * program.entryValue[e];
            openRows.add(program.entryRow[e]);
        }
    }
}
