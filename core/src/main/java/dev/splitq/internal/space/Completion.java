package dev.splitq.internal.space;

import dev.splitq.internal.presolve.Presolve;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.model.Model;
import java.util.Optional;

/** Solves a model once and quickly, from a given point: presolve, repair, and one refinement by the backend. */
public final class Completion {
    private static final int REPAIR_PATIENCE = 30;

    private Completion() {}

    /**
     * Returns the best point that was found within the model's bounds, unless none was feasible.
     *
     * @param start a point that may lie outside the bounds
     * @param credit who has brought the start about
     */
    public static Optional<Candidate<double[]>> solve(Run run, Model model, double[] start, Credit credit, long seed) {
        Presolve presolve = new Presolve(model, run.settings().tactics().presolve(), run.stopper());
        if (presolve.infeasible()) {
            return Optional.empty();
        }
        Formulation<?> inner =
                Formulation.of(run, presolve.program(), run.sampler().blockSize(), seed);
        return improve(model, new Rewritten<>(model, presolve.rewrite(), inner), start, credit, seed);
    }

    private static <V> Optional<Candidate<double[]>> improve(
            Model model, Formulation<V> formulation, double[] start, Credit credit, long seed) {
        Space<V> space = formulation.space();
        Candidate<V> best = space.repair(formulation.enter(start, credit), REPAIR_PATIENCE, seed);
        if (space.size() > 0) {
            best = space.refine(best, Math.round(space.efforts().quick()), seed)
                    .candidates()
                    .get(0);
        }
        double[] values = formulation.lift(best.values());
        return model.isFeasible(values)
                ? Optional.of(Candidate.feasible(values, model.sense().sign() * model.objective(values), best.credit()))
                : Optional.empty();
    }
}
