package dev.splitq.internal.evaluator;

import java.util.Arrays;

/**
 * Steps of several variables, priced as they are added, in O(degree) each. The point is not touched until {@link #apply},
 * and must not change in between. Sums here are plain, so where a row is delicate only the point's verdict counts.
 */
public final class Move {
    /** Each variable's step so far. */
    public final double[] steps;

    private final Point point;
    private final Program program;
    private final RowProducts products;
    private final Definitions definitions;
    private final boolean curved;
    private final boolean defines;
    private final double[] weights;
    /** The values of the moved variables on the side of the move where the point is not. */
    private final double[] values;

    private final double[] shifts;
    private final double[] slopeShifts;
    private final IndexSet moved;
    private final IndexSet worsened;
    /** The defined variables whose inputs have moved, by the depth of their definition. */
    private final IndexSet[] unsettled;

    private double objectiveChange;
    private double violationChange;

    /**
     * Starts an empty move.
     *
     * @param weights the price of a unit of violation below row r at 2r, and above it at 2r + 1. They are read, not copied.
     */
    public Move(Point point, double[] weights) {
        this.point = point;
        this.weights = weights;
        program = point.program;
        products = program.products;
        definitions = program.definitions();
        curved = products.any();
        defines = definitions.count() > 0;
        steps = new double[program.size];
        values = new double[program.size];
        shifts = new double[program.rows.length];
        slopeShifts = new double[products.squares.length];
        moved = new IndexSet(program.size);
        worsened = new IndexSet(program.rows.length);
        unsettled = new IndexSet[definitions.depths()];
        Arrays.setAll(unsettled, depth -> new IndexSet(program.size));
    }

    /** Returns weights that price each row's violation in units of its largest coefficient. */
    public static double[] evenWeights(Program program) {
        double[] weights = new double[2 * program.rows.length];
        Arrays.setAll(weights, side -> program.rowSize(side / 2) == 0 ? 0 : 1 / program.rowScale[side / 2]);
        return weights;
    }

    public void clear() {
        for (int k = 0; k < moved.size(); k++) {
            int variable = moved.get(k);
            steps[variable] = 0;
            for (int e = program.columnStarts[variable], end = program.columnStarts[variable + 1]; e < end; e++) {
                shifts[program.entryRow[e]] = 0;
                if (curved) {
                    straighten(e);
                }
            }
        }
        moved.clear();
        worsened.clear();
        for (IndexSet level : unsettled) {
            level.clear();
        }
        objectiveChange = 0;
        violationChange = 0;
    }

    /** Adds a step, which the caller keeps within the variable's bounds. */
    public void add(int variable, double step) {
        double slope = point.gradient[variable] + program.pull(variable, moved.members, moved.size(), steps);
        objectiveChange += step * (slope + program.model.square(variable) * (2 * steps[variable] + step));
        int first = program.columnStarts[variable];
        int end = program.columnStarts[variable + 1];
        for (int e = first; e < end; e++) {
            int row = program.entryRow[e];
            double before = activity(row);
            double shift = shift(e, step);
            shifts[row] += shift;
            double rise;
            if (program.hard[row]) {
                rise = hardRise(row, before, shift);
                violationChange += rise;
            } else {
                rise = softRise(row, before, shift);
                objectiveChange += rise;
            }
            if (rise > 0) {
                worsened.add(row);
            }
            if (curved) {
                bend(e, step);
            }
            if (defines) {
                wake(definitions.disturbed(row, variable, before, before + shift));
            }
        }
        point.meter.add(end - first + program.pullWork(variable, moved.size()));
        steps[variable] += step;
        double value = point.values[variable] + steps[variable];
        values[variable] = program.whole[variable] ? value : program.nearest(variable, value);
        moved.add(variable);
    }

    /** Adds the step to a value, which {@link #apply} then sets without rounding. */
    public void assign(int variable, double value) {
        if (value != target(variable)) {
            add(variable, value - target(variable));
            values[variable] = value;
        }
    }

    /** Adds the steps by which the defined variables follow those that have moved. */
    public void settle() {
        for (IndexSet level : unsettled) {
            for (int k = 0; k < level.size(); k++) {
                follow(level.get(k));
                if (definitions.twin(level.get(k)) >= 0) {
                    follow(definitions.twin(level.get(k)));
                }
            }
            level.clear();
        }
    }

    void settleAll() {
        for (int row = 0; row < shifts.length; row++) {
            wake(definitions.definedBy(row));
        }
        settle();
    }

    /** Makes the move. After that it can only be undone or cleared. */
    public void apply() {
        for (int k = 0; k < moved.size(); k++) {
            int variable = moved.get(k);
            double old = point.values[variable];
            point.set(variable, values[variable]);
            values[variable] = old;
        }
    }

    /** Takes back a move that was just applied. */
    public void undo() {
        apply();
    }

    /** Returns the number of variables that have been given a step. */
    public int size() {
        return moved.size();
    }

    public int variable(int position) {
        return moved.get(position);
    }

    /** Returns a variable's value after the move. */
    public double target(int variable) {
        return moved.contains(variable) ? values[variable] : point.values[variable];
    }

    /** Returns a row's activity after the move. */
    public double activity(int row) {
        return point.activities[row] + shifts[row];
    }

    /** Returns the derivative of an entry's row by its variable after the move. */
    public double slope(int entry) {
        return curved ? point.slopes[entry] + slopeShifts[entry] : point.slopes[entry];
    }

    /** Returns the change in the objective, soft rows included. */
    public double objectiveChange() {
        return objectiveChange;
    }

    /** Returns the change in the weighted violation of the hard rows. */
    public double violationChange() {
        return violationChange;
    }

    /** Returns the rows, hard or soft, that a step has made worse. A later step may have mended them. */
    public IndexSet suspects() {
        return worsened;
    }

    /** Returns whether a row is more violated after the move than before. */
    public boolean worsens(int row) {
        return program.violation(row, activity(row)) > program.violation(row, point.activities[row]);
    }

    /** Returns whether any hard row is more violated after the move than before. */
    public boolean worsensRows() {
        for (int k = 0; k < worsened.size(); k++) {
            if (program.hard[worsened.get(k)] && worsens(worsened.get(k))) {
                return true;
            }
        }
        return false;
    }

    /** Returns how much one more step would add to the weighted violation, and to soft rows' prices times a factor. */
    public double harm(int variable, double step, double softFactor) {
        double sum = 0;
        for (int e = program.columnStarts[variable], end = program.columnStarts[variable + 1]; e < end; e++) {
            int row = program.entryRow[e];
            sum += program.hard[row]
                    ? hardRise(row, activity(row), shift(e, step))
                    : softFactor * softRise(row, activity(row), shift(e, step));
        }
        return sum;
    }

    private double shift(int entry, double step) {
        return step * (curved ? slope(entry) + products.squares[entry] * step : point.slopes[entry]);
    }

    private double hardRise(int row, double before, double shift) {
        return price(row, before + shift) - price(row, before);
    }

    private double softRise(int row, double before, double shift) {
        return program.rows[row].cost(before + shift) - program.rows[row].cost(before);
    }

    private double price(int row, double activity) {
        double violation = program.violation(row, activity);
        return violation == 0 ? 0 : weights[2 * row + (activity > program.rowUpper[row] ? 1 : 0)] * violation;
    }

    private void bend(int entry, double step) {
        slopeShifts[entry] += 2 * products.squares[entry] * step;
        for (int p = products.starts[entry], end = products.starts[entry + 1]; p < end; p++) {
            slopeShifts[products.partners[p]] += products.weights[p] * step;
        }
        point.meter.add((products.starts[entry + 1] - products.starts[entry]) / 2);
    }

    private void straighten(int entry) {
        slopeShifts[entry] = 0;
        for (int p = products.starts[entry], end = products.starts[entry + 1]; p < end; p++) {
            slopeShifts[products.partners[p]] = 0;
        }
    }

    private void wake(int defined) {
        if (defined >= 0) {
            unsettled[definitions.depth(defined)].add(defined);
        }
    }

    private void follow(int defined) {
        double step = definitions.step(defined, this);
        point.meter.add(program.columnSize(defined));
        if (step != 0) {
            add(defined, step);
        }
    }
}
