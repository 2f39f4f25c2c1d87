package dev.splitq.internal.linear;

import dev.splitq.internal.linear.LinearProgram.Row;
import dev.splitq.model.Constraint;
import java.util.Arrays;

/** Writes a row over whole columns so that a solver's tolerance cannot differ from the model's about it. */
final class WholeRows {
    /** The share by which a side gives way beyond the tolerance, for the rounding in the model's own sum. */
    private static final double ROUNDING = 0x1p-50;

    private WholeRows() {}

    /**
     * Returns a row that every point within the model's tolerance of the given one keeps exactly. Where the
     * coefficients have a common step it has whole numbers, and no other point keeps it.
     */
    static Row normalised(Row row, Constraint source) {
        double step = row.columns().length == 0 ? 1 : Grid.step(row.coefficients());
        double lower = row.lower() - tolerance(source, row.lower());
        double upper = row.upper() + tolerance(source, row.upper());
        if (step == 0) {
            return row.withSides(lower, upper);
        }
        double[] multiples =
                Arrays.stream(row.coefficients()).map(a -> Math.rint(a / step)).toArray();
        double least = Math.ceil(lower / step);
        double most = Math.floor(upper / step);
        // Libraries take crossed sides for an input error, so the contradiction is written as 0 >= 1.
        return least <= most
                ? new Row(row.columns(), multiples, least, most)
                : new Row(new int[0], new double[0], 1, 1);
    }

    private static double tolerance(Constraint source, double side) {
        return Double.isFinite(side)
                ? source.tolerance(side) + ROUNDING * (Math.abs(side) + source.tolerance(side))
                : 0;
    }
}
