package dev.splitq.classical.internal.lattice;

import dev.splitq.internal.evaluator.Meter;
import java.util.function.Predicate;

/**
 * Schnorr and Euchner's depth-first search for the short vectors of a block of a {@link Basis}, with linear pruning as an
 * option. It visits one of each two opposite vectors. Time is exponential in the block's size.
 */
final class Enumeration {
    private static final int WORK_PER_NODE = 6;
    private static final int NODES_PER_CHECK = 1 << 10;

    private final Basis basis;
    private final int first;
    private final int end;
    private final Meter meter;
    private final Meter.Stretch stretch;
    private final double[] coefficients;
    /** The share of the squared radius that the levels down to each may use. */
    private final double[] shares;

    private Predicate<double[]> visitor = unused -> false;
    private double radius;
    private double length;
    private boolean skipsZero;
    private long nodes;

    Enumeration(Basis basis, int first, int end, Meter meter, Meter.Stretch stretch) {
        this.basis = basis;
        this.first = first;
        this.end = end;
        this.meter = meter;
        this.stretch = stretch;
        coefficients = new double[end];
        shares = new double[end];
    }

    /** Returns the coefficients of the shortest vector whose squared length is below a limit, or else zeros. */
    double[] shortest(double limit) {
        double[] best = new double[end];
        search(limit, 1, false, found -> {
            System.arraycopy(found, 0, best, 0, end);
            radius = length;
            return false;
        });
        return best;
    }

    /**
     * Shows the coefficients of short vectors to a visitor until it returns true, and returns whether it did.
     *
     * @param leeway how far a vector may be ahead of using its squared length evenly over the levels, as a share of it
     * @param withLast whether to visit only vectors that use the last one of the block
     */
    boolean search(double squaredRadius, double leeway, boolean withLast, Predicate<double[]> visit) {
        radius = squaredRadius;
        visitor = visit;
        skipsZero = withLast;
        for (int level = first; level < end; level++) {
            shares[level] = Math.min(1, leeway + (double) (end - level) / (end - first));
        }
        boolean stopped = descend(end - 1, 0);
        meter.add(WORK_PER_NODE * (nodes % NODES_PER_CHECK));
        return stopped && !stretch.isOver();
    }

    /** Returns whether to stop. */
    private boolean descend(int level, double used) {
        if (++nodes % NODES_PER_CHECK == 0) {
            meter.add(WORK_PER_NODE * NODES_PER_CHECK);
            if (stretch.isOver()) {
                return true;
            }
        }
        if (level < first) {
            length = used;
            return used > 0 && visitor.test(coefficients);
        }
        double centre = 0;
        for (int k = level + 1; k < end; k++) {
            centre -= coefficients[k] * basis.mu[k][level];
        }
        double value = skipsZero && level == end - 1 ? 1 : Math.rint(centre);
        double step = centre >= value ? 1 : -1;
        double total = used + (value - centre) * (value - centre) * basis.norms[level];
        while (total < shares[level] * radius) {
            coefficients[level] = value;
            if (descend(level - 1, total)) {
                return true;
            }
            // The values zigzag away from the centre, but the first that is not 0 is positive.
            value += used == 0 ? 1 : step;
            step = -step - Math.signum(step);
            total = used + (value - centre) * (value - centre) * basis.norms[level];
        }
        return false;
    }
}
