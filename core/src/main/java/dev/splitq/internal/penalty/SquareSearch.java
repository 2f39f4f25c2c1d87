package dev.splitq.internal.penalty;

import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Runs the finders of squares, the surest first. A wrong square would spoil the couplings of the right ones, so after any
 * find the search returns to the surest finder.
 */
final class SquareSearch {
    private static final int MOST_PASSES = 64;

    /** A square this much lighter than its bits' others needs a linear term to match, or it is the objective's. */
    private static final double LIGHTER = 0.75;

    /** The least overlap of a bit in some square, of one with little left but one clique, and of one in a dense block. */
    private static final double SOME = 0.06;

    private static final double MOSTLY = 0.7;
    private static final double NEARLY_ALL = 0.9;

    /** Rounding errors can add up beyond their estimate, and then form patterns of their own. */
    private static final double ROUNDING_MARGIN = 4;

    private record Pass(SquareFinder finder, IntPredicate seeds, Effort effort) {}

    private final Terms terms;
    private final Squares squares;
    private final List<Pass> passes;
    private final double[] overlaps;
    private final int[] overlapVersions;

    SquareSearch(Terms terms, Twins twins, Integers integers, Squares squares, Deadline deadline) {
        this.terms = terms;
        this.squares = squares;
        overlaps = new double[terms.size()];
        overlapVersions = new int[terms.size()];
        Arrays.fill(overlapVersions, -1);
        PivotSquares pivots = new PivotSquares(terms, twins, integers);
        Cliques cliques = new Cliques(terms, integers);
        IntPredicate overlapping = bit -> overlap(bit) >= SOME;
        passes = List.of(
                new Pass(pivots::atSlack, bit -> true, new Effort(terms, deadline)),
                new Pass(pivots::atInteger, integers::holds, new Effort(terms, deadline)),
                new Pass(pivots::atTwin, bit -> true, new Effort(terms, deadline)),
                new Pass(new SquaresOverCounts(terms), bit -> overlap(bit) >= NEARLY_ALL, new Effort(terms, deadline)),
                new Pass(new WeightedSquares(terms, integers), overlapping, new Effort(terms, deadline)),
                new Pass(cliques::atCertain, overlapping, new Effort(terms, deadline)),
                new Pass(cliques::atLarge, overlapping, new Effort(terms, deadline)),
                new Pass(cliques, overlapping.or(cliques::isPaired), new Effort(terms, deadline)),
                new Pass(pivots::atAnyTwin, bit -> true, new Effort(terms, deadline)));
    }

    /** Takes out the squares that have slack bits. */
    void extractWithSlack() {
        run(passes.get(0), bit -> false);
    }

    /** Takes out all further squares that hold no {@code barred} bit. */
    void extractOthers(IntPredicate barred) {
        for (int count = 0, next = 0; count < MOST_PASSES && next < passes.size(); count++) {
            boolean found = run(passes.get(next), barred);
            next = found && count + 2 * passes.size() < MOST_PASSES ? 0 : next + 1;
        }
    }

    private boolean run(Pass pass, IntPredicate barred) {
        boolean any = false;
        for (int bit = 0; bit < terms.size() && !pass.effort().isExhausted(); bit++) {
            int degree = Integer.MAX_VALUE;
            while (terms.degree(bit) > 0
                    && terms.degree(bit) < degree
                    && !barred.test(bit)
                    && mayHoldMore(bit)
                    && pass.seeds().test(bit)) {
                degree = terms.degree(bit);
                Square square = pass.finder().at(bit, pass.effort());
                if (square != null && Arrays.stream(square.bits()).noneMatch(barred)) {
                    squares.take(square);
                    any = true;
                }
                pass.effort().settle(square != null);
            }
        }
        return any;
    }

    /** Returns false once one-hot groups explain a bit's linear term, and only lighter, scattered couplings are left. */
    private boolean mayHoldMore(int bit) {
        double weight = Math.abs(terms.weight(bit, terms.strongest(bit))) / 2;
        if (weight <= ROUNDING_MARGIN * terms.error(bit, terms.strongest(bit))) {
            return false;
        }
        return squares.memberships(bit) == 0
                || weight >= LIGHTER * squares.lightest(bit)
                || Math.abs(terms.linear(bit) + 2 * squares.countWeight(bit)) >= weight / 2
                || overlap(bit) >= MOSTLY;
    }

    private double overlap(int bit) {
        int version = terms.version(bit) + terms.version(terms.neighbour(bit, terms.strongest(bit)));
        if (overlapVersions[bit] != version) {
            overlapVersions[bit] = version;
            overlaps[bit] = terms.sharedCouplings(bit);
        }
        return overlaps[bit];
    }
}
