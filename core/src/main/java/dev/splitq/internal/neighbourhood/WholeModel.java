package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.search.ExactSearch;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Relaxation;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Optional;

/**
 * Gives an exact solver the whole program, in a series of ever longer calls. Each starts from the best solution so far, and
 * hands back the solver's own with its bound.
 */
public final class WholeModel implements Neighbourhood {
    private static final double FIRST_EFFORT = 2000;

    /** A solver that cannot pause starts again at each call, and this keeps what it repeats to a small multiple. */
    private static final double EFFORT_GROWTH = 1.5;

    /**
     * A solver may be on its way to a proof, and gets the weight below, if its last call closed this share of the gap, or
     * if it keeps its tree and all its calls have closed this share of a small gap.
     */
    private static final double CLOSING_SHARE = 0.1;

    private static final double CLOSING_WEIGHT = 60;
    private static final double RESTARTING_FACTOR = 0.5;
    private static final double MOST_EFFORT = 1e9;
    private static final int SMALL_TERMS = 20_000;
    private static final int TINY_TERMS = 5000;
    private static final long QUICK_EFFORT = 15_000;

    /** The run's own backend settles a program this small sooner than a partner loads. */
    private static final int LISTABLE_SIZE = 40;

    private final ExactSearch search;
    private final Partner partner;
    private double effort = FIRST_EFFORT;
    private boolean triedQuickly;
    private boolean resumes;
    private boolean closing;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean busy;
    private boolean declined;

    public WholeModel(ExactSearch search, Partner partner) {
        this.search = search;
        this.partner = partner;
    }

    @Override
    public Demand demand() {
        if (deservesQuickTry()) {
            return Demand.URGENT;
        }
        return busy || declined || !isDue() || !search.isOpen() ? Demand.NONE : Demand.SHARE;
    }

    /** On a large program a solver's presolve and cuts take seconds, so the smaller neighbourhoods have their turn first. */
    private boolean isDue() {
        return !search.awaitsFirstRelaxation()
                && (effort > FIRST_EFFORT
                        || search.program().terms() <= SMALL_TERMS
                        || search.prospects().hasStalled()
                        || search.relaxation().isEmpty());
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public double nextWork() {
        return search.work(effort, 1);
    }

    @Override
    public double leastWeight() {
        return closing || isNearingProof()
                ? CLOSING_WEIGHT
                : search.prospects().weight() * (resumes ? 1 : RESTARTING_FACTOR);
    }

    private boolean isNearingProof() {
        double first = search.relaxation().map(Relaxation::bound).orElse(bound);
        double best = search.population().best().cost() + search.program().model.offset();
        return resumes && search.prospects().isGapClose() && bound - first > CLOSING_SHARE * (best - first);
    }

    /** A run without limits ends when its gains do, so there the quick try comes before all else. */
    @Override
    public Optional<Task> opening(long seed) {
        return search.run().settings().limits().isOpenEnded() && deservesQuickTry()
                ? Optional.of(next(seed))
                : Optional.empty();
    }

    /** A tiny program often has an easy proof, which slices would be slow to reach. */
    private boolean deservesQuickTry() {
        Program program = search.program();
        return !triedQuickly
                && (search.run().isTimed() || search.run().settings().limits().isOpenEnded())
                && search.isOpen()
                && program.terms() <= TINY_TERMS
                && program.size > LISTABLE_SIZE
                && partner.has(Feature.RESUMPTION);
    }

    @Override
    public Task next(long seed) {
        Hints hints = search.run().hints(seed);
        boolean quick = deservesQuickTry();
        triedQuickly = true;
        return call(
                quick
                        ? hints.withEffort(QUICK_EFFORT)
                        : hints.withEffort((long) effort).withResumption(true));
    }

    private Task call(Hints hints) {
        busy = true;
        Candidate<double[]> base = search.population().best();
        return new Task(nextWork(), 1, () -> {
            Optional<Answer> answered = partner.solve(Subproblem.of(search.program().model, base.values(), hints));
            if (answered.isEmpty() || answered.get().isEmpty()) {
                return () -> declined = true;
            }
            Answer answer = answered.get();
            Candidate<double[]> heir = search.successor(base, answer.best().values(), answer.backend());
            return () -> {
                busy = false;
                resumes = partner.has(Feature.RESUMPTION);
                effort = Math.min(MOST_EFFORT, effort * EFFORT_GROWTH);
                double before =
                        search.prospects().bound() + search.program().model.offset();
                double gap = search.program().model.objective(heir.values()) - before;
                closing = heir.score().feasible() && answer.bound() - before > CLOSING_SHARE * gap;
                bound = Math.max(bound, answer.bound());
                search.accept(base, heir);
                search.learn(heir, answer.proof(), answer.bound());
            };
        });
    }
}
