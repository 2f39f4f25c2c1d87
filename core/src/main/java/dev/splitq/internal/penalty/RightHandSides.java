package dev.splitq.internal.penalty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns squares into rows by reading their right-hand sides off the linear terms, the surest first. */
final class RightHandSides {
    /** A target this near to halfway allows both neighbours, as in the bisection of an odd number of nodes. */
    private static final double HALFWAY = 0.02;

    /** A clique that would hold more bits than this, were all groups to choose evenly, only spreads their choices. */
    private static final double MOST_LOAD = 1.5;

    /** A coupling below this share of the lightest one-hot penalty belongs to the objective, and is no conflict. */
    private static final double LEAST_CONFLICT_WEIGHT = 0.02;

    private final Terms terms;
    private final Squares squares;
    private final List<Row> rows = new ArrayList<>();

    private RightHandSides(Terms terms, Squares squares) {
        this.terms = terms;
        this.squares = squares;
    }

    /** Returns the rows, and puts back the squares that are none. */
    static List<Row> settle(Terms terms, Squares squares) {
        RightHandSides sides = new RightHandSides(terms, squares);
        sides.settleBySlack();
        sides.settleWeighted();
        sides.settleUnweighted();
        return sides.rows;
    }

    private void settleBySlack() {
        for (Square square : squares.all()) {
            double target = squares.slackTarget(square);
            if (!Double.isNaN(target)) {
                close(square, target, target);
            }
        }
    }

    /**
     * Weighted squares with nothing beside them are the objective, as in market split, number partitioning and load
     * balancing. They need not reach 0, and a search does better to minimise them than to be bound by them.
     */
    private void settleWeighted() {
        List<Square> unsettled = squares.all();
        if (unsettled.stream().noneMatch(Square::isWeighted)) {
            return;
        }
        SquareSystem system = new SquareSystem(terms, unsettled);
        if (!system.leavesNoObjective()) {
            double[] targets = system.targets();
            for (int r = 0; r < targets.length; r++) {
                Square square = unsettled.get(r);
                double target = Math.rint(targets[r]) + 0.0;
                if (square.isWeighted() && target > square.lowest() && target < square.highest()) {
                    close(square, target, target);
                }
            }
        }
        if (squares.putBack(Square::isWeighted)) {
            squares.keepProminent();
        }
    }

    private void settleUnweighted() {
        List<Square> cliques = squares.all().stream().filter(Square::isCount).toList();
        Set<Square> demanding = Counts.equalities(terms, cliques);
        List<Square> allowing =
                cliques.stream().filter(clique -> !demanding.contains(clique)).toList();
        double[] evenShares = new double[terms.size()];
        for (Square clique : demanding) {
            for (int bit : clique.bits()) {
                evenShares[bit] = Math.max(evenShares[bit], 1.0 / clique.size());
            }
        }
        // Conflicts among choices that must be made, such as a colouring's, may be unavoidable.
        boolean areObjective = !demanding.isEmpty()
                && !allowing.isEmpty()
                && new SquareSystem(terms, squares.all()).leavesNoObjective();
        double lightest = demanding.stream().mapToDouble(Square::weight).min().orElse(0);
        Set<Square> soft = new LinkedHashSet<>();
        for (Square clique : allowing) {
            double load = clique.sum(evenShares);
            if (load > MOST_LOAD
                    || (load > 0 && (areObjective || clique.weight() < LEAST_CONFLICT_WEIGHT * lightest))) {
                soft.add(clique);
            } else {
                close(clique, 0, 1);
            }
        }
        settleEqualities(soft);
    }

    private void settleEqualities(Set<Square> soft) {
        List<Square> equalities =
                squares.all().stream().filter(square -> !soft.contains(square)).toList();
        // Soft cliques count as at-most-one rows here: their couplings would distort the typical gradient.
        soft.forEach(clique -> Row.complete(terms, clique, 0, 1));
        SquareSystem system = new SquareSystem(terms, equalities);
        double[] targets = system.targets();
        soft.forEach(clique -> Row.complete(terms, clique, 0, -1));
        Arrays.setAll(targets, r -> rounded(equalities.get(r), targets[r]));
        if (system.isSolvable(targets)) {
            for (int r = 0; r < targets.length; r++) {
                close(equalities.get(r), Math.floor(targets[r]), Math.ceil(targets[r]) + 0.0);
            }
        }
        squares.putBack(square -> true);
    }

    private static double rounded(Square square, double target) {
        boolean halfway = Math.abs(Estimates.offWhole(target) - 0.5) < HALFWAY && Math.abs(target) > 2;
        double rounded = halfway ? Math.floor(target) + 0.5 : Math.rint(target) + 0.0;
        return Math.max(square.isCount() ? 1 : square.lowest(), Math.min(square.highest(), rounded));
    }

    private void close(Square square, double lower, double upper) {
        squares.release(square);
        rows.add(Row.complete(terms, square, lower, upper));
    }
}
