package dev.splitq.internal.penalty;

/**
 * A row as the user wrote it, without its slack bits. A side that the other bits cannot pass is infinite.
 *
 * @param folded the row as it stands in the QUBO
 * @param body the row's other bits
 */
record UserRow(Row folded, Square body, Encoding slack, double lower, double upper) {
    static UserRow of(Row folded, Square body, Encoding slack) {
        double lower = folded.lower() - slack.upper();
        double upper = folded.upper() - slack.lower();
        return new UserRow(
                folded,
                body,
                slack,
                lower < upper && lower <= body.lowest() ? Double.NEGATIVE_INFINITY : lower,
                lower < upper && upper >= body.highest() ? Double.POSITIVE_INFINITY : upper);
    }

    static UserRow withoutSlack(Row folded) {
        return of(folded, folded.square(), Encoding.none());
    }

    boolean isRedundant() {
        return Double.isInfinite(lower) && Double.isInfinite(upper);
    }

    /** Gives the slack bits their best values. */
    void fillSlack(double[] bits) {
        slack.write(folded.lower() - body.sum(bits), bits);
    }

    /** Returns the row's penalty for each unit of its weight, with the best slack. */
    double breach(double[] bits) {
        double sum = body.sum(bits);
        double excess = Math.max(0, Math.max(lower - sum, sum - upper));
        return folded.isEquality() ? excess * excess : excess * (excess + 1) / 2;
    }

    /** Returns the weight as modelling tools state it: what the smallest breach costs. */
    double weight() {
        return (folded.isEquality() ? 1 : 2) * folded.square().weight();
    }
}
