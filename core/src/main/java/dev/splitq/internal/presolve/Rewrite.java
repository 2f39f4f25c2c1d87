package dev.splitq.internal.presolve;

import dev.splitq.model.Model;
import java.util.function.UnaryOperator;

/**
 * Another model that stands for a given one, and the ways between their solutions.
 *
 * @param lift turns a solution of {@code model} into one of the given model
 * @param project turns a solution of the given model into the nearest one of {@code model}
 * @param proves whether no feasible point of the given model beats the optimum of {@code model}, so that proofs and bounds carry over
 */
public record Rewrite(Model model, UnaryOperator<double[]> lift, UnaryOperator<double[]> project, boolean proves) {
    public static Rewrite identity(Model model) {
        return new Rewrite(model, UnaryOperator.identity(), UnaryOperator.identity(), true);
    }

    /** Returns this rewrite followed by one of its model. */
    public Rewrite then(Rewrite next) {
        return new Rewrite(
                next.model,
                values -> lift.apply(next.lift.apply(values)),
                values -> next.project.apply(project.apply(values)),
                proves && next.proves);
    }
}
