package dev.splitq.classical.internal.real;

import dev.splitq.classical.internal.real.Layout.Group;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;

/**
 * Finds a local minimum of the {@link Lagrangian} within the {@link Ranges}, after Moré and Toraldo (1991). A sweep of
 * single variables chooses which lie at their bounds, and conjugate gradients move the others together. It needs no
 * convexity and factors no matrix: a step takes time linear in the terms of the variables that move.
 */
final class Descent {
    private static final int MOST_ROUNDS = 200;

    /** Without rows, sweeps alone are usually the quickest, so conjugate gradients join in only after this many. */
    private static final int PLAIN_SWEEPS = 6;

    /** Conjugate gradients go on until what is left to gain is about this share of the tolerance. */
    private static final double RESIDUAL_SHARE = 1e-3;

    private static final double LEAST_RESIDUAL = 1e-12;

    /** Curvature below this share of the springs' is rounding error. */
    private static final double FLAT = 1e-14;

    private final Lagrangian lagrangian;
    private final Ranges ranges;
    private final LineSearch search;
    private final Meter meter;
    private final Direction direction;
    private final double[] residuals;
    private final double[] products;
    private final double[] totals;
    private boolean faceIsSolved;

    Descent(Lagrangian lagrangian, Ranges ranges, LineSearch search) {
        this.lagrangian = lagrangian;
        this.ranges = ranges;
        this.search = search;
        meter = lagrangian.point.meter;
        direction = new Direction(lagrangian.rows);
        residuals = new double[direction.steps.length];
        products = new double[direction.steps.length];
        totals = new double[direction.steps.length];
    }

    /** Descends until a round gains no more than the tolerance, and returns false if the work ran out first. */
    boolean minimise(Group group, double tolerance, double workLimit) {
        boolean linked = group.links().length > 0;
        boolean stiff = linked && Lagrangian.isStiff(group);
        // The springs resist a variable that moves alone, so its gain understates what it opens up.
        double leastAlone = linked ? tolerance / Lagrangian.STIFFNESS : tolerance;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double gain = sweep(group, leastAlone, !stiff);
            if (stiff && round > 0 && gain == 0 && !lagrangian.isCurved() && faceIsSolved) {
                return true;
            }
            boolean going = linked || (gain > 0 && round >= PLAIN_SWEEPS);
            while (going && meter.work() <= workLimit && !meter.expired()) {
                gain += moveFace(group, tolerance);
                going = search.wasBlocked() && direction.count > 0;
            }
            if (gain <= tolerance) {
                return true;
            } else if (meter.work() > workLimit || meter.expired()) {
                return false;
            }
        }
        return false;
    }

    /** Under stiff springs, a variable inside its range cannot usefully move alone. */
    private double sweep(Group group, double least, boolean movesInner) {
        double gain = 0;
        for (int v : group.variables()) {
            if (ranges.lower[v] < ranges.upper[v]) {
                double above = ranges.upper[v] - lagrangian.point.value(v);
                double below = lagrangian.point.value(v) - ranges.lower[v];
                if (above > 0 && below > 0 && !movesInner) {
                    continue;
                }
                double slope = lagrangian.slope(v);
                boolean up = slope == 0 ? above >= below : slope < 0;
                if ((up ? above : below) > 0) {
                    direction.clear();
                    direction.add(v, up ? 1 : -1);
                    gain += search.move(direction, least);
                }
            }
        }
        return gain;
    }

    /** Moves the variables that lie inside their ranges, and returns the gain. */
    private double moveFace(Group group, double tolerance) {
        direction.clear();
        faceIsSolved = false;
        double norm = 0;
        for (int v : group.variables()) {
            double value = lagrangian.point.value(v);
            if (value > ranges.lower[v] && value < ranges.upper[v]) {
                residuals[v] = -lagrangian.slope(v);
                totals[v] = 0;
                direction.add(v, residuals[v]);
                norm += residuals[v] * residuals[v];
            }
        }
        meter.add(group.variables().length / 4);
        if (norm == 0) {
            direction.clear();
            faceIsSolved = true;
            return 0;
        }
        double enough = Math.max(RESIDUAL_SHARE * tolerance * lagrangian.curvature, LEAST_RESIDUAL * norm);
        double left = conjugate(norm, enough, 2 * direction.count + 2);
        double gain = search.move(direction, 0);
        faceIsSolved = left <= RESIDUAL_SHARE * tolerance * lagrangian.curvature && !search.wasBlocked();
        return gain;
    }

    /**
     * Replaces the steepest direction by Newton's, as far as conjugate gradients get before they leave the ranges. If they
     * meet a direction without upward curvature, they leave that. Returns the square of the residual.
     */
    private double conjugate(double firstNorm, double enough, int mostSteps) {
        double norm = firstNorm;
        boolean inside = true;
        for (int step = 0; inside && step < mostSteps && (step == 0 || norm > enough) && !meter.expired(); step++) {
            double curvature = multiply();
            if (curvature <= 0) {
                return Double.POSITIVE_INFINITY;
            }
            double length = norm / curvature;
            double nextNorm = 0;
            for (int k = 0; k < direction.count; k++) {
                int v = direction.variables[k];
                totals[v] += length * direction.steps[v];
                residuals[v] -= length * products[v];
                nextNorm += residuals[v] * residuals[v];
                double reached = lagrangian.point.value(v) + totals[v];
                inside &= reached >= ranges.lower[v] && reached <= ranges.upper[v];
            }
            for (int k = 0; k < direction.count; k++) {
                int v = direction.variables[k];
                direction.steps[v] = residuals[v] + nextNorm / norm * direction.steps[v];
            }
            norm = nextNorm;
        }
        for (int k = 0; k < direction.count; k++) {
            direction.steps[direction.variables[k]] = totals[direction.variables[k]];
        }
        return norm;
    }

    /** Multiplies the direction by the Hessian, and returns the curvature along it. */
    private double multiply() {
        Program links = lagrangian.rows.program;
        direction.measure();
        double curvature = 0;
        double springs = 0;
        for (int k = 0; k < direction.count; k++) {
            int v = direction.variables[k];
            double product = lagrangian.objectiveWeight() * direction.gradientChange(lagrangian.point, v);
            for (int e = links.columnStarts[v]; e < links.columnStarts[v + 1]; e++) {
                int row = links.entryRow[e];
                double force = lagrangian.force(row);
                if (lagrangian.isTaut(row, force)) {
                    product += lagrangian.stiffness(row) * direction.rates[row] * lagrangian.rows.slopes[e]
                            + force * direction.slopeChange(e);
                    double rate = lagrangian.rows.slopes[e] * direction.steps[v];
                    springs += lagrangian.stiffness(row) * rate * rate;
                }
            }
            meter.add(3 + links.columnSize(v));
            products[v] = product;
            curvature += product * direction.steps[v];
        }
        return curvature - FLAT * springs;
    }
}
