package dev.splitq.classical.internal.structured.charge;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;

/**
 * A vertex of {@code equations, columns >= 0}, with the rates at which its basic columns give way to each other column. It
 * proves nothing, so a pivot that goes wrong costs only time. No library lets a search choose and price each pivot.
 */
final class Vertex {
    /** A value or a rate below this is rounding error. */
    static final double ZERO = 1e-7;

    private static final int NONE = -1;

    private final double[][] equations;
    private final Meter meter;
    final double[][] rows;
    final int columns;

    /** Each row's basic column. A row that repeats others has none, and is all zeros. */
    final int[] basis;

    Vertex(double[][] equations, int columns, Meter meter) {
        this.equations = equations;
        this.columns = columns;
        this.meter = meter;
        rows = new double[equations.length][columns + 1];
        basis = new int[rows.length];
    }

    /** Finds some vertex by the simplex method's first phase, and returns whether it did. */
    boolean find(Call call) {
        load();
        for (boolean moved = true; moved && !meter.expired() && meter.work() < call.work(); ) {
            moved = false;
            for (int column : call.shuffled(columns)) {
                if (unexplained(column) > ZERO && leaving(column) != NONE) {
                    pivot(leaving(column), column);
                    moved = true;
                }
            }
        }
        if (unexplained(columns) > ZERO) {
            return false;
        }
        for (int column = 0; column < columns; column++) {
            enterFreeRow(column);
        }
        return true;
    }

    /** Works the same vertex out afresh, which sheds the rounding errors of all the pivots so far. */
    void refresh() {
        int[] basic = basis.clone();
        load();
        Arrays.stream(basic).filter(column -> column != NONE).forEach(this::enterFreeRow);
    }

    /** Returns the row that first reaches 0 as a column rises, or -1. */
    int leaving(int column) {
        int leaving = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int r = 0; r < rows.length; r++) {
            if (rows[r][column] > ZERO && rows[r][columns] < least * rows[r][column]) {
                least = rows[r][columns] / rows[r][column];
                leaving = r;
            }
        }
        return leaving;
    }

    void pivot(int row, int column) {
        double[] own = rows[row];
        double factor = 1 / own[column];
        for (int k = 0; k < own.length; k++) {
            own[k] *= factor;
        }
        for (double[] other : rows) {
            if (other != own && Math.abs(other[column]) > ZERO) {
                subtract(other, other[column], own);
                meter.add(1 + columns / 16);
            }
        }
        basis[row] = column;
    }

    private static void subtract(double[] row, double times, double[] other) {
        for (int k = 0; k < row.length; k++) {
            row[k] -= times * other[k];
        }
    }

    private void load() {
        for (int r = 0; r < rows.length; r++) {
            Arrays.fill(rows[r], 0);
            subtract(rows[r], equations[r][columns] < 0 ? 1 : -1, equations[r]);
        }
        Arrays.fill(basis, NONE);
    }

    /** Returns a column's sum over the rows that have no basic column yet. */
    private double unexplained(int column) {
        double sum = 0;
        for (int r = 0; r < rows.length; r++) {
            sum += basis[r] == NONE ? rows[r][column] : 0;
        }
        return sum;
    }

    private void enterFreeRow(int column) {
        int chosen = NONE;
        double largest = ZERO;
        for (int r = 0; r < rows.length; r++) {
            if (basis[r] == NONE && Math.abs(rows[r][column]) > largest) {
                largest = Math.abs(rows[r][column]);
                chosen = r;
            }
        }
        if (chosen != NONE) {
            pivot(chosen, column);
        }
    }
}
