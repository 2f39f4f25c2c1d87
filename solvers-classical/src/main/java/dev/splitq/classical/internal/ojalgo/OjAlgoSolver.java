package dev.splitq.classical.internal.ojalgo;

import dev.splitq.classical.internal.general.GeneralSolver;
import dev.splitq.classical.internal.program.Rewrites;
import dev.splitq.classical.internal.real.Convexity;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Gives a subproblem to ojAlgo as a MILP or a convex QP, and to local descent from many starts if it is neither. */
final class OjAlgoSolver {
    private static final long POLL_MILLIS = 10;
    /** How long ojAlgo gets to hand over its best point once the deadline has come. */
    private static final long GRACE_MILLIS = 50;

    private static final int GAP_DIGITS = 12;
    /** No value is this far from a whole number. ojAlgo's Gomory cuts can cut off the optimum. */
    private static final double NO_CUTS = 0.6;

    private OjAlgoSolver() {}

    static Samples solve(Subproblem subproblem) {
        return subproblem.isIsing() ? solveIsing(subproblem) : solveGeneral(subproblem);
    }

    private static Samples solveIsing(Subproblem subproblem) {
        double[] bits =
                Arrays.stream(subproblem.currentValues()).map(s -> (s + 1) / 2).toArray();
        Samples samples = solveGeneral(Subproblem.of(Rewrites.binary(subproblem.ising()), bits, subproblem.hints()));
        double[] spins = Arrays.stream(samples.values(0)).map(x -> 2 * x - 1).toArray();
        return Samples.ofValues(List.of(spins)).withProof(samples.proof());
    }

    private static Samples solveGeneral(Subproblem subproblem) {
        Program program = Program.of(Rewrites.hardened(subproblem.model(), row -> true));
        if (program.freeVariables(true, false).length > 0) {
            return Translation.linearised(program.tightened())
                    .map(milp -> solveMilp(subproblem, program, milp))
                    .orElseGet(() -> GeneralSolver.nested(subproblem));
        }
        if (!Convexity.isShown(program.model)) {
            return GeneralSolver.nested(subproblem);
        }
        // ojAlgo's verdict is unreliable on singular objectives, so the proof is left to a descent from its answer.
        double[] start = minimise(
                        Translation.quadratic(program), subproblem.hints().deadline())
                .filter(result -> result.getState().isFeasible())
                .map(result -> values(result, program, subproblem.size()))
                .orElseGet(subproblem::currentValues);
        return GeneralSolver.nested(Subproblem.of(subproblem.model(), start, subproblem.hints()));
    }

    private static Samples solveMilp(Subproblem subproblem, Program program, ExpressionsBasedModel milp) {
        Model model = subproblem.model();
        Deadline deadline = subproblem.hints().deadline();
        double[] current = subproblem.currentValues();
        Arrays.setAll(current, i -> program.nearest(i, current[i]));
        Optional<Optimisation.Result> result = minimise(milp, deadline);
        Optimisation.State state = result.map(Optimisation.Result::getState).orElse(Optimisation.State.UNEXPLORED);
        double[] found = state.isFeasible() ? values(result.orElseThrow(), program, model.size()) : current;
        if (deadline.expired()) {
            return Samples.ofValues(List.of(found));
        }
        if (!program.tightened().isBounded()) {
            // ojAlgo reports an unbounded MILP as infeasible or even as optimal.
            Samples local = GeneralSolver.nested(Subproblem.of(model, found, subproblem.hints()));
            if (local.proof() != Proof.NONE || beats(model, local.values(0), found)) {
                return local;
            }
        }
        Proof proof = Proof.NONE;
        if (state.isOptimal() && model.isFeasible(found) && !beats(model, current, found)) {
            proof = Proof.OPTIMAL;
        } else if (state == Optimisation.State.INFEASIBLE && !model.isFeasible(current)) {
            proof = Proof.INFEASIBLE;
        }
        return Samples.ofValues(List.of(found)).withProof(proof);
    }

    private static boolean beats(Model model, double[] challenger, double[] holder) {
        double objective = model.objective(holder);
        return model.isFeasible(challenger)
                && (!model.isFeasible(holder) || model.objective(challenger) < objective - 1e-9 * Math.abs(objective));
    }

    private static double[] values(Optimisation.Result result, Program program, int size) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> program.nearest(i, result.doubleValue(i)));
        return values;
    }

    /** ojAlgo knows only a fixed time limit, so it runs in a thread of its own while this one watches the deadline. */
    private static Optional<Optimisation.Result> minimise(ExpressionsBasedModel model, Deadline deadline) {
        model.options.integer(IntegerStrategy.DEFAULT
                .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(NO_CUTS))
                .withParallelism(() -> 1)
                .withGapTolerance(NumberContext.of(GAP_DIGITS, GAP_DIGITS)));
        model.options.time_abort = Math.max(1, deadline.remaining().toMillis());
        model.options.time_suffice = model.options.time_abort;
        FutureTask<Optimisation.Result> task = new FutureTask<>(model::minimise);
        Thread thread = new Thread(task, "splitq-ojalgo");
        thread.setDaemon(true);
        thread.start();
        try {
            Optional<Optimisation.Result> result = Optional.empty();
            while (result.isEmpty() && !deadline.expired()) {
                result = await(task, POLL_MILLIS);
            }
            model.options.time_abort = 0;
            return result.isPresent() ? result : await(task, GRACE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            model.options.time_abort = 0;
            task.cancel(true);
        }
    }

    private static Optional<Optimisation.Result> await(FutureTask<Optimisation.Result> task, long millis)
            throws InterruptedException {
        try {
            return Optional.of(task.get(millis, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new BackendException("ojAlgo failed: " + e.getCause(), e);
        }
    }
}
