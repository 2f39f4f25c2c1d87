package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;

/**
 * A dense simplex tableau. Its unknowns are some variables, followed by the activities of some rows. Each column belongs
 * to a non-basic unknown, and says how fast the basic ones move with it.
 */
final class Tableau {
    private static final double ZERO = 1e-12;

    final double[][] columns;
    final int[] basic;
    final int[] nonBasic;

    private final Meter meter;
    private final int[] pivotRows;
    private int pivots;

    Tableau(int variables, int rows, Meter meter) {
        this.meter = meter;
        columns = new double[variables][rows];
        basic = new int[rows];
        nonBasic = new int[variables];
        pivotRows = new int[rows];
    }

    /** Makes the activities basic and every entry 0, for the caller to fill in the coefficients. */
    void clear() {
        for (int column = 0; column < columns.length; column++) {
            Arrays.fill(columns[column], 0);
            nonBasic[column] = column;
        }
        for (int row = 0; row < basic.length; row++) {
            basic[row] = columns.length + row;
        }
        pivots = 0;
    }

    /** Returns whether so many pivots have gone by that rounding errors call for a new start. */
    boolean isStale() {
        return pivots > 200 + 20 * basic.length;
    }

    /** Exchanges a basic unknown with a non-basic one. */
    void pivot(int row, int column) {
        double[] entering = columns[column];
        double inverse = 1 / entering[row];
        int count = 0;
        for (int r = 0; r < entering.length; r++) {
            if (entering[r] != 0 && r != row) {
                entering[r] *= inverse;
                pivotRows[count++] = r;
            }
        }
        entering[row] = inverse;
        for (int c = 0; c < columns.length; c++) {
            double[] other = columns[c];
            double factor = other[row];
            if (factor != 0 && c != column) {
                for (int k = 0; k < count; k++) {
                    int r = pivotRows[k];
                    double entry = other[r] - factor * entering[r];
                    other[r] = Math.abs(entry) <= ZERO * Math.abs(other[r]) ? 0 : entry;
                }
                other[row] = -factor * inverse;
                meter.add(count / 2);
            }
        }
        meter.add(columns.length / 2);
        int leaving = basic[row];
        basic[row] = nonBasic[column];
        nonBasic[column] = leaving;
        pivots++;
    }
}
