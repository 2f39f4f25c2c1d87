package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Move;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.RowProducts;
import dev.splitq.model.Couplings;
import java.util.Arrays;

/**
 * What a unit of violation costs on each side of each hard row. A violated side grows dearer, and all grow cheaper while
 * none is violated, so the search keeps crossing the edge of the feasible set. The weight of a lone binding row settles
 * near its Lagrange multiplier, where single flips cross it freely.
 */
public final class RowWeights {
    private static final double MAX_RATE = 0.05;
    private static final double RANGE = 1e9;

    private final Point point;
    private final double[] initial;
    private final double[] weights;
    private final double rate;
    private final double feasibleDecay;
    /** A factor on all the weights, so that they decay in constant time. */
    private double scale = 1;

    /** Starts each weight high enough that a single step near the point seldom gains by breaking the row. */
    public RowWeights(Point point) {
        this(point, MAX_RATE);
    }

    /** Starts weights that grow by at most {@code rate} of themselves in a step. */
    RowWeights(Point point, double rate) {
        this.rate = Math.min(MAX_RATE, rate);
        this.point = point;
        Program program = point.program;
        initial = new double[program.rows.length];
        double total = 0;
        double[] stakes = new double[program.size];
        Arrays.setAll(stakes, this::stake);
        for (int i = 0; i < program.size; i++) {
            total += stakes[i];
        }
        double floor = total > 0 ? total / program.size : 1;
        for (int row = 0; row < initial.length; row++) {
            double largest = floor;
            double coefficients = Double.MIN_NORMAL;
            for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
                largest = Math.max(largest, stakes[program.entryVariable[program.rowEntries[k]]]);
                coefficients += typicalSlope(program.rowEntries[k]);
            }
            initial[row] = largest * program.rowSize(row) / coefficients;
        }
        feasibleDecay = 1 / Math.sqrt(Math.max(1, initial.length));
        weights = new double[2 * initial.length];
        Arrays.setAll(weights, side -> initial[side / 2]);
    }

    /** Returns the weighted violation of the point. */
    public double penalty() {
        double sum = 0;
        for (int k = 0; k < point.violated.size(); k++) {
            int row = point.violated.get(k);
            sum += price(row, point.activities[row]);
        }
        return sum;
    }

    /**
     * Takes one step of adaptation, in time linear in the violated rows.
     *
     * @param laxity the share of the time for which each row may be violated, or 0 to aim at feasibility
     */
    public void adapt(double laxity) {
        scale /= 1 + rate * (point.isFeasible() ? Math.max(laxity, feasibleDecay) : laxity);
        if (scale < 0.5) {
            rescale(1);
        }
        for (int k = 0; k < point.violated.size(); k++) {
            int row = point.violated.get(k);
            int side = side(row, point.activities[row]);
            weights[side] *= 1 + rate;
            if (weights[side] > 4 * RANGE * initial[row]) {
                // Only the ratios matter by now, and they must stay free to change.
                rescale(0.25);
            }
        }
        point.meter.add(point.violated.size());
    }

    /** Raises every weight to its first value at least. */
    void stiffen() {
        rescale(1);
        Arrays.setAll(weights, side -> Math.max(weights[side], initial[side / 2]));
    }

    /** Returns a move that prices violations at these weights, but for their {@link #scale}. */
    Move newMove() {
        return new Move(point, weights);
    }

    double scale() {
        return scale;
    }

    /** A product's partners may all be 0 at present, so they count as if each had a random sign. */
    private double typicalSlope(int entry) {
        RowProducts products = point.program.products;
        double squares = products.square(entry) * products.square(entry);
        for (int p = products.start(entry); p < products.end(entry); p++) {
            squares += products.weights[p] * products.weights[p];
        }
        return Math.max(Math.abs(point.slopes[entry]), Math.sqrt(squares));
    }

    private double price(int row, double activity) {
        double violation = point.program.violation(row, activity);
        return violation == 0 ? 0 : scale * weights[side(row, activity)] * violation;
    }

    private int side(int row, double activity) {
        return 2 * row + (activity > point.program.rowUpper[row] ? 1 : 0);
    }

    private void rescale(double factor) {
        for (int side = 0; side < weights.length; side++) {
            weights[side] = Math.max(initial[side / 2] / RANGE, factor * scale * weights[side]);
        }
        scale = 1;
    }

    private double stake(int variable) {
        Program program = point.program;
        Couplings couplings = program.couplings;
        double squares = 0;
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            squares += couplings.weight(k) * couplings.weight(k);
        }
        double stake =
                Math.abs(point.gradient[variable]) + Math.abs(program.model.square(variable)) + Math.sqrt(squares);
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
            stake += program.rows[program.entryRow[e]].weight() * typicalSlope(e);
        }
        return stake;
    }
}
