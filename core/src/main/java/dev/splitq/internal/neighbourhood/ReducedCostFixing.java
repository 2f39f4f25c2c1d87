package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.search.ExactSearch;
import dev.splitq.internal.search.FixingRule;
import dev.splitq.internal.space.Fixing;
import dev.splitq.internal.space.Relaxation;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves the core (Balas and Zemel, 1980): the decisions of the least reduced costs, with the others held where the
 * relaxation has them. It needs no feasible solution, and is then Berthold's RENS. Once the core takes in all that the gap
 * does not fix, solving it proves the optimum.
 */
public final class ReducedCostFixing implements FixingRule {
    /** Reduced costs are blurred by up to this share, so that no two turns have the same core. */
    private static final double BLUR = 0.5;

    /** A local search cannot tell when a core is too small, so its size is drawn from a range, in fractional values. */
    private static final double SMALLEST_LOCAL_CORE = 2;

    private static final double LARGEST_LOCAL_CORE = 5;
    private static final int FEWEST_FRACTIONAL = 15;

    /** A local search visits this many terms in the time that an exact solver needs for one. */
    private static final double LOCAL_SPEED = 3;

    private final ExactSearch search;
    private final boolean local;
    /** A local search needs room to move, which a small core under equalities lacks. */
    private final boolean hasEqualities;

    /** Takes whether the cores go to the {@link #localSolver}. */
    public ReducedCostFixing(ExactSearch search, boolean local) {
        this.search = search;
        this.local = local;
        this.hasEqualities = Arrays.stream(search.program().rows).anyMatch(row -> row.lower() == row.upper());
    }

    /** Returns the run's own backend, whose local search copes with far larger ones where rows are dense. */
    public static Partner localSolver(ExactSearch search) {
        return core -> {
            double terms = core.size()
                    + core.model().constraints().stream()
                            .mapToInt(row -> row.size())
                            .sum();
            double sweeps = LOCAL_SPEED * search.work((double) core.hints().effort(), 0) / terms;
            return Optional.of(
                    search.run().sampler().solve(core.withHints(core.hints().withEffort(1 + (long) sweeps))));
        };
    }

    @Override
    public boolean isReady() {
        return search.relaxation().isPresent() && !(local && hasEqualities);
    }

    @Override
    public void choose(Fixing fixing, Turn turn) {
        Relaxation relaxation = turn.relaxation().orElseThrow();
        double[] rounded = relaxation.rounded();
        double[] best = turn.base().values();
        int[] fractional = Arrays.stream(fixing.undecided())
                .filter(i -> Math.abs(rounded[i] - relaxation.value(i)) > Model.TOLERANCE)
                .toArray();
        int[] differing = Arrays.stream(fixing.undecided())
                .filter(i -> best[i] != rounded[i])
                .toArray();
        double multiple = turn.random().nextDouble(SMALLEST_LOCAL_CORE, LARGEST_LOCAL_CORE);
        int size = local ? (int) (multiple * Math.max(FEWEST_FRACTIONAL, fractional.length)) : turn.size();
        fixing.centreOn(rounded);
        IndexSet open = fixing.least(
                size, i -> relaxation.penalty(i) * (1 + BLUR * turn.random().nextDouble()));
        Arrays.stream(fractional).forEach(open::add);
        // The best solution is a good start for the solver, but a poor one would swell the core.
        if (turn.base().score().feasible()
                && Arrays.stream(differing).filter(i -> !open.contains(i)).count() <= size / 2) {
            Arrays.stream(differing).forEach(open::add);
            fixing.centreOn(best);
        }
        fixing.holdAllBut(open);
    }
}
