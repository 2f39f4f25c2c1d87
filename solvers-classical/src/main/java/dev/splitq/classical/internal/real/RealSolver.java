package dev.splitq.classical.internal.real;

import dev.splitq.classical.internal.library.OjAlgo;
import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.linear.Rewrites;
import dev.splitq.internal.linear.Scaling;
import dev.splitq.internal.linear.Unboundedness;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Solves continuous and mixed models locally, from many starts, after scaling them. With a certificate that it has
 * checked, it proves the optimum of a model that is convex in its reals and has few enough discrete points to list, the
 * infeasibility of one whose rows are, and unboundedness when it comes upon a ray.
 */
public final class RealSolver {
    private static final double MIN_POLISH_PASSES = 1000;
    /** A descent may always do this much work, so that a small convex model is proven in one call. */
    private static final double MIN_POLISH_WORK = 1e7;

    private static final double PASSES_PER_LISTED_POINT = 100;

    /** ojAlgo's solvers are dense. Beyond this many variables and rows, one solve can take seconds. */
    private static final int LARGEST_FOR_LIBRARY = 600;

    /** A value this close, relatively, to a short decimal is taken to be that decimal. */
    private static final double NOISE = 1e-11;

    private static final MathContext SHORT_DECIMAL = new MathContext(8);

    private final Model model;
    private final Scaling scaling;
    private final Program program;
    private final Meter meter;
    private final boolean convexRows;
    private final boolean convex;
    private final NestedSearch search;

    /** Takes a model whose soft rows have no real variable. */
    private RealSolver(Model model, double[] start, SplittableRandom random, Meter meter) {
        this.model = model;
        this.meter = meter;
        scaling = Scaling.of(model);
        program = Program.of(scaling.model());
        convexRows = Convexity.ofRows(model);
        convex = convexRows && Convexity.ofObjective(model);
        search = new NestedSearch(program, new Layout(program, convex), scaling.toScaled(start), random, meter);
    }

    /** Returns the best point found in about so many passes over the terms. */
    public static Samples solve(Model model, double[] start, double passes, SplittableRandom random, Meter meter) {
        Model hard = Rewrites.hardened(model, row -> hasReal(model, row));
        double[] first = Arrays.copyOf(start, hard.size());
        Samples found = new RealSolver(hard, first, random, meter).solve(first, passes);
        double[] own = Arrays.copyOf(found.values(0), model.size());
        return Samples.ofValues(List.of(own)).withProof(found.proof()).withBound(found.bound());
    }

    /** Returns whether a ray of the continuous relaxation shows that the objective falls for ever from a point. */
    public static boolean isUnbounded(Model model, double[] feasible, SplittableRandom random, Meter meter) {
        if (!model.isFeasible(feasible)) {
            return false;
        }
        Model relaxed = Rewrites.relaxed(Rewrites.hardened(model, row -> true));
        RealSolver solver = new RealSolver(relaxed, Arrays.copyOf(feasible, relaxed.size()), random, meter);
        solver.search.polish(MIN_POLISH_PASSES);
        return solver.search
                .ray()
                .map(ray -> Arrays.copyOf(solver.scaling.toOriginalRay(ray), model.size()))
                .filter(ray -> Unboundedness.isProven(model, feasible, ray))
                .isPresent();
    }

    /** Returns ojAlgo's answer to a continuous model with linear rows, if it is convex and ojAlgo finds one. */
    public static Optional<double[]> byLibrary(Model model, Deadline deadline) {
        Model hard = Rewrites.hardened(model, row -> true);
        if (hard.constraints().stream().anyMatch(Constraint::isQuadratic) || !Convexity.ofObjective(hard)) {
            return Optional.empty();
        }
        Scaling scaling = Scaling.of(hard);
        return OjAlgo.minimiseConvex(scaling.model(), deadline)
                .map(values -> Arrays.copyOf(scaling.toOriginal(values), model.size()));
    }

    /** Returns the feasible one of two points, or else the lower. The first wins a tie, and among infeasible ones. */
    static double[] better(Model model, double[] first, double[] second) {
        return model.isFeasible(second)
                        && (!model.isFeasible(first) || model.objective(second) < model.objective(first))
                ? second
                : first;
    }

    private Samples solve(double[] start, double passes) {
        boolean continuous = program.freeVariables(true, false).length == 0;
        double polish = Math.max(MIN_POLISH_WORK / program.passWork(), Math.max(MIN_POLISH_PASSES, passes / 10));
        double[] best = start;
        double bound = Double.NEGATIVE_INFINITY;
        if (continuous
                ? convexRows
                : convex && Math.pow(2, search.discreteBits()) * PASSES_PER_LISTED_POINT <= polish) {
            Enumeration listed = list(start, continuous && convex ? polish + passes : polish);
            boolean small = model.size() + model.constraints().size() <= LARGEST_FOR_LIBRARY;
            if (listed.proof() == Proof.NONE && continuous && convex && small && !isUnbounded(listed.best())) {
                double[] descended = listed.best();
                listed = byLibrary(model, meter.deadline())
                        .map(solved -> list(better(model, solved, descended), polish))
                        .orElse(listed);
            }
            if (listed.proof() != Proof.NONE) {
                return Samples.ofValues(List.of(listed.best())).withProof(listed.proof());
            }
            best = listed.best();
            bound = listed.bound();
        }
        if (!convex || !continuous) {
            search.explore(passes, convex);
            search.polish(polish);
            best = better(model, original(search.best()), best);
        }
        if (!model.isFeasible(best)) {
            best = better(model, best, original(search.mend(scaling.toScaled(best), polish)));
        }
        Proof proof = isUnbounded(best)
                ? Proof.UNBOUNDED
                : model.isFeasible(best) || Box.of(model).tighten(Program.of(model)) ? Proof.NONE : Proof.INFEASIBLE;
        return Samples.ofValues(List.of(best)).withProof(proof).withBound(bound);
    }

    private Enumeration list(double[] start, double passes) {
        Enumeration.Leaf leaf = values -> {
            Enumeration.Solved solved = search.descend(scaling.toScaled(values), passes);
            return new Enumeration.Solved(
                    original(solved.values()), scaling.toOriginalMultipliers(solved.multipliers()));
        };
        return new Enumeration(model, convex, start, leaf, meter, passes * program.passWork());
    }

    private boolean isUnbounded(double[] point) {
        return search.ray()
                .filter(ray -> Unboundedness.isProven(model, point, scaling.toOriginalRay(ray)))
                .isPresent();
    }

    /** An iterative method ends at 5.999999999999 where the answer is 6, so such noise is taken off if the rows allow. */
    private double[] original(double[] scaled) {
        double[] values = scaling.toOriginal(scaled);
        double[] tidy = values.clone();
        for (int i : program.freeVariables(false, true)) {
            double rounded = Math.abs(scaled[i]) < NOISE
                    ? 0
                    : new BigDecimal(values[i]).round(SHORT_DECIMAL).doubleValue();
            boolean near = rounded == 0 || Math.abs(rounded - values[i]) <= NOISE * Math.abs(rounded);
            tidy[i] = near && rounded >= model.lower(i) && rounded <= model.upper(i) ? rounded : values[i];
        }
        return model.isFeasible(tidy) ? tidy : values;
    }

    private static boolean hasReal(Model model, Constraint row) {
        Constraint linear = row.linearPart();
        return IntStream.concat(
                        IntStream.range(0, linear.size()).map(linear::variable),
                        IntStream.range(0, row.productCount())
                                .flatMap(k -> IntStream.of(row.firstFactor(k), row.secondFactor(k))))
                .anyMatch(i -> model.type(i) == VarType.REAL);
    }
}
