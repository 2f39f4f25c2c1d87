package dev.splitq.internal.penalty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes out couplings that forbid one of the four values of a pair: conflicts ({@code x + y <= 1}), covers and
 * implications. A coupling is such a row if, at the forbidden values, flipping one of the two never costs anything,
 * whatever the other bits are.
 */
final class Clauses {
    /** The clauses' least share of the squared couplings. Below it they are chance in an ordinary objective. */
    private static final double LEAST_SHARE = 0.75;

    private static final double SAME_WEIGHT = 1e-5;

    private Clauses() {}

    /** Says whether the rows found so far let a bit take a value, whatever the other bits are. */
    interface Freedom {
        boolean allows(int bit, boolean value);
    }

    /** @param withConflicts false to leave conflicts, which may yet prove to be parts of one-hot groups */
    static List<Row> extract(Terms terms, Integers integers, Freedom freedom, boolean withConflicts) {
        double[] least = new double[terms.size()];
        double[] most = new double[terms.size()];
        double[] errors = new double[terms.size()];
        for (int bit = 0; bit < terms.size(); bit++) {
            least[bit] = terms.linear(bit);
            most[bit] = terms.linear(bit);
            errors[bit] = terms.linearError(bit);
            for (int e = 0; e < terms.entries(bit); e++) {
                least[bit] += Math.min(0, terms.weight(bit, e));
                most[bit] += Math.max(0, terms.weight(bit, e));
                errors[bit] += terms.weight(bit, e) == 0 ? 0 : terms.error(bit, e);
            }
            // From here on, these are what a coupling must outweigh to clear the bit, and to set it.
            least[bit] = freedom.allows(bit, false) ? -least[bit] - errors[bit] : Double.POSITIVE_INFINITY;
            most[bit] = freedom.allows(bit, true) ? most[bit] - errors[bit] : Double.POSITIVE_INFINITY;
        }
        List<Square> squares = new ArrayList<>();
        double mass = 0;
        for (int i = 0; i < terms.size(); i++) {
            for (int e = 0; e < terms.entries(i) && !integers.holds(i); e++) {
                int j = terms.neighbour(i, e);
                double coupling = terms.weight(i, e);
                if (j < i || coupling == 0 || integers.holds(j)) {
                    continue;
                }
                // Either the values with i set are forbidden, or their complements.
                double whenSet = Math.min(least[i], coupling > 0 ? least[j] : most[j]);
                double whenClear = Math.min(most[i], coupling > 0 ? most[j] : least[j]);
                double sign = whenSet <= whenClear ? 1 : -1;
                boolean conflict = sign > 0 && coupling > 0;
                if (Math.min(whenSet, whenClear) <= Math.abs(coupling) && (withConflicts || !conflict)) {
                    squares.add(Square.pair(i, sign, j, sign * Math.signum(coupling), Math.abs(coupling) / 2));
                    mass += coupling * coupling;
                }
            }
        }
        if (squares.isEmpty() || mass < LEAST_SHARE * terms.mass() || !areRegular(squares, terms)) {
            return List.of();
        }
        List<Row> rows = new ArrayList<>();
        for (Square square : squares) {
            terms.add(square, -1);
            rows.add(Row.complete(terms, square, square.lowest(), square.lowest() + 1));
        }
        return rows;
    }

    /**
     * In any sparse model many couplings decide a bit, in all directions. Penalties are of one kind, and have one weight
     * unless they are the conflicts of a packing problem.
     */
    private static boolean areRegular(List<Square> clauses, Terms terms) {
        int[] byNegations = new int[3];
        clauses.forEach(clause -> byNegations[(int) -clause.lowest()]++);
        double[] weights = clauses.stream().mapToDouble(Square::weight).toArray();
        long pairs = IntStream.range(0, terms.size()).mapToLong(terms::degree).sum() / 2;
        return clauses.size() > 2
                && IntStream.of(byNegations).max().orElseThrow() >= LEAST_SHARE * clauses.size()
                && (byNegations[0] >= LEAST_SHARE * pairs
                        || Estimates.shareNear(weights, Estimates.typical(weights), SAME_WEIGHT) >= LEAST_SHARE);
    }
}
