package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.Arrays;

/** Compares a point's running state with a full evaluation. It runs only under assertions, and at a bounded share of the work. */
final class Audit {
    /** A full evaluation follows the first change, and then every this many changes for each variable. */
    private static final int CHANGES_PER_VARIABLE = 4;

    /** The error that is put down to rounding, as a share of the largest terms that the sums have held. */
    private static final double DRIFT = 1e-8;

    private final Point point;
    private final Program program;
    /** The largest magnitude that each variable has had. */
    private final double[] reach;

    private long changesLeft;

    Audit(Point point) {
        this.point = point;
        program = point.program;
        reach = Arrays.stream(point.values).map(Math::abs).toArray();
    }

    /**
     * Takes note of a change, and returns true.
     *
     * @throws AssertionError that names the difference, if there is one
     */
    boolean passesAfter(int variable, double step) {
        reach[variable] = Math.max(reach[variable], Math.abs(point.values[variable]) + Math.abs(step));
        if (--changesLeft < 0) {
            changesLeft = (long) CHANGES_PER_VARIABLE * program.size;
            Arrays.setAll(reach, i -> Math.max(reach[i], Math.abs(point.values[i])));
            compare();
        }
        return true;
    }

    private void compare() {
        Model model = program.model;
        Couplings couplings = program.couplings;
        double objective = 0;
        double magnitude = 0;
        for (int i = 0; i < program.size; i++) {
            double gradient = model.linear(i) + 2 * model.square(i) * point.values[i];
            double steepest = Math.abs(model.linear(i)) + 2 * Math.abs(model.square(i)) * reach[i];
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                gradient += couplings.weight(k) * point.values[couplings.neighbour(k)];
                steepest += Math.abs(couplings.weight(k)) * reach[couplings.neighbour(k)];
            }
            expect("the gradient", point.gradient[i], gradient, steepest);
            objective += point.values[i] * (model.linear(i) + gradient) / 2;
            magnitude += steepest * reach[i];
        }
        for (int r = 0; r < program.rows.length; r++) {
            Constraint row = program.rows[r];
            double activity = row.activity(point.values);
            expect(row.name(), point.activities[r], activity, 1 + Math.abs(activity));
            if (point.breaks(r) != (row.isHard() && !row.admits(activity))) {
                throw new AssertionError("the running sum misjudges '" + row.name() + "' at " + activity);
            }
            objective += row.cost(activity);
            magnitude += row.isHard() ? 0 : row.cost(farthest(r)) + row.cost(-farthest(r));
        }
        expect("the objective", point.objective(), objective, magnitude);
    }

    /** Returns a bound on the magnitude that a row's activity has had. */
    private double farthest(int row) {
        double sum = 0;
        for (int k = 0; k < program.rowSize(row); k++) {
            sum += reach[program.rowVariable(row, k)];
        }
        return program.rowScale[row] * sum * (program.rows[row].isQuadratic() ? 1 + sum : 1);
    }

    private static void expect(String what, double running, double full, double magnitude) {
        if (Math.abs(running - full) > DRIFT * magnitude) {
            throw new AssertionError(what + " has drifted to " + running + " from " + full);
        }
    }
}
