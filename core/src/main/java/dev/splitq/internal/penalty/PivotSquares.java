package dev.splitq.internal.penalty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a square off a pivot: a member with no other couplings, such as a slack bit. Its couplings are {@code 2 w a[p]
 * a[k]}, so they list the row exactly, however many other rows and terms lie over the other members. A twin gives the
 * missing diagonal, {@code 2 w a[p]^2}.
 */
final class PivotSquares {
    /** In a dense block with rounded coefficients, many pairs look like twins until all their couplings are compared. */
    private static final int MOST_COMPARISONS = 24;

    /** Two bits with one common neighbour are always twins. */
    private static final int LEAST_TELLING_DEGREE = 3;

    private static final double LOOSEST_FIT = 0.1;

    /** Twins that share two squares explain no pair exactly but their own. */
    private static final double LEAST_EXACT = 0.05;

    private static final double EXACT = 1e-6;

    private final Terms terms;
    private final Twins twins;
    private final Integers integers;

    PivotSquares(Terms terms, Twins twins, Integers integers) {
        this.terms = terms;
        this.twins = twins;
        this.integers = integers;
    }

    /** Finds the square in which a bit is the lowest slack bit: its coefficient is 1, and it costs nothing. */
    @Nullable
    Square atSlack(int pivot, Effort effort) {
        if (terms.degree(pivot) == 0 || integers.placeValue(pivot) > 1) {
            return null;
        }
        double diagonal = diagonal(pivot, true);
        Square square = diagonal > 0 ? slackSquare(pivot, diagonal, effort) : null;
        if (square == null && terms.degree(pivot) > 1) {
            double level = Math.abs(terms.weight(pivot, terms.strongest(pivot)));
            Square lone = slackSquare(pivot, level, effort);
            return lone != null && isComplete(lone) ? lone : null;
        }
        return square;
    }

    /** Finds the square in which a bit is the lowest of an integer with coefficient 1, such as a slack that has a price. */
    @Nullable
    Square atInteger(int pivot, Effort effort) {
        double diagonal = integers.holds(pivot) && integers.placeValue(pivot) == 1 ? diagonal(pivot, true) : 0;
        return diagonal > 0 ? unitSquare(pivot, diagonal, effort) : null;
    }

    /** Finds the square in which a bit and a twin of it lie. The bits of one integer are twins without any square. */
    @Nullable
    Square atTwin(int pivot, Effort effort) {
        Square square = atAnyTwin(pivot, effort);
        if (square == null) {
            return null;
        }
        double[] implied = square.restrictedTo(bit -> bit != pivot).impliedWeights(terms);
        return Estimates.shareNear(implied, square.weight(), EXACT) >= LEAST_EXACT + 2.0 / square.size()
                ? square
                : null;
    }

    /**
     * Takes twins that lie in several squares too. What they give is a combination of those squares' rows, which holds
     * wherever they do. It is the last resort for equalities that all hold the same bits.
     */
    @Nullable
    Square atAnyTwin(int pivot, Effort effort) {
        double diagonal = terms.degree(pivot) < LEAST_TELLING_DEGREE ? 0 : diagonal(pivot, false);
        if (diagonal <= 0) {
            return null;
        }
        double[] column = column(pivot, diagonal);
        double largest = Arrays.stream(column).map(Math::abs).max().orElseThrow();
        double unit = Estimates.commonUnit(column, 2 * relativeError(pivot) * largest, effort);
        return unit == 0 ? null : square(pivot, column, unit, effort);
    }

    /** With no twin to vouch for it, a pivot may be a bit of a larger square that lacks some couplings. */
    private boolean isComplete(Square square) {
        return Arrays.stream(square.impliedWeights(terms)).allMatch(weight -> weight > square.weight() / 2);
    }

    private double diagonal(int pivot, boolean withinInteger) {
        int comparisons = 0;
        for (int e = 0; e < terms.entries(pivot) && comparisons < MOST_COMPARISONS; e++) {
            int other = terms.neighbour(pivot, e);
            boolean together = integers.areTogether(pivot, other);
            boolean eligible = withinInteger ? together || !integers.holds(pivot) : !together;
            if (eligible && twins.likelyRatio(pivot, e) != 0) {
                comparisons++;
                double ratio = twins.ratio(pivot, other);
                if (ratio != 0) {
                    return terms.weight(pivot, e) / ratio;
                }
            }
        }
        return 0;
    }

    private @Nullable Square slackSquare(int pivot, double unit, Effort effort) {
        double target = 0.5 - terms.linear(pivot) / unit;
        if (Estimates.offWhole(target) > LOOSEST_FIT) {
            return null;
        }
        double relativeError = 4 * relativeError(pivot);
        return isWhole(target, terms.linearError(pivot) / unit + relativeError * (1 + Math.abs(target)))
                ? unitSquare(pivot, unit, effort)
                : null;
    }

    private @Nullable Square unitSquare(int pivot, double unit, Effort effort) {
        double relativeError = 4 * relativeError(pivot);
        for (int e = 0; e < terms.entries(pivot); e++) {
            double coefficient = terms.weight(pivot, e) / unit;
            if (!isWhole(coefficient, relativeError * Math.abs(coefficient))) {
                return null;
            }
        }
        return square(pivot, column(pivot, unit), unit, effort);
    }

    private static boolean isWhole(double value, double error) {
        return Estimates.offWhole(value) <= Math.min(error, LOOSEST_FIT);
    }

    private double relativeError(int pivot) {
        double error = 0;
        for (int e = 0; e < terms.entries(pivot); e++) {
            if (terms.weight(pivot, e) != 0) {
                error = Math.max(error, terms.error(pivot, e) / Math.abs(terms.weight(pivot, e)));
            }
        }
        return error + Math.ulp(1.0);
    }

    /** Returns the pivot's couplings, and then its diagonal. */
    private double[] column(int pivot, double diagonal) {
        double[] column = new double[terms.entries(pivot) + 1];
        Arrays.setAll(column, e -> e < terms.entries(pivot) ? terms.weight(pivot, e) : diagonal);
        return column;
    }

    private @Nullable Square square(int pivot, double[] column, double unit, Effort effort) {
        int last = column.length - 1;
        int[] bits = new int[column.length];
        double[] coefficients = new double[column.length];
        Arrays.setAll(bits, e -> e < last ? terms.neighbour(pivot, e) : pivot);
        Arrays.setAll(coefficients, e -> Math.rint(column[e] / unit));
        // The couplings that were rounded least decide the weight.
        double weighted = 0;
        double trust = 0;
        double leastError = Double.POSITIVE_INFINITY;
        for (int e = 0; e < last; e++) {
            if (coefficients[e] != 0) {
                double implied = column[e] / (2 * coefficients[last] * coefficients[e]);
                double error = terms.error(pivot, e) / Math.abs(column[e]) + Math.ulp(1.0);
                weighted += implied / (error * error);
                trust += 1 / (error * error);
                leastError = Math.min(leastError, error);
            }
        }
        double mean = weighted / trust;
        double weight = Precision.simplest(mean, mean * (leastError + last * Math.ulp(1.0)));
        effort.spend(column.length);
        if (!(weight > 0 && Double.isFinite(weight))) {
            return null;
        }
        Square square = Square.of(bits, coefficients, weight);
        return square.restrictedTo(bit -> !integers.areTogether(pivot, bit)).isPresent(terms) ? square : null;
    }
}
