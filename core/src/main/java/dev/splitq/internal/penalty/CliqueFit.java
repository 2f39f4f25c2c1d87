package dev.splitq.internal.penalty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Judges whether a clique's couplings are those of one square. */
final class CliqueFit {
    /** A fall to this share is a step. Two rows of one weight that share a pair make a fall to a half. */
    static final double STEP = 0.55;

    /** Ties above this share of a coupling may be of the same square, if other rows double or treble the coupling. */
    static final double CLOSE = 0.3;

    /** The objective may disturb a square's couplings by this share, and other rows may disturb a minority by more. */
    private static final double NEAR = 0.3;

    private static final double NEAR_SHARE = 0.55;

    /** Fewer couplings will do if they are exactly equal. */
    private static final double EXACT_SHARE = 0.35;

    private static final double EXACT = 1e-6;

    /** A square far lighter than its bits' strongest couplings must fit this tightly: it may be the objective's. */
    private static final double TIGHT = 0.08;

    private final Terms terms;

    CliqueFit(Terms terms) {
        this.terms = terms;
    }

    /** Returns the square that a clique is, or null. Its seed is the first member, and signs are by bit. */
    @Nullable
    Square square(int[] members, double[] signs, double weakestTie) {
        double[] coefficients = new double[members.length];
        Arrays.setAll(coefficients, m -> signs[members[m]]);
        Square shape = Square.of(members, coefficients, 0);
        double[] implied = shape.impliedWeights(terms);
        // Other rows only add to a coupling, so the square's own level is the lowest.
        double[] lowest = new double[implied.length];
        int count = 0;
        for (double each : implied) {
            if (STEP * 2 * each <= weakestTie) {
                lowest[count++] = each;
            }
        }
        if (count == 0) {
            return null;
        }
        double weight = Estimates.typical(Arrays.copyOf(lowest, count));
        double strongest = Math.abs(terms.weight(members[0], terms.strongest(members[0])));
        if (2 * weight < CLOSE * strongest
                && (members.length < Prominence.TELLING_SIZE
                        || Estimates.shareNear(implied, weight, TIGHT) < NEAR_SHARE)) {
            return null;
        }
        boolean fits = Estimates.shareNear(implied, weight, NEAR) >= NEAR_SHARE
                || (members.length >= Prominence.TELLING_SIZE
                        && Estimates.shareNear(implied, weight, EXACT) >= EXACT_SHARE);
        boolean sharp = Estimates.shareNear(implied, weight, EXACT) >= NEAR_SHARE;
        return fits && (!sharp || seedBelongs(members, weight)) ? shape.withWeight(weight) : null;
    }

    /** Growth keeps the seed whatever its ties are, so it may be an outsider that the objective ties to a true square. */
    private boolean seedBelongs(int[] members, double weight) {
        int full = 0;
        for (int m = 1; m < members.length; m++) {
            full += Math.abs(terms.between(members[0], members[m])) >= (1 - EXACT) * 2 * weight ? 1 : 0;
        }
        return full >= EXACT_SHARE * (members.length - 1);
    }

    /** Under a weak penalty, the objective may tie a few outsiders to a whole square. */
    static boolean extendsBeyondChance(Square inner, Square outer, double weakestTie) {
        return 2 * outer.size() >= 3 * inner.size() || weakestTie >= (1 - NEAR) * 2 * outer.weight();
    }

    /** Returns whether most of a square's couplings are exactly its own, and none is less. */
    boolean isExact(Square square) {
        double[] implied = square.impliedWeights(terms);
        return Estimates.shareNear(implied, square.weight(), EXACT) >= NEAR_SHARE
                && Arrays.stream(implied).allMatch(weight -> weight >= (1 - EXACT) * square.weight());
    }

    /** Returns whether all of a bit's heavy couplings could come from squares of this one's weight. */
    boolean dividesCouplings(Square square, int bit) {
        for (int e = 0; e < terms.entries(bit); e++) {
            double multiple = Math.abs(terms.weight(bit, e)) / (2 * square.weight());
            if (multiple > CLOSE && Estimates.offWhole(multiple) > TIGHT) {
                return false;
            }
        }
        return true;
    }
}
