package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Recognises an unbounded objective from the way that a search is heading, where no backend can prove it. */
public final class Rays {
    private static final double ROUNDING = 1e-12;

    private Rays() {}

    /**
     * Extends the step between two solutions, in the variables that no bound stops.
     *
     * @throws dev.splitq.model.InvalidInputException if that ray stays feasible and the cost falls without limit along it
     */
    public static void check(Program program, double[] before, double[] after) {
        Model model = program.model;
        double[] ray = new double[model.size()];
        int leader = 0;
        for (int i = 0; i < ray.length; i++) {
            double step = after[i] - before[i];
            ray[i] = Double.isInfinite(step > 0 ? model.upper(i) : model.lower(i)) ? step : 0;
            leader = Math.abs(ray[i]) > Math.abs(ray[leader]) ? i : leader;
        }
        if (Arrays.stream(ray).anyMatch(step -> step != 0)
                && IntStream.range(0, program.rows.length).allMatch(r -> allows(program, r, ray))
                && falls(new Point(program, after), ray)) {
            throw Rays.unbounded(program, leader);
        }
    }

    /** A ray that changes a product is not judged. Only real steps may have been rounded. */
    private static boolean allows(Program program, int r, double[] ray) {
        double magnitude = 0;
        for (int k = program.rowStarts[r]; k < program.rowStarts[r + 1]; k++) {
            int e = program.rowEntries[k];
            int i = program.entryVariable[e];
            if (ray[i] != 0 && program.products.involve(e)) {
                return false;
            }
            magnitude += program.isReal(i) ? Math.abs(program.entryValue[e] * ray[i]) : 0;
        }
        Constraint row = program.rows[r];
        double drift = row.activity(ray);
        return Math.abs(drift) <= ROUNDING * magnitude || Double.isInfinite(drift > 0 ? row.upper() : row.lower());
    }

    private static boolean falls(Point point, double[] ray) {
        Model model = point.program.model;
        Couplings couplings = model.couplings();
        double slope = 0;
        double slopeMagnitude = 0;
        double curvature = 0;
        double curvatureMagnitude = 0;
        for (int i = 0; i < ray.length; i++) {
            slope += point.gradient(i) * ray[i];
            slopeMagnitude += (1 + Math.abs(point.gradient(i))) * Math.abs(ray[i]);
            curvature += model.square(i) * ray[i] * ray[i];
            curvatureMagnitude += Math.abs(model.square(i)) * ray[i] * ray[i];
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                double term = couplings.weight(k) * ray[i] * ray[couplings.neighbour(k)] / 2;
                curvature += term;
                curvatureMagnitude += Math.abs(term);
            }
        }
        return point.isFeasible()
                && (curvature < -ROUNDING * curvatureMagnitude || (curvature <= 0 && slope < -1e-7 * slopeMagnitude));
    }

    /** Returns the error for an objective that improves without limit along a variable. */
    public static InvalidInputException unbounded(Program program, int variable) {
        return new InvalidInputException("the objective is unbounded: it improves without limit along '"
                + program.name(variable) + "', which needs a bound");
    }

    /** Returns the error for a proof of unboundedness, naming the open variable that the objective pulls hardest. */
    public static InvalidInputException unboundedAmong(Program program, int[] variables) {
        Model model = program.model;
        int suspect = variables[0];
        double strongest = Double.NEGATIVE_INFINITY;
        for (int i : variables) {
            double up = model.upper(i) == Double.POSITIVE_INFINITY ? -model.linear(i) : Double.NEGATIVE_INFINITY;
            double down = model.lower(i) == Double.NEGATIVE_INFINITY ? model.linear(i) : Double.NEGATIVE_INFINITY;
            double pull = Math.max(up, down) - model.square(i);
            if (pull > strongest) {
                strongest = pull;
                suspect = i;
            }
        }
        return new InvalidInputException(
                "the objective is unbounded: variables such as '" + program.name(suspect) + "' need bounds");
    }
}
