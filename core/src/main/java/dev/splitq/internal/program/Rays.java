package dev.splitq.internal.program;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.Arrays;

/** Recognises an unbounded objective from the way that a search is heading, where no backend can prove it. */
public final class Rays {
    private static final double ROUNDING = 1e-12;

    private Rays() {}

    /**
     * Extends the step between two solutions, in the variables that no bound stops.
     *
     * @throws dev.splitq.model.InvalidInputException if that ray stays feasible and the cost falls without limit along it
     */
    public static void check(Program program, Solution before, Solution after) {
        Model model = program.model();
        double[] ray = new double[model.size()];
        int leader = 0;
        for (int i = 0; i < ray.length; i++) {
            double step = after.values()[i] - before.values()[i];
            ray[i] = Double.isInfinite(step > 0 ? model.upper(i) : model.lower(i)) ? step : 0;
            leader = Math.abs(ray[i]) > Math.abs(ray[leader]) ? i : leader;
        }
        if (after.feasible()
                && Arrays.stream(ray).anyMatch(step -> step != 0)
                && model.constraints().stream().allMatch(row -> allows(row, ray))
                && falls(after.resume(program), ray)) {
            throw program.unbounded(leader);
        }
    }

    private static boolean allows(Constraint row, double[] ray) {
        double magnitude = 0;
        for (int t = 0; t < row.size(); t++) {
            magnitude += Math.abs(row.coefficient(t) * ray[row.variable(t)]);
        }
        double drift = row.activity(ray);
        return Math.abs(drift) <= ROUNDING * magnitude || Double.isInfinite(drift > 0 ? row.upper() : row.lower());
    }

    private static boolean falls(Point point, double[] ray) {
        Model model = point.program().model();
        Couplings couplings = model.couplings();
        double slope = 0;
        double slopeMagnitude = 0;
        double curvature = 0;
        double curvatureMagnitude = 0;
        for (int i = 0; i < ray.length; i++) {
            slope += point.slope(i) * ray[i];
            slopeMagnitude += (1 + Math.abs(point.slope(i))) * Math.abs(ray[i]);
            curvature += model.square(i) * ray[i] * ray[i];
            curvatureMagnitude += Math.abs(model.square(i)) * ray[i] * ray[i];
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                double term = couplings.weight(k) * ray[i] * ray[couplings.neighbour(k)] / 2;
                curvature += term;
                curvatureMagnitude += Math.abs(term);
            }
        }
        return curvature < -ROUNDING * curvatureMagnitude || (curvature <= 0 && slope < -1e-7 * slopeMagnitude);
    }
}
