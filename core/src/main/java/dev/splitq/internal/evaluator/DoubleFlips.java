package dev.splitq.internal.evaluator;

import dev.splitq.model.Couplings;
import java.util.Arrays;

/**
 * The {@link Sweep}'s flips of two bits. They can pay only if the bits are coupled, or if their separate changes in cost
 * add up to less than zero. The first kind is found along the couplings, and the second by sorting each row's flips by
 * their change. A pass so takes O(m log n) time for m terms, where trying every pair takes O(n^2).
 */
final class DoubleFlips {
    /** How many partners a flip may be refused by, beyond its degree, before the next flip is tried. */
    private static final int REFUSALS = 12;

    /** Judging a partner takes time in proportion to the degree, so one refusal counts for each this many couplings. */
    private static final int COUPLINGS_PER_REFUSAL = 32;

    private final Point point;
    private final Program program;
    private final Sweep sweep;
    /** Whether a variable is a bit that is not defined. */
    private final boolean[] flippable;
    /** Whether defined variables follow from a bit. */
    private final boolean[] inputs;
    /** What the defined variables added to the cost of each flip when the pass began. */
    private final double[] knockOn;

    DoubleFlips(Point point, Sweep sweep) {
        this.point = point;
        this.sweep = sweep;
        program = point.program;
        flippable = new boolean[program.size];
        inputs = new boolean[program.size];
        knockOn = new double[program.size];
        Definitions definitions = program.definitions();
        for (int i = 0; i < program.size; i++) {
            flippable[i] = program.isBit(i) && !definitions.isDefined(i);
            inputs[i] = flippable[i] && definitions.isInput(i);
            if (inputs[i]) {
                knockOn[i] = sweep.step(i, flip(i)).objectiveChange() - flipDelta(i);
            }
        }
    }

    void pass() {
        Couplings couplings = program.couplings;
        for (int i = 0; i < program.size; i++) {
            for (int k = couplings.start(i), end = flippable[i] ? couplings.end(i) : 0; k < end; k++) {
                int j = couplings.neighbour(k);
                if (j > i
                        && flippable[j]
                        && sweep.pays(flipDelta(i) + flipDelta(j) + couplings.weight(k) * flip(i) * flip(j))) {
                    tryPair(i, j);
                }
            }
        }
        for (int row = 0; row < program.rows.length; row++) {
            flipPairsIn(row);
        }
    }

    private void flipPairsIn(int row) {
        long[] rising = flips(row, 1);
        long[] falling = rising.length == 0 ? rising : flips(row, -1);
        int first = 0;
        for (long key : rising) {
            int i = (int) key;
            int degree = program.couplings.degree(i);
            int refusals = 0;
            for (int f = first; f < falling.length && refusals < REFUSALS + degree; f++) {
                int j = (int) falling[f];
                if (!sweep.pays(flipDelta(i) + flipDelta(j))) {
                    break;
                }
                if (tryPair(i, j)) {
                    System.arraycopy(falling, first, falling, first + 1, f - first);
                    first++;
                    break;
                }
                refusals += Math.max(1, degree / COUPLINGS_PER_REFUSAL);
            }
        }
    }

    /** Returns the flips that move a row one way, cheapest first, each with its variable in the low half. */
    private long[] flips(int row, int direction) {
        long[] keys = new long[program.rowSize(row)];
        int count = 0;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int e = program.rowEntries[k];
            int i = program.entryVariable[e];
            if (flippable[i] && direction * point.slopes[e] * flip(i) > 0) {
                int bits = Float.floatToIntBits((float) flipDelta(i));
                keys[count++] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | i;
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }

    private boolean tryPair(int i, int j) {
        if (!inputs[i] && !inputs[j] && breaksALinearRow(i, j)) {
            return false;
        }
        Move move = point.trial();
        move.add(i, flip(i));
        move.add(j, flip(j));
        move.settle();
        if (!sweep.commit(move)) {
            return false;
        }
        knockOn[i] = -knockOn[i];
        knockOn[j] = -knockOn[j];
        return true;
    }

    /** Refuses most pairs before they are priced. It walks the two columns, whose rows ascend, together. */
    private boolean breaksALinearRow(int i, int j) {
        int e = program.columnStarts[i];
        int f = program.columnStarts[j];
        while (e < program.columnStarts[i + 1] || f < program.columnStarts[j + 1]) {
            int rowOfI = e < program.columnStarts[i + 1] ? program.entryRow[e] : Integer.MAX_VALUE;
            int rowOfJ = f < program.columnStarts[j + 1] ? program.entryRow[f] : Integer.MAX_VALUE;
            int r = Math.min(rowOfI, rowOfJ);
            double shift =
                    (rowOfI == r ? point.slopes[e++] * flip(i) : 0) + (rowOfJ == r ? point.slopes[f++] * flip(j) : 0);
            if (program.hard[r]
                    && program.violation(r, point.activities[r] + shift) > program.violation(r, point.activities[r])
                    && !program.rows[r].isQuadratic()) {
                return true;
            }
        }
        return false;
    }

    private double flip(int i) {
        return 1 - 2 * point.value(i);
    }

    private double flipDelta(int i) {
        return flip(i) * point.gradient(i) + knockOn[i];
    }
}
