package dev.splitq.internal.linear;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The bounds that a model's rows imply, as a linear program needs them. */
final class ImpliedBounds {
    private ImpliedBounds() {}

    /**
     * Returns bounds that keep every feasible point that is no worse than the current one. A real keeps its own unless
     * products need them, so that the multipliers of a continuous program are those of the model.
     */
    static Box of(Model model, double[] current) {
        Box box = Box.of(model);
        boolean linear =
                QuadraticTerms.count(model) == 0 && model.constraints().stream().allMatch(Constraint::isHard);
        boolean needed = IntStream.range(0, model.size())
                .anyMatch(i -> model.type(i) == VarType.INTEGER || (model.type(i) == VarType.REAL && !linear));
        if (!needed || IntStream.range(0, model.size()).allMatch(i -> model.type(i) == VarType.REAL)) {
            return box;
        }
        List<Constraint> rows = new ArrayList<>(model.constraints());
        if (linear && model.isFeasible(current)) {
            rows.add(cutoff(model, current));
        }
        Box tight = Box.of(model);
        if (tight.tighten(new Program(model, rows, Box.of(model)))) {
            for (int i = 0; i < model.size(); i++) {
                if (model.type(i) != VarType.REAL || !linear) {
                    box.lower[i] = tight.lower[i];
                    box.upper[i] = tight.upper[i];
                }
            }
        }
        return box;
    }

    /** The row that the objective be no worse bounds a makespan, and through it every start time. */
    private static Constraint cutoff(Model model, double[] current) {
        ConstraintBuilder row = Rewrites.variables(model).constraint("cutoff");
        double cost = 0;
        double magnitude = 0;
        for (int i = 0; i < model.size(); i++) {
            row.linear(i, model.linear(i));
            cost += model.linear(i) * current[i];
            magnitude += Math.abs(model.linear(i) * current[i]);
        }
        return row.atMost(cost + Model.TOLERANCE * magnitude)
                .build()
                .constraints()
                .get(0);
    }

    /** Moderate coefficients can still multiply up along a chain of rows, which the bounds that they imply reveal. */
    static boolean areModerate(Model model) {
        if (IntStream.range(0, model.size()).allMatch(i -> Double.isFinite(model.upper(i) - model.lower(i)))) {
            return true;
        }
        Box box = Box.of(model);
        return !box.tighten(Program.of(model))
                || (Arrays.stream(box.lower).allMatch(LinearProgram::isSafeValue)
                        && Arrays.stream(box.upper).allMatch(LinearProgram::isSafeValue));
    }
}
