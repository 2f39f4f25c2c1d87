package dev.splitq.classical.internal.real;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;

/** Checks a claim of unboundedness against the model itself, so that no error of a tableau can pass for a proof. */
final class Rays {
    private static final double CANCELLED = 1e-10;

    private Rays() {}

    /** Returns whether a point is feasible, and the objective falls for ever along a feasible ray from it. */
    static boolean provesUnbounded(Model model, double[] point, double[] ray) {
        return model.isFeasible(point) && staysInside(model, ray) && fallsForEver(model, point, ray);
    }

    /** A soft row counts as hard here: a ray that leaves none of them pays no growing price. */
    private static boolean staysInside(Model model, double[] ray) {
        for (int i = 0; i < ray.length; i++) {
            if (meets(ray[i], 0, model.lower(i), model.upper(i))) {
                return false;
            }
        }
        for (Constraint row : model.constraints()) {
            double magnitude = 0;
            for (int k = 0; k < row.size(); k++) {
                magnitude += Math.abs(row.coefficient(k) * ray[row.variable(k)]);
            }
            if (meets(row.activity(ray), CANCELLED * magnitude, row.lower(), row.upper())) {
                return false;
            }
        }
        return true;
    }

    private static boolean meets(double rate, double noise, double lower, double upper) {
        return (rate > noise && Double.isFinite(upper)) || (rate < -noise && Double.isFinite(lower));
    }

    static boolean fallsForEver(Model model, double[] point, double[] ray) {
        Couplings couplings = model.couplings();
        Sum slope = new Sum();
        Sum curvature = new Sum();
        for (int i = 0; i < ray.length; i++) {
            slope.add(ray[i] * model.linear(i));
            slope.add(2 * ray[i] * model.square(i) * point[i]);
            curvature.add(ray[i] * ray[i] * model.square(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                slope.add(ray[i] * couplings.weight(k) * point[couplings.neighbour(k)]);
                curvature.add(ray[i] * couplings.weight(k) * ray[couplings.neighbour(k)] / 2);
            }
        }
        return curvature.sign() < 0 || (curvature.sign() == 0 && slope.sign() < 0);
    }

    private static final class Sum {
        private double total;
        private double magnitude;

        void add(double term) {
            total += term;
            magnitude += Math.abs(term);
        }

        double sign() {
            return Math.abs(total) <= CANCELLED * magnitude ? 0 : Math.signum(total);
        }
    }
}
