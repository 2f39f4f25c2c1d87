package dev.splitq.internal.evaluator;

/**
 * The running left-hand sides of a point's rows, and their derivatives. Each keeps a bound on its rounding error, and is
 * summed afresh before that error could change whether the row holds.
 */
final class Activities {
    /** The relative error at which a row is summed afresh even far from its sides. */
    private static final double ACCURACY = 1e-9;

    final double[] sums;
    final double[] slopes;
    final Movers movers;

    private final Program program;
    private final RowProducts products;
    private final double[] values;
    private final Meter meter;
    private final double[] errors;
    /** For each row, a bound on the error of any of its slopes. */
    private final double[] slopeErrors;

    Activities(Program program, double[] values, Meter meter) {
        this.program = program;
        this.values = values;
        this.meter = meter;
        products = program.products;
        sums = new double[program.rows.length];
        slopes = products.any() ? program.entryValue.clone() : program.entryValue;
        movers = new Movers(program);
        errors = new double[sums.length];
        slopeErrors = new double[sums.length];
    }

    /** Returns how far a step of an entry's variable would move its row. */
    double shift(int entry, double step) {
        return step * (products.any() ? slopes[entry] + products.squares[entry] * step : slopes[entry]);
    }

    /** Follows a step that an entry's variable has taken. */
    void move(int entry, double step, boolean canGrow, boolean canShrink) {
        int row = program.entryRow[entry];
        double shift = shift(entry, step);
        sums[row] += shift;
        if (products.involve(entry)) {
            bend(entry, step);
        }
        movers.update(entry, slopes[entry], canGrow, canShrink);
        if (!program.exact[row]) {
            errors[row] +=
                    Program.ROUNDING * (Math.abs(sums[row]) + Math.abs(shift)) + Math.abs(step) * slopeErrors[row];
            if (!(errors[row] < margin(row))) {
                recompute(row);
                meter.add(program.rowSize(row) + program.rows[row].productCount());
            }
        }
    }

    /** Sums a row afresh. */
    void recompute(int row) {
        sums[row] = program.rows[row].activity(values);
        errors[row] = 2 * Math.ulp(sums[row]);
        slopeErrors[row] = 0;
        if (products.any() && program.rows[row].isQuadratic()) {
            for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
                recomputeSlope(program.rowEntries[k]);
            }
        }
    }

    void placeMovers() {
        for (int entry = 0; entry < slopes.length; entry++) {
            place(entry);
        }
    }

    /** Returns the error that a row can bear. */
    private double margin(int row) {
        double toUpper = Math.abs(sums[row] - program.rowUpper[row] - program.upperTolerance[row]);
        double toLower = Math.abs(program.rowLower[row] - sums[row] - program.lowerTolerance[row]);
        double nearer = toUpper < toLower ? toUpper : toLower;
        double wanted = ACCURACY * (1 + Math.abs(sums[row]));
        return nearer < wanted ? nearer : wanted;
    }

    private void bend(int entry, double step) {
        double own = 2 * products.squares[entry] * step;
        slopes[entry] += own;
        double largest = Math.abs(slopes[entry]) + Math.abs(own);
        for (int p = products.starts[entry], end = products.starts[entry + 1]; p < end; p++) {
            int partner = products.partners[p];
            double before = slopes[partner];
            double after = before + products.weights[p] * step;
            slopes[partner] = after;
            double size = Math.abs(before) + Math.abs(after);
            largest = size > largest ? size : largest;
            if (!(before * after > 0)) {
                place(partner);
            }
        }
        slopeErrors[program.entryRow[entry]] += 2 * Program.ROUNDING * largest;
        meter.add((products.starts[entry + 1] - products.starts[entry]) / 2);
    }

    private void recomputeSlope(int entry) {
        double slope = program.entryValue[entry] + 2 * products.squares[entry] * values[program.entryVariable[entry]];
        double passed = Math.abs(program.entryValue[entry]) + Math.abs(slope);
        for (int p = products.starts[entry]; p < products.starts[entry + 1]; p++) {
            slope += products.weights[p] * values[program.entryVariable[products.partners[p]]];
            passed += 2 * Math.abs(slope);
        }
        slopes[entry] = slope;
        int row = program.entryRow[entry];
        slopeErrors[row] = Math.max(slopeErrors[row], Program.ROUNDING * passed);
        place(entry);
    }

    private void place(int entry) {
        int i = program.entryVariable[entry];
        movers.update(entry, slopes[entry], values[i] < program.upper[i], values[i] > program.lower[i]);
    }
}
