package dev.splitq.internal.penalty;

import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The squares that have been taken out of the terms so far. Taking one out uncovers those beneath it. */
final class Squares {
    private static final int MOST_ROUNDS = 4;

    /** A square this much lighter than its bits' others needs a linear term to match, or it is the objective's. */
    static final double LIGHTER = 0.75;

    /** A penalty's couplings exceed the typical one of the objective on the same bits by at least this factor. */
    private static final double PROMINENCE = 1.3;

    /** The factor where the objective also couples most of a square's own pairs, so that no equal couplings vouch for it. */
    private static final double BLURRED_PROMINENCE = 5;

    /** A penalty's least share of the squared couplings on its bits, beside the objective's. */
    private static final double LEAST_SHARE = 0.1;

    /** A square with signs or weights, and this much lighter than another on its bits, is a risk or a distance. */
    private static final double NEGLIGIBLE = 0.02;

    private static final double LEAST_OVERLAP = 0.06;
    private static final int MOST_REVIEWS = 6;

    private final Terms terms;
    private final Integers integers;
    private final PivotSquares pivots;
    private final Deadline deadline;
    private final Set<Square> taken = new LinkedHashSet<>();
    private final int[] memberships;
    private final double[] lightest;
    private final double[] heaviest;
    private final double[] countWeights;

    Squares(Terms terms, Twins twins, Integers integers, Deadline deadline) {
        this.terms = terms;
        this.integers = integers;
        this.pivots = new PivotSquares(terms, twins, integers);
        this.deadline = deadline;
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

    /** Takes out the squares that have slack bits, which are the surest. */
    void extractWithSlack() {
        extract(pivots::atSlack, bit -> true, bit -> false);
    }

    /** Takes out all further squares that hold no {@code barred} bit. */
    void extractOthers(IntPredicate barred) {
        SquareFinder weighted = new WeightedSquares(terms, integers);
        Cliques cliques = new Cliques(terms, integers);
        IntPredicate promising = bit -> !barred.test(bit) && mayHoldMore(bit);
        IntPredicate overlapping = bit -> promising.test(bit) && terms.sharedCouplings(bit) >= LEAST_OVERLAP;
        List<Runnable> passes = List.of(
                () -> extract(pivots::atInteger, integers::holds, barred),
                () -> extract(pivots::atTwin, promising, barred),
                () -> extract(weighted, overlapping, barred),
                () -> extract(
                        cliques,
                        bit -> overlapping.test(bit) || (promising.test(bit) && cliques.isPaired(bit)),
                        barred),
                () -> extract(pivots::atSlack, promising, barred));
        for (int pass = 0, idle = 0; pass < MOST_ROUNDS * passes.size() && idle < passes.size(); pass++) {
            int before = taken.size();
            passes.get(pass % passes.size()).run();
            idle = taken.size() > before ? 0 : idle + 1;
        }
    }

    private void extract(SquareFinder finder, IntPredicate seeds, IntPredicate barred) {
        Effort effort = new Effort(terms, deadline);
        for (int bit = 0; bit < terms.size() && !effort.isExhausted(); bit++) {
            boolean found = true;
            while (found && terms.degree(bit) > 0 && seeds.test(bit)) {
                int degree = terms.degree(bit);
                Square square = finder.at(bit, effort);
                if (square != null && Arrays.stream(square.bits()).noneMatch(barred)) {
                    take(square);
                }
                found = terms.degree(bit) < degree;
                effort.settle(square != null);
            }
        }
    }

    private void take(Square square) {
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

    /** Returns false once one-hot groups explain a bit's linear term, and only lighter couplings are left. */
    private boolean mayHoldMore(int bit) {
        if (memberships[bit] == 0) {
            return true;
        }
        double weight = Math.abs(terms.weight(bit, terms.strongest(bit))) / 2;
        return weight >= LIGHTER * lightest[bit] || Math.abs(terms.linear(bit) + 2 * countWeights[bit]) >= weight / 2;
    }

    /** Puts back the squares that do not stand out from what is left: they are chance patterns in the objective. */
    void keepProminent() {
        for (int review = 0; review < MOST_REVIEWS; review++) {
            double[] masses = new double[terms.size()];
            Arrays.setAll(masses, this::massOn);
            if (!putBack(square -> !hasSlack(square) && !isProminent(square, masses))) {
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

    private double massOn(int bit) {
        double mass = 0;
        for (int e = 0; e < terms.entries(bit); e++) {
            double weight = terms.weight(bit, e) / integers.placeValue(terms.neighbour(bit, e));
            mass += weight * weight;
        }
        return mass / (integers.placeValue(bit) * integers.placeValue(bit));
    }

    private boolean isProminent(Square square, double[] masses) {
        double mass = 0;
        double couplings = 0;
        double rivals = 0;
        for (int bit : square.bits()) {
            mass += masses[bit];
            couplings += terms.degree(bit);
            rivals += heaviest[bit];
        }
        if (!square.isCount() && square.weight() * (square.highest() - square.lowest()) < NEGLIGIBLE * rivals) {
            return false;
        }
        double level = 4 * square.weight() * square.weight();
        if (level * couplings < PROMINENCE * PROMINENCE * mass
                || level * square.size() * (square.size() - 1) < LEAST_SHARE * mass) {
            return false;
        }
        return level * couplings >= BLURRED_PROMINENCE * BLURRED_PROMINENCE * mass || isSharp(square);
    }

    private boolean isSharp(Square square) {
        double[] left = square.impliedWeights(terms);
        return 2 * Arrays.stream(left).filter(weight -> weight == 0).count() > left.length;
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
