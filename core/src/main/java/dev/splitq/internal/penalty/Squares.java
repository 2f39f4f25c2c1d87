package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The squares that have been taken out of the terms, on trial: each can be put back until it has become a row. */
final class Squares {
    /** Choices between two bits must involve this share of the bits. A few are just heavy couplings. */
    private static final double PAIRED_SHARE = 1.0 / 3;

    /** A square with signs or weights, and this much lighter than another on its bits, is a risk or a distance. */
    private static final double NEGLIGIBLE = 0.02;

    private static final int MOST_REVIEWS = 6;

    private final Terms terms;
    private final Integers integers;
    private final Set<Square> taken = new LinkedHashSet<>();
    private final int[] memberships;
    private final double[] lightest;
    private final double[] heaviest;
    private final double[] countWeights;

    Squares(Terms terms, Integers integers) {
        this.terms = terms;
        this.integers = integers;
        memberships = new int[terms.size()];
        lightest = new double[terms.size()];
        heaviest = new double[terms.size()];
        countWeights = new double[terms.size()];
        Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    }

    List<Square> all() {
        return List.copyOf(taken);
    }

    /** Returns the number of squares that hold a bit. */
    int memberships(int bit) {
        return memberships[bit];
    }

    /** Returns the least weight of any square that has held a bit. */
    double lightest(int bit) {
        return lightest[bit];
    }

    /** Returns the total weight of the squares that have counted a bit. */
    double countWeight(int bit) {
        return countWeights[bit];
    }

    void take(Square square) {
        terms.add(square, -1);
        taken.add(square);
        boolean count = square.isCount();
        for (int bit : square.bits()) {
            memberships[bit]++;
            lightest[bit] = Math.min(lightest[bit], square.weight());
            heaviest[bit] = Math.max(heaviest[bit], square.weight());
            countWeights[bit] += count ? square.weight() : 0;
        }
    }

    /** Puts back the squares that do not stand out from what is left: they are chance patterns in the objective. */
    void keepProminent() {
        if (2 * taken.stream().filter(square -> square.size() == 2).count() < PAIRED_SHARE * terms.size()) {
            putBack(square -> square.size() == 2
                    && memberships[square.bits()[0]] + memberships[square.bits()[1]] == 2
                    && !hasSlack(square));
        }
        for (int review = 0; review < MOST_REVIEWS; review++) {
            Prominence prominence = new Prominence(terms, integers);
            if (!putBack(square -> (isNegligible(square) || !prominence.isProminent(square)) && !hasSlack(square))) {
                return;
            }
        }
        putBack(square -> !hasSlack(square));
    }

    /** Forgets a square whose right-hand side is known. It can no longer be put back. */
    void release(Square square) {
        taken.remove(square);
    }

    /** Returns whether any square was unwanted. */
    boolean putBack(Predicate<Square> unwanted) {
        List<Square> returned = taken.stream().filter(unwanted).toList();
        for (Square square : returned) {
            taken.remove(square);
            terms.add(square, 1);
            Arrays.stream(square.bits()).forEach(bit -> memberships[bit]--);
        }
        return !returned.isEmpty();
    }

    private boolean isNegligible(Square square) {
        double rivals = 0;
        for (int bit : square.bits()) {
            rivals += heaviest[bit];
        }
        return !square.isCount() && square.weight() * (square.highest() - square.lowest()) < NEGLIGIBLE * rivals;
    }

    private boolean hasSlack(Square square) {
        return !Double.isNaN(slackTarget(square));
    }

    /**
     * Returns the right-hand side at which a square's bits with no other couplings cost nothing, or NaN. They must include
     * one with a coefficient of 1 or -1, and be most of those that have a whole right-hand side to offer.
     */
    double slackTarget(Square square) {
        double[] targets = new double[square.size()];
        double[] unitTargets = new double[square.size()];
        int count = 0;
        int units = 0;
        for (int m = 0; m < square.size(); m++) {
            int bit = square.bits()[m];
            double slope = 2 * square.weight() * square.coefficients()[m];
            double target = Math.rint(-terms.linear(bit) / slope) + 0.0;
            double error = 2 * terms.linearError(bit) + Math.ulp(terms.linear(bit));
            if (memberships[bit] == 1
                    && terms.degree(bit) == 0
                    && Math.abs(terms.linear(bit) + slope * target) <= error) {
                targets[count++] = target;
                if (Math.abs(square.coefficients()[m]) == 1) {
                    unitTargets[units++] = target;
                }
            }
        }
        double target = count == 0 ? Double.NaN : Estimates.typical(Arrays.copyOf(targets, count));
        boolean attainable = target >= square.lowest() && target <= square.highest();
        return attainable && Arrays.stream(unitTargets, 0, units).anyMatch(t -> t == target) ? target : Double.NaN;
    }
}
