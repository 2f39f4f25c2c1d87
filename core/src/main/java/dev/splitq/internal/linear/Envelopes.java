package dev.splitq.internal.linear;

import dev.splitq.internal.linear.LinearProgram.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each product a column, and the rows that make it exact at whole values. One factor is written in bits, and each
 * bit times the other factor is held by McCormick's inequalities (1976). A square that is only pushed down is held by
 * its secants instead, which are far tighter. Only the rows on a side from which the product is pushed are written.
 */
final class Envelopes {
    /** Wider ranges make the inequalities too weak to be of use, and too ill-scaled to trust. */
    private static final double MAX_RANGE = 1 << 16;

    private static final double MAX_SECANTS = 256;
    private static final double NONE = Double.POSITIVE_INFINITY;

    private record Pair(int first, int second) {}

    private record Side(int product, int sign) {}

    private final Columns columns;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, List<Integer>> bits = new HashMap<>();
    private final Map<Pair, Integer> products = new HashMap<>();
    private final Set<Side> written = new HashSet<>();
    private boolean failed;

    Envelopes(Columns columns) {
        this.columns = columns;
    }

    List<Row> rows() {
        return rows;
    }

    /** Returns whether some product could not be written. */
    boolean failed() {
        return failed;
    }

    /**
     * Adds {@code weight * first * second} to a sum.
     *
     * @param pushedDown whether a solver would gain by understating the product
     * @param pushedUp whether it would gain by overstating it
     */
    void add(Sum sum, int first, int second, double weight, boolean pushedDown, boolean pushedUp) {
        boolean expandFirst = rank(first) <= rank(second);
        int expanded = expandFirst ? first : second;
        int other = expandFirst ? second : first;
        if (columns.range(expanded) == 0) {
            sum.add(other, weight * columns.lower(expanded));
        } else if (failed || rank(expanded) > MAX_RANGE || columns.range(other) > MAX_RANGE) {
            failed = true;
        } else if (first == second && !pushedUp && columns.range(first) <= MAX_SECANTS) {
            sum.add(products.computeIfAbsent(new Pair(first, -1), key -> square(first)), weight);
        } else {
            sum.add(other, weight * columns.lower(expanded));
            double place = 1;
            for (int bit : bits.computeIfAbsent(expanded, this::expand)) {
                int product = products.computeIfAbsent(new Pair(bit, other), this::product);
                if (pushedDown) {
                    hold(product, bit, other, 1);
                }
                if (pushedUp) {
                    hold(product, bit, other, -1);
                }
                sum.add(product, weight * place);
                place *= 2;
            }
        }
    }

    /** The factor of the lower rank needs fewer bits. */
    private double rank(int column) {
        return columns.isWhole(column) || columns.range(column) == 0 ? columns.range(column) : NONE;
    }

    private int square(int factor) {
        double lower = columns.lower(factor);
        double upper = columns.upper(factor);
        int square = columns.add(0, Math.max(lower * lower, upper * upper), true, x -> x[factor] * x[factor]);
        for (int step = 0; step < upper - lower; step++) {
            double at = lower + step;
            rows.add(new Sum().add(square, 1).add(factor, -2 * at - 1).between(-at * (at + 1), NONE));
        }
        return square;
    }

    private int product(Pair pair) {
        int other = pair.second();
        return columns.add(
                Math.min(0, columns.lower(other)),
                Math.max(0, columns.upper(other)),
                columns.isWhole(other),
                x -> x[pair.first()] * x[other]);
    }

    /** Keeps the column from falling below the product if {@code sign} is 1, and from rising above it if it is -1. */
    private void hold(int product, int bit, int other, int sign) {
        if (written.add(new Side(product, sign))) {
            double near = sign > 0 ? columns.lower(other) : columns.upper(other);
            double far = sign > 0 ? columns.upper(other) : columns.lower(other);
            if (near != 0) {
                rows.add(new Sum().add(product, sign).add(bit, -sign * near).between(0, NONE));
            }
            Sum rest = new Sum().add(product, sign).add(other, -sign).add(bit, -sign * far);
            rows.add(rest.between(-sign * far, NONE));
        }
    }

    private List<Integer> expand(int factor) {
        double lower = columns.lower(factor);
        if (lower == 0 && columns.upper(factor) == 1) {
            return List.of(factor);
        }
        List<Integer> digits = new ArrayList<>();
        Sum rest = new Sum().add(factor, 1);
        for (int power = 0; 1 << power <= columns.range(factor); power++) {
            int shift = power;
            int digit = columns.add(0, 1, true, x -> (long) (x[factor] - lower) >> shift & 1);
            rest.add(digit, -(1 << power));
            digits.add(digit);
        }
        rows.add(rest.between(lower, lower));
        return digits;
    }
}
