package dev.splitq.model;

/**
 * How far a feasible point may miss a side of one constraint: {@link Model#TOLERANCE}, or more only where doubles cannot
 * say what the user wrote. It is absolute, so that a large side hides no real violation.
 *
 * @param unitRounding the most by which reading the coefficients as doubles has changed the sum, where all values are 1
 * @param mostRounding the same anywhere within the bounds, which may be infinite
 * @param real whether a variable is real
 */
record Tolerance(double unitRounding, double mostRounding, boolean real) {
    static final Tolerance OF_WHOLE_TERMS = new Tolerance(0, 0, false);

    /** The share of a number that computing with real values may lose. */
    private static final double REAL_ROUNDING = 1e-13;

    /** Doubles hold every whole number up to this. */
    private static final double LARGEST_EXACT = 0x1p53;

    /** Returns how far a real variable's value may lie outside its bounds. */
    static double ofReal(double value) {
        return Math.max(Model.TOLERANCE, REAL_ROUNDING * Math.abs(value));
    }

    /** Returns the tolerance of a constraint that has one more term, whose variables multiply to at most {@code reach}. */
    Tolerance with(double coefficient, double reach, boolean hasReal) {
        double rounding = rounding(coefficient);
        if (rounding == 0) {
            return hasReal && !real ? new Tolerance(unitRounding, mostRounding, true) : this;
        }
        return new Tolerance(unitRounding + rounding, mostRounding + rounding * reach, real || hasReal);
    }

    double at(double side) {
        if (Double.isInfinite(side)) {
            return Model.TOLERANCE;
        }
        double ofTerms = Math.min(mostRounding, unitRounding + Math.ulp(side));
        return Math.max(real ? ofReal(side) : Model.TOLERANCE, ofTerms + rounding(side));
    }

    private static double rounding(double number) {
        return number == Math.rint(number) && Math.abs(number) <= LARGEST_EXACT ? 0 : Math.ulp(number) / 2;
    }
}
