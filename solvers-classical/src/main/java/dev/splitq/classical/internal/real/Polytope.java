package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;

/**
 * Real variables that rows tie together, with the discrete ones held: the region they may take, and moves along the
 * columns of its tableau. A row with one real variable, such as an indicator link, counts as a bound.
 */
final class Polytope {
    private static final double FEASIBLE = 1e-9;
    private static final double MIN_PIVOT = 1e-9;

    final int[] variables;
    final Tableau tableau;
    /** The value and bounds of each unknown of the tableau. */
    final double[] values;

    final double[] lower;
    final double[] upper;

    private final Program program;
    private final Point point;
    private final Meter meter;
    private final int[] rows;
    private final int[] boundingRows;
    private final double[] rowScales;
    private final int[] places;
    private double conflict;
    private int blockingRow;
    private double blockingBound;

    /**
     * Ties variables together.
     *
     * @param places for each real variable of the program, its position among its polytope's variables
     */
    Polytope(Program program, Point point, Meter meter, int[] variables, int[] rows, int[] bounding, int[] places) {
        this.program = program;
        this.point = point;
        this.meter = meter;
        this.variables = variables;
        this.rows = rows;
        this.places = places;
        boundingRows = bounding;
        tableau = new Tableau(variables.length, rows.length, meter);
        values = new double[variables.length + rows.length];
        lower = new double[values.length];
        upper = new double[values.length];
        rowScales = new double[rows.length];
        rebuild();
    }

    /** Fills the tableau from the rows, each scaled so that its largest real coefficient is 1. */
    void rebuild() {
        tableau.clear();
        for (int r = 0; r < rows.length; r++) {
            Constraint row = program.rows[rows[r]];
            double largest = 0;
            for (int k = 0; k < row.size(); k++) {
                largest = Math.max(largest, program.whole[row.variable(k)] ? 0 : Math.abs(row.coefficient(k)));
            }
            rowScales[r] = 1 / largest;
            for (int k = 0; k < row.size(); k++) {
                if (!program.whole[row.variable(k)]) {
                    tableau.columns[places[row.variable(k)]][r] = row.coefficient(k) / largest;
                }
            }
        }
    }

    /**
     * Reads the point, and works out the bounds that its discrete values leave.
     *
     * @param pins for each variable of the program, a value at which to hold it, or NaN
     */
    void load(double[] pins) {
        if (tableau.isStale()) {
            rebuild();
        }
        for (int v = 0; v < variables.length; v++) {
            values[v] = point.value(variables[v]);
            lower[v] = program.lower[variables[v]];
            upper[v] = program.upper[variables[v]];
        }
        for (int row : boundingRows) {
            loadBound(program.rows[row]);
        }
        for (int r = 0; r < rows.length; r++) {
            loadRow(r);
        }
        conflict = 0;
        for (int v = 0; v < variables.length; v++) {
            if (lower[v] > upper[v]) {
                conflict += lower[v] - upper[v] > tolerance(upper[v]) ? lower[v] - upper[v] : 0;
                lower[v] = program.nearest(variables[v], lower[v]);
                upper[v] = lower[v];
            } else if (!Double.isNaN(pins[variables[v]])) {
                lower[v] = clamp(v, pins[variables[v]]);
                upper[v] = lower[v];
            }
        }
        meter.add(4L + variables.length + 2L * boundingRows.length);
    }

    /** Returns by how much the bounds contradict each other and the unknowns lie outside them. */
    double infeasibility() {
        double sum = conflict;
        for (int unknown : tableau.basic) {
            sum += side(unknown) == 0 ? 0 : Math.abs(values[unknown] - clamp(unknown, values[unknown]));
        }
        return sum;
    }

    /**
     * Minimises the infeasibility by the first phase of the simplex method, and returns false if it gave up before it
     * reached the minimum.
     */
    boolean restoreFeasibility() {
        for (int column = 0; column < variables.length; column++) {
            int unknown = tableau.nonBasic[column];
            moveTo(column, clamp(unknown, values[unknown]));
        }
        boolean moved = true;
        for (int sweep = 0; moved && infeasibility() > conflict; sweep++) {
            if (sweep > 100 + 10 * rows.length || meter.expired()) {
                return false;
            }
            moved = false;
            for (int column = 0; column < variables.length && !meter.expired(); column++) {
                moved |= reduceInfeasibility(column);
            }
        }
        return !meter.expired();
    }

    /** Returns how far a column's own unknown may move in a direction, which is 1 or -1. */
    double room(int column, int direction) {
        int unknown = tableau.nonBasic[column];
        return direction > 0 ? upper[unknown] - values[unknown] : values[unknown] - lower[unknown];
    }

    /**
     * Moves along a column by {@code distance}, or until a basic unknown meets a bound and leaves the basis. Returns
     * false, and does nothing, if the move would never end.
     */
    boolean advance(int column, int direction, double distance) {
        double allowed = ratioTest(column, direction, distance);
        if (allowed == Double.POSITIVE_INFINITY) {
            return false;
        }
        int unknown = tableau.nonBasic[column];
        boolean toOwnBound = allowed == room(column, direction);
        double ownBound = direction > 0 ? upper[unknown] : lower[unknown];
        moveTo(column, toOwnBound ? ownBound : clamp(unknown, values[unknown] + direction * allowed));
        if (blockingRow >= 0) {
            set(tableau.basic[blockingRow], blockingBound);
            tableau.pivot(blockingRow, column);
        }
        return true;
    }

    private boolean reduceInfeasibility(int column) {
        int unknown = tableau.nonBasic[column];
        if (lower[unknown] == upper[unknown]) {
            return false;
        }
        double[] rates = tableau.columns[column];
        double slope = 0;
        for (int r = 0; r < rates.length; r++) {
            slope += rates[r] == 0 ? 0 : rates[r] * side(tableau.basic[r]);
        }
        meter.add(1 + rates.length / 4);
        int direction = slope > 0 ? -1 : 1;
        double room = room(column, direction);
        return Math.abs(slope) > MIN_PIVOT && room > 0 && advance(column, direction, room);
    }

    /** An unknown that lies outside its bounds blocks only where it comes back in. Ties go to the larger pivot. */
    private double ratioTest(int column, int direction, double distance) {
        double[] rates = tableau.columns[column];
        double allowed = distance;
        double pivot = 0;
        blockingRow = -1;
        for (int r = 0; r < rates.length; r++) {
            double rate = direction * rates[r];
            if (Math.abs(rate) > MIN_PIVOT && side(tableau.basic[r]) * rate <= 0) {
                int unknown = tableau.basic[r];
                double bound = (side(unknown) == 0) == (rate > 0) ? upper[unknown] : lower[unknown];
                double ratio = Math.max(0, (bound - values[unknown]) / rate);
                if (ratio < allowed || (ratio == allowed && blockingRow >= 0 && Math.abs(rate) > pivot)) {
                    allowed = ratio;
                    pivot = Math.abs(rate);
                    blockingRow = r;
                    blockingBound = bound;
                }
            }
        }
        meter.add(2 + rates.length / 2);
        return allowed;
    }

    private void moveTo(int column, double value) {
        int unknown = tableau.nonBasic[column];
        double step = value - values[unknown];
        if (step != 0) {
            set(unknown, value);
            double[] rates = tableau.columns[column];
            for (int r = 0; r < rates.length; r++) {
                if (rates[r] != 0) {
                    set(tableau.basic[r], values[tableau.basic[r]] + step * rates[r]);
                }
            }
        }
    }

    private void set(int unknown, double value) {
        values[unknown] = value;
        if (unknown < variables.length) {
            point.set(variables[unknown], value);
        }
    }

    private void loadBound(Constraint row) {
        double held = 0;
        int real = 0;
        for (int k = 0; k < row.size(); k++) {
            if (program.whole[row.variable(k)]) {
                held += row.coefficient(k) * point.value(row.variable(k));
            } else {
                real = k;
            }
        }
        int v = places[row.variable(real)];
        double first = (row.lower() - held) / row.coefficient(real);
        double second = (row.upper() - held) / row.coefficient(real);
        lower[v] = Math.max(lower[v], Math.min(first, second));
        upper[v] = Math.min(upper[v], Math.max(first, second));
    }

    private void loadRow(int r) {
        Constraint row = program.rows[rows[r]];
        double held = 0;
        double activity = 0;
        for (int k = 0; k < row.size(); k++) {
            double term = row.coefficient(k) * point.value(row.variable(k));
            if (program.whole[row.variable(k)]) {
                held += term;
            } else {
                activity += term;
            }
        }
        int unknown = variables.length + r;
        values[unknown] = activity * rowScales[r];
        lower[unknown] = (row.lower() - held) * rowScales[r];
        upper[unknown] = (row.upper() - held) * rowScales[r];
        meter.add(row.size());
    }

    /** Returns 1 above an unknown's bounds, -1 below them, and 0 within the tolerance. */
    private int side(int unknown) {
        double value = values[unknown];
        return value - upper[unknown] > tolerance(value) ? 1 : lower[unknown] - value > tolerance(value) ? -1 : 0;
    }

    private double clamp(int unknown, double value) {
        return Math.max(lower[unknown], Math.min(upper[unknown], value));
    }

    private static double tolerance(double value) {
        return FEASIBLE + 1e-13 * Math.abs(value);
    }
}
