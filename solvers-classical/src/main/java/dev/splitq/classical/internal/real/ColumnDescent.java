package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Zangwill's convex simplex method: an exact line search along each column of a feasible polytope in turn. It needs no
 * convexity, and ends at a Karush-Kuhn-Tucker point. On a box it is coordinate descent, and under one row it is
 * sequential minimal optimisation.
 */
final class ColumnDescent {
    /** A sum this much smaller than its terms is rounding error. */
    private static final double CANCELLED = 1e-11;

    private final Program program;
    private final Point point;
    private final Meter meter;
    private final int[] moving;
    private final double[] rates;
    private double @Nullable [] ray;

    ColumnDescent(Program program, Point point, Meter meter) {
        this.program = program;
        this.point = point;
        this.meter = meter;
        moving = new int[program.size];
        rates = new double[program.size];
    }

    /** Returns the last direction found in which the objective seemed to fall for ever. */
    Optional<double[]> ray() {
        return Optional.ofNullable(ray);
    }

    /** Tries every column once, and returns whether any promised to gain more than {@code tolerance}. */
    boolean sweep(Polytope polytope, double tolerance) {
        boolean moved = false;
        for (int column = 0; column < polytope.variables.length && !meter.expired(); column++) {
            int unknown = polytope.tableau.nonBasic[column];
            if (polytope.lower[unknown] < polytope.upper[unknown]) {
                moved |= search(polytope, column, tolerance);
            }
        }
        return moved;
    }

    private boolean search(Polytope polytope, int column, double tolerance) {
        int count = gather(polytope, column);
        double slope = 0;
        double magnitude = 0;
        for (int k = 0; k < count; k++) {
            double term = rates[moving[k]] * point.gradient(moving[k]);
            slope += term;
            magnitude += Math.abs(term);
        }
        boolean level = Math.abs(slope) <= CANCELLED * magnitude;
        int direction = (level ? polytope.room(column, 1) >= polytope.room(column, -1) : slope < 0) ? 1 : -1;
        double fall = level ? 0 : Math.abs(slope);
        double room = polytope.room(column, direction);
        boolean moved = false;
        if (room > 0) {
            double curvature = curvature(count);
            double distance = curvature > 0 ? Math.min(room, fall / (2 * curvature)) : room;
            double gain = curvature == 0 ? distance * fall : distance * (fall - curvature * distance);
            // A level, endless line gains NaN, which fails the test as it should.
            if (gain > tolerance) {
                moved = polytope.advance(column, direction, distance);
                if (!moved) {
                    recordRay(count, direction);
                }
            }
        }
        for (int k = 0; k < count; k++) {
            rates[moving[k]] = 0;
        }
        return moved;
    }

    /** Lists the variables that move along a column, with their rates. */
    private int gather(Polytope polytope, int column) {
        int[] variables = polytope.variables;
        double[] entries = polytope.tableau.columns[column];
        int count = 0;
        int own = polytope.tableau.nonBasic[column];
        if (own < variables.length) {
            moving[count++] = variables[own];
            rates[variables[own]] = 1;
        }
        for (int r = 0; r < entries.length; r++) {
            int unknown = polytope.tableau.basic[r];
            if (entries[r] != 0 && unknown < variables.length) {
                moving[count++] = variables[unknown];
                rates[variables[unknown]] = entries[r];
            }
        }
        meter.add(2 + count + entries.length / 4);
        return count;
    }

    /** Returns the coefficient of the distance squared. */
    private double curvature(int count) {
        double sum = 0;
        double magnitude = 0;
        for (int k = 0; k < count; k++) {
            int variable = moving[k];
            double own = program.model.square(variable) * rates[variable] * rates[variable];
            double shared = count == 1 ? 0 : rates[variable] * program.pull(variable, moving, count, rates) / 2;
            sum += own + shared;
            magnitude += Math.abs(own) + Math.abs(shared);
            meter.add(program.pullWork(variable, count - 1));
        }
        return Math.abs(sum) <= CANCELLED * magnitude ? 0 : sum;
    }

    private void recordRay(int count, int direction) {
        ray = new double[program.size];
        for (int k = 0; k < count; k++) {
            ray[moving[k]] = direction * rates[moving[k]];
        }
    }
}
