package dev.splitq.internal.linear;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.stream.IntStream;

/** Checks a claim of unboundedness against the model itself, so that no error of a solver can pass for a proof. */
public final class Unboundedness {
    private static final double CANCELLED = 1e-10;

    private Unboundedness() {}

    /**
     * Returns whether a point is feasible, and the objective falls for ever along a feasible ray from it. With rational
     * data, such a ray passes through whole points for ever.
     */
    public static boolean isProven(Model model, double[] point, double[] ray) {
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
            if (row.isQuadratic()) {
                if (touches(row, ray)) {
                    return false;
                }
                continue;
            }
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

    private static boolean touches(Constraint row, double[] ray) {
        Constraint linear = row.linearPart();
        return IntStream.range(0, linear.size()).anyMatch(k -> ray[linear.variable(k)] != 0)
                || IntStream.range(0, row.productCount())
                        .anyMatch(k -> ray[row.firstFactor(k)] != 0 || ray[row.secondFactor(k)] != 0);
    }

    private static boolean meets(double rate, double noise, double lower, double upper) {
        return (rate > noise && Double.isFinite(upper)) || (rate < -noise && Double.isFinite(lower));
    }

    private static boolean fallsForEver(Model model, double[] point, double[] ray) {
        Couplings couplings = model.couplings();
        Total slope = new Total();
        Total curvature = new Total();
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

    private static final class Total {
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
