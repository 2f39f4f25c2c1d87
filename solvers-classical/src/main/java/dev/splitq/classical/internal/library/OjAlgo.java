package dev.splitq.classical.internal.library;

import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.internal.linear.LinearProgram.Row;
import dev.splitq.internal.linear.LinearSolver;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo's MILP and convex QP solvers, kept clear of what they are known to get wrong. */
public final class OjAlgo implements LinearSolver {
    private static final long POLL_MILLIS = 10;
    /** How long ojAlgo gets to hand over its best point once the deadline has come. */
    private static final long GRACE_MILLIS = 50;

    private static final int GAP_DIGITS = 12;
    /** No value is this far from a whole number. ojAlgo's Gomory cuts can cut off the optimum. */
    private static final double NO_CUTS = 0.6;

    /** Its active-set method can cycle. */
    private static final int MOST_ITERATIONS_PER_UNKNOWN = 20;

    static {
        // Otherwise ojAlgo prints a notice about the hardware on standard output when it is loaded.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** Its verdict on a program without bounds is left out: it calls an unbounded one infeasible, or even optimal. */
    @Override
    public Samples solve(LinearProgram program, double[] start, Hints hints) {
        ExpressionsBasedModel target = new ExpressionsBasedModel();
        for (int j = 0; j < program.size(); j++) {
            addVariable(target, program.lower()[j], program.upper()[j], program.costs()[j], program.whole()[j]);
        }
        program.rows().forEach(row -> addRow(target, row));
        Samples none = Samples.ofValues(List.of());
        if (program.rows().stream()
                .anyMatch(row -> row.columns().length == 0 && (row.lower() > 0 || row.upper() < 0))) {
            return none.withProof(Proof.INFEASIBLE);
        }
        Optional<Optimisation.Result> result = minimise(target, hints.deadline());
        Optimisation.State state = result.map(Optimisation.Result::getState).orElse(Optimisation.State.UNEXPLORED);
        boolean trusted = !hints.deadline().expired() && Double.isFinite(program.leastCost());
        if (!state.isFeasible()) {
            return trusted && state == Optimisation.State.INFEASIBLE ? none.withProof(Proof.INFEASIBLE) : none;
        }
        double[] values = result.orElseThrow().toRawCopy1D();
        Samples samples = Samples.ofValues(List.of(values));
        return trusted && state.isOptimal() ? samples.withBound(program.cost(values)) : samples;
    }

    /** Solves a continuous, convex model with hard, linear rows. Its verdict is unreliable on singular objectives. */
    public static Optional<double[]> minimiseConvex(Model model, Deadline deadline) {
        ExpressionsBasedModel target = new ExpressionsBasedModel();
        for (int i = 0; i < model.size(); i++) {
            addVariable(target, model.lower(i), model.upper(i), model.linear(i), false);
        }
        Expression products = target.addExpression().weight(1);
        QuadraticTerms.forEach(model, products::set);
        for (Constraint row : model.constraints()) {
            addRow(
                    target,
                    new Row(
                            IntStream.range(0, row.size()).map(row::variable).toArray(),
                            IntStream.range(0, row.size())
                                    .mapToDouble(row::coefficient)
                                    .toArray(),
                            row.lower(),
                            row.upper()));
        }
        target.options.iterations_abort = MOST_ITERATIONS_PER_UNKNOWN
                * (1 + model.size() + model.constraints().size());
        return minimise(target, deadline)
                .filter(result -> result.getState().isFeasible())
                .map(Optimisation.Result::toRawCopy1D);
    }

    private static void addVariable(
            ExpressionsBasedModel target, double lower, double upper, double cost, boolean whole) {
        target.addVariable()
                .integer(whole)
                .lower(finite(lower))
                .upper(finite(upper))
                .weight(cost);
    }

    /** ojAlgo rounds a row over integers wrongly when it has two different finite sides, so such a row is written twice. */
    private static void addRow(ExpressionsBasedModel target, Row row) {
        if (row.lower() == row.upper()) {
            expression(target, row).level(row.lower());
            return;
        }
        if (Double.isFinite(row.lower())) {
            expression(target, row).lower(row.lower());
        }
        if (Double.isFinite(row.upper())) {
            expression(target, row).upper(row.upper());
        }
    }

    private static Expression expression(ExpressionsBasedModel target, Row row) {
        Expression expression = target.addExpression();
        for (int k = 0; k < row.columns().length; k++) {
            expression.set(row.columns()[k], row.coefficients()[k]);
        }
        return expression;
    }

    /** ojAlgo takes null for no bound. */
    private static @Nullable Double finite(double bound) {
        return Double.isFinite(bound) ? bound : null;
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
