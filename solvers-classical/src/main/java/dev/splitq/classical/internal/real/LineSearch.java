package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Point;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Moves to a minimum of the {@link Lagrangian} along a direction, by Newton's method within a bracket. */
final class LineSearch {
    private static final int MOST_STEPS = 60;
    private static final double SLOPE_PRECISION = 1e-9;

    /** In a scaled model, a fall that goes on for this far is taken to go on for ever. */
    private static final double ENDLESS = 1e10;

    private static final double EXPANSION = 16;

    private final Lagrangian lagrangian;
    private final Ranges ranges;
    private double objectiveSlope;
    private double objectiveCurvature;
    private double curvature;
    private boolean blocked;
    private double @Nullable [] ray;

    LineSearch(Lagrangian lagrangian, Ranges ranges) {
        this.lagrangian = lagrangian;
        this.ranges = ranges;
    }

    /** Returns the direction in which the objective seemed to fall for ever, if there was one. */
    Optional<double[]> ray() {
        return Optional.ofNullable(ray);
    }

    /** Returns whether the last move ended at a bound, or with a row turned taut or slack. */
    boolean wasBlocked() {
        return blocked;
    }

    /** Moves if that gains more than {@code least}, and returns the gain. */
    double move(Direction direction, double least) {
        Point point = lagrangian.point;
        direction.measure();
        objectiveSlope = 0;
        objectiveCurvature = 0;
        double room = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int k = 0; k < direction.count; k++) {
            int v = direction.variables[k];
            double step = direction.steps[v];
            objectiveSlope += lagrangian.objectiveWeight() * step * point.gradient(v);
            objectiveCurvature += lagrangian.objectiveWeight() * step * direction.gradientChange(point, v);
            room = Math.min(room, room(v, step));
            longest = Math.max(longest, Math.abs(step));
        }
        blocked = false;
        double endless = ENDLESS / longest;
        double distance = minimum(direction, Double.isFinite(room) ? room : endless, 1 / longest);
        if (Double.isInfinite(room) && distance == endless) {
            ray = direction.steps.clone();
            // Such an objective would keep the rows from settling.
            lagrangian.dropObjective();
            return 0;
        }
        double gain = gain(direction, distance);
        return gain > least && apply(direction, distance) ? gain : 0;
    }

    private double room(int variable, double step) {
        double bound = step > 0 ? ranges.upper[variable] : ranges.lower[variable];
        return step == 0 ? Double.POSITIVE_INFINITY : (bound - lagrangian.point.value(variable)) / step;
    }

    private double minimum(Direction direction, double limit, double unit) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double distance = 0;
        double first = slope(direction, 0);
        double slope = first;
        for (int step = 0; step < MOST_STEPS; step++) {
            double next = curvature > 0 ? distance - slope / curvature : EXPANSION * (low + unit);
            distance =
                    Math.min(limit, next > low && next < high ? next : Double.isFinite(high) ? (low + high) / 2 : low);
            slope = slope(direction, distance);
            // Under a row that is not convex, a long step can pass over a ridge.
            boolean passed = slope <= 0 && lagrangian.isCurved() && gain(direction, distance) < 0;
            boolean level = Math.abs(slope) <= SLOPE_PRECISION * Math.abs(first) || (slope <= 0 && distance == limit);
            if ((level && !passed) || distance == low || distance == high) {
                break;
            } else if (slope < 0 && !passed) {
                low = distance;
            } else {
                high = distance;
            }
        }
        return distance;
    }

    /** Returns the first derivative at a distance, and notes the second. */
    private double slope(Direction direction, double distance) {
        double slope = objectiveSlope + objectiveCurvature * distance;
        curvature = objectiveCurvature;
        for (int k = 0; k < direction.touched.size(); k++) {
            int row = direction.touched.get(k);
            double force = lagrangian.force(row, lagrangian.rows.activities[row] + shift(direction, row, distance));
            double rate = direction.rates[row] + 2 * direction.bends[row] * distance;
            slope += force * rate;
            curvature += 2 * force * direction.bends[row];
            curvature += lagrangian.isTaut(row, force) ? lagrangian.stiffness(row) * rate * rate : 0;
        }
        lagrangian.point.meter.add(2 + 2L * direction.touched.size());
        return slope;
    }

    private double gain(Direction direction, double distance) {
        double change = distance * (objectiveSlope + objectiveCurvature * distance / 2);
        for (int k = 0; k < direction.touched.size(); k++) {
            int row = direction.touched.get(k);
            double shift = shift(direction, row, distance);
            double before = lagrangian.force(row);
            double after = lagrangian.force(row, lagrangian.rows.activities[row] + shift);
            // While a spring stays taut, its stretch is the shift itself, which no subtraction has rounded.
            double stretch = before * after > 0 ? shift : (after - before) / lagrangian.stiffness(row);
            change += stretch * (before + after) / 2;
        }
        return -change;
    }

    private static double shift(Direction direction, int row, double distance) {
        return distance * (direction.rates[row] + direction.bends[row] * distance);
    }

    /** Returns false if the move is too short to change any value. */
    private boolean apply(Direction direction, double distance) {
        boolean changed = false;
        for (int k = 0; k < direction.touched.size(); k++) {
            int row = direction.touched.get(k);
            double after = lagrangian.force(row, lagrangian.rows.activities[row] + shift(direction, row, distance));
            blocked |= lagrangian.isTaut(row, after) != lagrangian.isTaut(row, lagrangian.force(row));
        }
        for (int k = 0; k < direction.count; k++) {
            int v = direction.variables[k];
            double step = direction.steps[v];
            double before = lagrangian.point.value(v);
            boolean arrives = distance >= room(v, step);
            double bound = step > 0 ? ranges.upper[v] : ranges.lower[v];
            double after = arrives ? bound : ranges.clamp(v, before + distance * step);
            blocked |= arrives;
            changed |= after != before;
            lagrangian.set(v, after);
        }
        blocked &= changed;
        return changed;
    }
}
