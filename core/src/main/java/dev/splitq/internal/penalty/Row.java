package dev.splitq.internal.penalty;

/**
 * A recovered row, {@code lower <= sum <= upper}, whose penalty is {@code weight * (sum - lower) * (sum - upper)}. The
 * bounds are equal or 1 apart, so the penalty is 0 wherever the row holds, and positive elsewhere.
 */
record Row(Square square, double lower, double upper) {
    /** Takes the rest of the penalty out of terms from which the square has been taken. */
    static Row complete(Terms terms, Square square, double lower, double upper) {
        for (int m = 0; m < square.size(); m++) {
            terms.addLinear(square.bits()[m], square.weight() * (lower + upper) * square.coefficients()[m]);
        }
        terms.addConstant(-square.weight() * lower * upper);
        return new Row(square, lower, upper);
    }

    boolean isEquality() {
        return lower == upper;
    }

    /** Returns whether no two of the bits can be set together. */
    boolean isExclusive() {
        return upper == 1 && square.isCount();
    }

    boolean isOneHot() {
        return isEquality() && isExclusive();
    }
}
