package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Repair;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.internal.linear.Rewrites;
import dev.splitq.internal.presolve.Presolve;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.model.Model;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The start that the paper suggests: the continuous relaxation, rounded so that it keeps the rows. Where the relaxation is not convex, it is a local
 * minimum. Its gain over the usual start is credited under its own name, so that no backend is thanked for it.
 */
public final class RelaxedStart {
    public static final String SOURCE = "relaxed-start";

    /** A search for local minima visits about this many terms, within a range of passes. */
    private static final double LOCAL_WORK = 1e7;

    private static final int FEWEST_PASSES = 20;
    private static final int MOST_PASSES = 2000;
    private static final int STEPS_PER_ROW = 20;
    private static final int REPAIR_PATIENCE = 30;

    private RelaxedStart() {}

    /** Returns the start in the model's own variables, if the run asks for one and a backend solves the relaxation. */
    public static Optional<Candidate<double[]>> of(Run run) {
        if (!run.settings().tactics().relaxedStart()) {
            return Optional.empty();
        }
        Presolve presolve = new Presolve(run.model(), false, run.stopper());
        Program program = presolve.program();
        if (presolve.infeasible() || program.size == 0) {
            return Optional.empty();
        }
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        Optional<Answer> answer = relax(run, program, random).filter(found -> !found.isEmpty());
        if (answer.isEmpty()) {
            run.notices().warn("no backend solved the continuous relaxation, so the run has no relaxed start");
            return Optional.empty();
        }
        Trail trail = new Trail(presolve.enter(Pool.origin(run.model())), Credit.NONE);
        trail.point().jumpTo(answer.get().best().values());
        Repair.run(trail.point(), REPAIR_PATIENCE, random, run.stopper());
        trail.book(SOURCE);
        double[] values = presolve.rewrite().lift().apply(trail.point().copyOfValues());
        Pool.Entry entry = run.pool().judge(values, trail.credit());
        run.pool().offer(entry);
        if (answer.get().multipliers().length > 0 && QuadraticTerms.count(program.model) == 0) {
            double bound = Relaxation.of(
                            program, answer.get().best().values(), answer.get().multipliers())
                    .bound();
            double distance = Relaxation.distance(program.model.objective(trail.point().values), bound);
            run.pool().tightenBound(entry.objective() - run.model().sense().sign() * distance);
        }
        return Optional.of(new Candidate<>(values, entry.score(), entry.credit()));
    }

    /** The search starts inside the box, because its corners and its centre are often stationary. */
    private static Optional<Answer> relax(Run run, Program program, SplittableRandom random) {
        double[] start = new double[program.size];
        Arrays.setAll(start, i -> {
            double range = program.upper[i] - program.lower[i];
            return Double.isFinite(range) ? program.lower[i] + range * random.nextDouble() : program.nearest(i, 0);
        });
        Model relaxed = Rewrites.relaxed(program.model);
        long passes = Math.min(MOST_PASSES, FEWEST_PASSES + (long) (LOCAL_WORK / program.terms()));
        long steps = QuadraticTerms.count(relaxed) == 0 ? (long) STEPS_PER_ROW * program.rows.length : 0;
        Hints hints = run.hints(random.nextLong()).withEffort(Math.max(passes, steps));
        return Partner.firstOf(run.sampler().relaxers()).solve(Subproblem.of(relaxed, start, hints));
    }
}
