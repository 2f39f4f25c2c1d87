package dev.splitq.classical.internal.real;

import dev.splitq.classical.internal.program.Rewrites;
import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Solves continuous and mixed models locally, from many starts. It proves the optimum of a model that is convex in its
 * reals and has few enough discrete points to list, the infeasibility of such a model or of any continuous one, and
 * unboundedness when it comes upon a ray.
 */
public final class RealSolver {
    private static final double MIN_POLISH_PASSES = 300;
    /** A descent may always do this much work, so that a small convex model is proven in one call. */
    private static final double MIN_POLISH_WORK = 3e6;
    /** An infeasibility below this may be rounding error, or within the model's tolerance. */
    private static final double CLEARLY_INFEASIBLE = 1e-4;

    private static final double PASSES_PER_LISTED_POINT = 5;

    private RealSolver() {}

    /** Returns the best point found in about so many passes over the terms. */
    public static Samples solve(Model model, double[] start, double passes, SplittableRandom random, Meter meter) {
        Program program = Program.of(Rewrites.hardened(model, row -> hasReal(model, row)));
        Layout layout = new Layout(program);
        if (!layout.fits()) {
            return answer(model, new Windows(model, random, meter).improve(start, passes), Proof.NONE);
        }
        NestedSearch search = new NestedSearch(program, layout, Arrays.copyOf(start, program.size), random, meter);
        boolean convex = Convexity.isShown(program.model);
        boolean continuous = search.discreteBits() == 0;
        double polish = Math.max(MIN_POLISH_WORK / program.passWork(), Math.max(MIN_POLISH_PASSES, passes / 10));
        boolean finished = search.polish(continuous && convex ? polish + passes : MIN_POLISH_PASSES);
        if (continuous && finished && search.violation() > CLEARLY_INFEASIBLE) {
            return answer(model, search.best(), Proof.INFEASIBLE);
        }
        boolean listable = Math.pow(2, search.discreteBits()) * PASSES_PER_LISTED_POINT <= polish;
        boolean exhausted = convex && (continuous || (listable && search.enumerate(polish)));
        if (!exhausted) {
            search.explore(passes, convex);
        }
        // The second descent starts from fresh tableaus, so a proof does not rest on old rounding errors.
        exhausted &= search.polish(polish);
        return answer(model, search.best(), proof(program, search, exhausted));
    }

    private static Proof proof(Program program, NestedSearch search, boolean exhausted) {
        double[] best = search.best();
        if (search.ray().isPresent()) {
            return Rays.provesUnbounded(program.model, best, search.ray().get()) ? Proof.UNBOUNDED : Proof.NONE;
        }
        if (search.violation() == 0) {
            return exhausted && program.model.isFeasible(best) ? Proof.OPTIMAL : Proof.NONE;
        }
        boolean infeasible = (exhausted && search.violation() > CLEARLY_INFEASIBLE)
                || !Box.of(program.model).tighten(program);
        return infeasible ? Proof.INFEASIBLE : Proof.NONE;
    }

    /**
     * Returns whether the objective is shown to have no lower bound, by a ray of the continuous relaxation that also
     * falls from a feasible point. With rational data, such a ray passes through whole points for ever.
     */
    public static boolean isUnbounded(Model model, double[] feasible, SplittableRandom random, Meter meter) {
        Program relaxed = Program.of(Rewrites.relaxed(model));
        Layout layout = new Layout(relaxed);
        if (!model.isFeasible(feasible) || !layout.fits()) {
            return false;
        }
        NestedSearch search = new NestedSearch(relaxed, layout, Arrays.copyOf(feasible, relaxed.size), random, meter);
        search.polish(MIN_POLISH_PASSES);
        double[] base = search.best();
        return search.ray()
                .filter(ray -> Rays.provesUnbounded(relaxed.model, base, ray))
                .filter(ray -> Rays.fallsForEver(relaxed.model, Arrays.copyOf(feasible, relaxed.size), ray))
                .isPresent();
    }

    private static boolean hasReal(Model model, Constraint row) {
        return IntStream.range(0, row.size()).anyMatch(k -> model.type(row.variable(k)) == VarType.REAL);
    }

    private static Samples answer(Model model, double[] values, Proof proof) {
        double[] own = new double[model.size()];
        for (int i = 0; i < own.length; i++) {
            own[i] = Math.max(model.lower(i), Math.min(model.upper(i), values[i])) + 0.0;
        }
        boolean contradicted = proof == Proof.INFEASIBLE && model.isFeasible(own);
        return Samples.ofValues(List.of(own)).withProof(contradicted ? Proof.NONE : proof);
    }
}
