package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.linear.DualBound;
import dev.splitq.model.Model;
import dev.splitq.spi.Samples.Proof;
import java.util.Arrays;

/**
 * Lists every setting of a model's discrete variables, of which a continuous model has one, and has the reals solved for
 * each. Whatever it proves rests on a certificate for each setting, which is checked against the unscaled model.
 */
final class Enumeration {
    /** Solves for the reals, from a point whose discrete values it keeps. */
    interface Leaf {
        Solved solve(double[] start);
    }

    /** A point, with multipliers that should prove it the best or its rows contradictory. */
    @SuppressWarnings("ArrayRecordComponent")
    record Solved(double[] values, double[] multipliers) {}

    private final Program program;
    private final Leaf leaf;
    private final Meter meter;
    private final double workLimit;
    private final boolean convex;
    private final int[] discrete;
    private double[] best;
    private double bound = Double.POSITIVE_INFINITY;
    private double rounding;

    /**
     * Lists the points of a model whose rows are convex in its reals.
     *
     * @param convex whether its objective is too
     */
    Enumeration(Model model, boolean convex, double[] start, Leaf leaf, Meter meter, double work) {
        this.program = Program.of(model);
        this.convex = convex;
        this.leaf = leaf;
        this.meter = meter;
        workLimit = meter.work() + work;
        discrete = program.freeVariables(true, false);
        best = start;
        branch(Box.of(model));
    }

    double[] best() {
        return best;
    }

    /** Returns a value below which there is no objective. */
    double bound() {
        return bound;
    }

    Proof proof() {
        if (!program.model.isFeasible(best)) {
            return bound == Double.POSITIVE_INFINITY ? Proof.INFEASIBLE : Proof.NONE;
        }
        return DualBound.closesGap(program.model.objective(best), bound, rounding) ? Proof.OPTIMAL : Proof.NONE;
    }

    private void branch(Box parent) {
        Box box = parent.copy();
        meter.add(program.passWork());
        if (!box.tighten(program)) {
            return;
        }
        int open = Arrays.stream(discrete)
                .filter(i -> box.lower[i] < box.upper[i])
                .findFirst()
                .orElse(-1);
        if (meter.work() > workLimit
                || meter.expired()
                || (open >= 0 && Double.isInfinite(box.upper[open] - box.lower[open]))) {
            bound = Double.NEGATIVE_INFINITY;
        } else if (open < 0) {
            solve(box);
        } else {
            double middle = Math.floor((box.lower[open] + box.upper[open]) / 2);
            Box above = box.copy();
            box.upper[open] = middle;
            above.lower[open] = middle + 1;
            branch(box);
            branch(above);
        }
    }

    private void solve(Box implied) {
        Box box = Box.of(program.model);
        double[] start = best.clone();
        for (int i : discrete) {
            start[i] = implied.lower[i];
            box.lower[i] = start[i];
            box.upper[i] = start[i];
        }
        Solved solved = leaf.solve(start);
        double[] values = solved.values();
        Arrays.stream(discrete).forEach(i -> values[i] = start[i]);
        Model held = program.model.withBounds(box.lower, box.upper);
        best = RealSolver.better(program.model, values, best);
        if (held.isFeasible(values) || !DualBound.provesInfeasible(held, values, solved.multipliers())) {
            // A soft row that is left has only discrete variables, so its price is a constant here.
            double price = held.constraints().stream()
                    .mapToDouble(row -> row.cost(row.activity(values)))
                    .sum();
            DualBound dual = DualBound.of(held, values, solved.multipliers());
            bound = Math.min(bound, convex ? dual.value() + price : Double.NEGATIVE_INFINITY);
            rounding = Math.max(rounding, dual.rounding());
        }
    }
}
