package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Point;

/** The best values that a point has had: the lowest feasible ones, or else the least violating. */
final class BestPoint {
    private final Point point;
    private final double[] values;
    private double objective;
    private double violation;

    BestPoint(Point point) {
        this.point = point;
        values = point.copyOfValues();
        restart();
    }

    /** Forgets all but the present values. */
    void restart() {
        save(point.violation());
    }

    /** Keeps the point if it is feasible and the best. It copies only what has changed since the last save. */
    void offerIfFeasible() {
        if (point.isFeasible() && (violation > 0 || point.objective() < objective)) {
            save(0);
        }
    }

    /** Keeps the point if it is the best, in time linear in its violated rows. */
    void offer() {
        offerIfFeasible();
        if (violation > 0 && point.violation() < violation) {
            save(point.violation());
        }
    }

    boolean isFeasible() {
        return violation == 0;
    }

    double objective() {
        return objective;
    }

    double[] copyOfValues() {
        return values.clone();
    }

    private void save(double newViolation) {
        IndexSet changed = point.changed();
        for (int k = 0; k < changed.size(); k++) {
            values[changed.get(k)] = point.values[changed.get(k)];
        }
        changed.clear();
        objective = point.objective();
        violation = newViolation;
    }
}
