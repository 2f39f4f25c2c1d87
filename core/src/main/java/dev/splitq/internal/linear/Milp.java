package dev.splitq.internal.linear;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A subproblem as a mixed-integer linear program, which a {@link LinearSolver} can solve. Immutable.
 *
 * <p>A solver's claim is passed on only where it is sound. On a continuous program that takes a certificate, which is
 * checked against the model. A branch and bound gives none, so it is believed only if its arithmetic is exact or the
 * program is well scaled, and its optimum only if its bound meets the model's own objective at a feasible point.
 */
public final class Milp {
    /** What a floating-point bound may be out by, in units of cost and as a share of itself. */
    private static final double BOUND_ERROR = 1e-5;

    private static final double RELATIVE_BOUND_ERROR = 1e-10;

    private final Model model;
    private final Scaling scaling;
    private final Linearisation linear;
    private final boolean wellScaled;

    private Milp(Model model, Scaling scaling, Linearisation linear, boolean wellScaled) {
        this.model = model;
        this.scaling = scaling;
        this.linear = linear;
        this.wellScaled = wellScaled;
    }

    /** Returns nothing if some product lacks a whole factor or a finite range. */
    public static Optional<Milp> of(Subproblem subproblem) {
        return subproblem.isIsing()
                ? of(Rewrites.binary(subproblem.ising()), new double[subproblem.size()])
                : of(subproblem.model(), subproblem.currentValues());
    }

    private static Optional<Milp> of(Model model, double[] current) {
        boolean hasReals = IntStream.range(0, model.size()).anyMatch(i -> model.type(i) == VarType.REAL);
        Box box = ImpliedBounds.of(model, current);
        Optional<Milp> plain = Linearisation.of(model, box)
                .map(linear -> new Milp(
                        model,
                        Scaling.none(model),
                        linear,
                        linear.program().isWellScaled() && ImpliedBounds.areModerate(model)));
        // Scaling hides from a branch and bound that a real takes whole values, so it is a last resort there.
        if (plain.isEmpty()
                || !hasReals
                || (plain.get().wellScaled && !plain.get().program().isContinuous())) {
            return plain;
        }
        Scaling scaling = Scaling.of(model);
        Model scaled = scaling.model();
        return Linearisation.of(scaled, ImpliedBounds.of(scaled, scaling.toScaled(current)))
                .map(linear -> new Milp(model, scaling, linear, false))
                .or(() -> plain);
    }

    public LinearProgram program() {
        return linear.program();
    }

    /** Solves the subproblem that this was made of, or another with the same model and no worse current values. */
    public Samples solve(Subproblem subproblem, LinearSolver solver) {
        if (!subproblem.isIsing()) {
            return solve(subproblem.currentValues(), subproblem.hints(), solver);
        }
        double[] bits =
                Arrays.stream(subproblem.currentValues()).map(s -> (s + 1) / 2).toArray();
        Samples samples = solve(bits, subproblem.hints(), solver);
        double[] spins = Arrays.stream(samples.values(0)).map(x -> 2 * x - 1).toArray();
        return Samples.ofValues(List.of(spins)).withProof(samples.proof()).withBound(samples.bound());
    }

    private Samples solve(double[] current, Hints hints, LinearSolver solver) {
        double[] start = linear.columns().lift(scaling.toScaled(current));
        Samples said = solver.solve(program(), start, hints);
        Hints followUp = hints.withResumption(false);
        if (said.proof() == Proof.UNBOUNDED) {
            return withoutOptimum(start, followUp, solver);
        }
        double[] best = scaling.toOriginal(start);
        if (said.count() > 0) {
            double[] found = point(said.values(0), followUp, solver);
            best = model.isFeasible(best)
                            && !(model.isFeasible(found) && model.objective(found) <= model.objective(best))
                    ? best
                    : found;
        }
        Samples samples = Samples.ofValues(List.of(best));
        if (said.proof() == Proof.INFEASIBLE) {
            return model.isFeasible(best) || !isInfeasible(best, followUp, solver)
                    ? samples
                    : samples.withProof(Proof.INFEASIBLE);
        }
        return program().isContinuous() ? certified(best, said) : believed(best, said, solver);
    }

    /** Rounding the whole columns can leave the reals a little off, and then they are solved for again. */
    private double[] point(double[] solved, Hints hints, LinearSolver solver) {
        double[] values = scaling.toOriginal(solved);
        if (model.isFeasible(values) || program().isContinuous() || solver.isExact()) {
            return values;
        }
        double[] rounded = Arrays.stream(solved).map(Math::rint).toArray();
        Samples again = solver.solve(program().holding(rounded), solved, hints);
        return again.count() > 0 ? scaling.toOriginal(again.values(0)) : values;
    }

    private Samples certified(double[] best, Samples said) {
        Samples samples = Samples.ofValues(List.of(best));
        if (said.multipliers().length != program().rows().size() || QuadraticTerms.count(model) > 0) {
            return samples;
        }
        double[] multipliers = multipliers(said);
        DualBound dual = DualBound.of(model, best, multipliers);
        boolean optimal =
                model.isFeasible(best) && DualBound.closesGap(model.objective(best), dual.value(), dual.rounding());
        return samples.withMultipliers(multipliers)
                .withBound(model.isFeasible(best) ? Math.min(dual.value(), model.objective(best)) : dual.value())
                .withProof(optimal ? Proof.OPTIMAL : Proof.NONE);
    }

    private double[] multipliers(Samples said) {
        return scaling.toOriginalMultipliers(
                Arrays.stream(said.multipliers()).map(y -> y * linear.unit()).toArray());
    }

    private Samples believed(double[] best, Samples said, LinearSolver solver) {
        double cost = wellScaled || solver.isExact() ? said.bound() : Double.NEGATIVE_INFINITY;
        if (Double.isFinite(cost) && !solver.isExact()) {
            double error = BOUND_ERROR + RELATIVE_BOUND_ERROR * Math.abs(cost);
            cost = linear.wholeCosts() ? Math.ceil(cost - Math.min(error, 0.5)) : cost - error;
        }
        double variable = Math.max(cost, program().leastCost()) * linear.unit() / scaling.objectiveFactor();
        double bound = model.offset() + variable;
        Samples samples = Samples.ofValues(List.of(best));
        if (!model.isFeasible(best)) {
            return samples.withBound(bound);
        }
        double objective = model.objective(best);
        double gap = linear.wholeCosts()
                ? linear.unit() / scaling.objectiveFactor() / 2
                : DualBound.OPTIMALITY_GAP * Math.min(Math.abs(objective), Math.abs(variable));
        return Math.abs(objective - bound) <= gap
                ? samples.withProof(Proof.OPTIMAL).withBound(objective)
                : samples.withBound(bound);
    }

    /** Judges a solver's claim that there is no feasible point. */
    private boolean isInfeasible(double[] point, Hints hints, LinearSolver solver) {
        if (solver.isExact() || (wellScaled && !program().isContinuous())) {
            return true;
        }
        Model elastic = Rewrites.elastic(Rewrites.relaxed(scaling.model()));
        Optional<Linearisation> phaseOne = Linearisation.of(elastic, Box.of(elastic));
        if (phaseOne.isEmpty() || QuadraticTerms.count(elastic) > 0) {
            return false;
        }
        LinearProgram program = phaseOne.get().program();
        double[] multipliers =
                solver.solve(program, new double[program.size()], hints).multipliers();
        return multipliers.length == program.rows().size()
                && DualBound.provesInfeasible(model, point, scaling.toOriginalMultipliers(multipliers));
    }

    /** Tells an unbounded objective from an empty region, which a solver's presolve does not. */
    private Samples withoutOptimum(double[] start, Hints hints, LinearSolver solver) {
        Samples any = solver.solve(program().withCosts(new double[start.length]), start, hints);
        double[] point = any.count() > 0 ? point(any.values(0), hints, solver) : scaling.toOriginal(start);
        Samples samples = Samples.ofValues(List.of(point));
        if (!model.isFeasible(point)) {
            boolean empty = any.proof() == Proof.INFEASIBLE && isInfeasible(point, hints, solver);
            return empty ? samples.withProof(Proof.INFEASIBLE) : samples;
        }
        Samples ray = solver.solve(program().recessionCone(), new double[start.length], hints);
        return ray.count() > 0 && Unboundedness.isProven(model, point, scaling.toOriginalRay(ray.values(0)))
                ? samples.withProof(Proof.UNBOUNDED)
                : samples;
    }
}
