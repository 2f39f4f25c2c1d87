package dev.splitq.internal.space;

import dev.splitq.internal.presolve.Rewrite;
import dev.splitq.internal.run.Credit;
import dev.splitq.model.Model;
import java.util.Arrays;

/** The formulation of a model by way of a {@link Rewrite}. What the rewrite changes in a solution is presolve's credit. */
public record Rewritten<V>(Model model, Rewrite rewrite, Formulation<V> inner) implements Formulation<V> {
    @Override
    public Space<V> space() {
        return inner.space();
    }

    @Override
    public Candidate<V> enter(double[] values, Credit credit) {
        double[] projected = rewrite.project().apply(values);
        double[] back = rewrite.lift().apply(projected);
        if (Arrays.equals(values, back)) {
            return inner.enter(projected, credit);
        }
        double gain = model.sense().sign() * (model.objective(values) - model.objective(back));
        return inner.enter(projected, model.isFeasible(values) ? credit.plus(Credit.PRESOLVE, gain) : Credit.NONE);
    }

    @Override
    public Candidate<V> random(long seed) {
        return inner.random(seed);
    }

    @Override
    public Candidate<V> first() {
        return inner.first();
    }

    @Override
    public double[] lift(V values) {
        return rewrite.lift().apply(inner.lift(values));
    }

    @Override
    public int removed() {
        return model.size() - rewrite.model().size() + inner.removed();
    }
}
