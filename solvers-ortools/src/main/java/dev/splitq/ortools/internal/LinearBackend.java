package dev.splitq.ortools.internal;

import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.internal.linear.Milp;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.model.Model;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A backend that writes each subproblem as a linear program, and gives it to a solver. */
final class LinearBackend implements Backend {
    private static final int MAX_SIZE = 1_000_000;

    /** Each product becomes a column and up to three rows, and beyond this no solver gets past the root. */
    private static final long MAX_PRODUCTS = 200_000;

    /** With less, a solver would stop before it has looked at the root. */
    private static final long LEAST_EFFORT = 1000;

    /** A paused search holds a thread and its tree. A run has a few formulations, each with its relaxation. */
    private static final int MOST_SERIES = 8;

    /** A series is provisional until it has a feasible point, whose objective bounds its columns and guides presolve. */
    private record Series(Model model, Milp milp, Solver solver, boolean provisional) {}

    private final Capabilities capabilities;
    private final Supplier<Solver> solvers;
    private final Predicate<LinearProgram> takes;
    private final Deque<Series> kept = new ArrayDeque<>();

    LinearBackend(BackendContext context, Supplier<Solver> solvers, Predicate<LinearProgram> takes, Feature... more) {
        this.capabilities = Capabilities.ofSize(MAX_SIZE)
                .withConcurrency(context.threads())
                .with(Feature.CONSTRAINTS, Feature.QUADRATIC_CONSTRAINTS, Feature.INTEGERS)
                .with(Feature.PROOFS, Feature.EFFORT)
                .with(more);
        this.solvers = solvers;
        this.takes = takes;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public boolean accepts(Subproblem subproblem) {
        if (subproblem.isIsing()) {
            return subproblem.ising().couplings().pairCount() <= MAX_PRODUCTS;
        }
        Model model = subproblem.model();
        long products = QuadraticTerms.count(model);
        if (products == 0 && model.constraints().stream().allMatch(row -> row.isHard())) {
            return true;
        }
        return products <= MAX_PRODUCTS
                && Milp.of(subproblem).map(Milp::program).filter(takes).isPresent();
    }

    @Override
    public Samples sample(Subproblem given) {
        long effort = given.hints().effort();
        Subproblem subproblem =
                given.withHints(given.hints().withEffort(effort > 0 ? Math.max(LEAST_EFFORT, effort) : 0));
        if (subproblem.hints().resumes() && !subproblem.isIsing()) {
            Series current = series(subproblem);
            return current.milp().solve(subproblem, current.solver());
        }
        try (Solver solver = solvers.get()) {
            return linearised(subproblem).solve(subproblem, solver);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized Series series(Subproblem subproblem) {
        Model model = subproblem.model();
        boolean feasible = model.isFeasible(subproblem.currentValues());
        for (Series series : kept) {
            if (series.model() == model && !(series.provisional() && feasible)) {
                return series;
            } else if (series.model() == model) {
                series.solver().close();
            }
        }
        kept.removeIf(series -> series.model() == model);
        if (kept.size() == MOST_SERIES) {
            kept.removeFirst().solver().close();
        }
        Milp milp = linearised(subproblem);
        boolean provisional = !feasible && !milp.program().isContinuous();
        kept.add(new Series(model, milp, solvers.get(), provisional));
        return kept.getLast();
    }

    private static Milp linearised(Subproblem subproblem) {
        return Milp.of(subproblem)
                .orElseThrow(() -> new BackendException("a product has no bounded integer factor to linearise it by"));
    }

    @Override
    public synchronized void close() {
        kept.forEach(series -> series.solver().close());
        kept.clear();
    }
}
