package dev.splitq.internal.neighbourhood;

import dev.splitq.internal.linear.Rewrites;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Partner;
import dev.splitq.internal.search.ExactSearch;
import dev.splitq.internal.search.Neighbourhood;
import dev.splitq.internal.search.Task;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Relaxation;
import dev.splitq.model.Model;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.Optional;

/** Solves a linear program's continuous relaxation, a slice at a time, for its bound and to guide the other searches. */
public final class LinearRelaxation implements Neighbourhood {
    private static final long EFFORT = 5000;
    private static final long MOST_STEPS_PER_ROW = 100;
    private static final double LEAST_WEIGHT = 12;

    private final ExactSearch search;
    private final Partner partner;
    private Optional<Model> relaxed = Optional.empty();
    private boolean busy;
    private int slices;

    public LinearRelaxation(ExactSearch search, Partner partner) {
        this.search = search;
        this.partner = partner;
    }

    @Override
    public Demand demand() {
        return search.wantsRelaxation() && !busy && search.isOpen() ? Demand.SHARE : Demand.NONE;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public double nextWork() {
        return search.work((double) Math.min(EFFORT, 2L * search.program().rows.length), 1);
    }

    @Override
    public double leastWeight() {
        return LEAST_WEIGHT;
    }

    @Override
    public Task next(long seed) {
        busy = true;
        Candidate<double[]> base = search.population().best();
        Optional<Model> known = relaxed;
        return new Task(nextWork(), 1, () -> {
            Model model = known.orElseGet(() -> Rewrites.relaxed(search.program().model));
            Hints hints = search.run().hints(seed).withEffort(EFFORT).withResumption(true);
            Subproblem subproblem = Subproblem.of(model, base.values(), hints);
            Optional<Answer> answer = partner.solve(subproblem);
            return () -> {
                busy = false;
                search.noteRelaxationTried();
                relaxed = Optional.of(model);
                answer.ifPresentOrElse(this::merge, search::giveUpRelaxation);
            };
        });
    }

    /** A solver that has given up answers as one that has not finished yet, so the slices are limited. */
    private long mostSlices() {
        return MOST_STEPS_PER_ROW * search.program().rows.length / EFFORT;
    }

    private void merge(Answer answer) {
        Candidate<double[]> best = search.population().best();
        if (answer.multipliers().length > 0) {
            Relaxation relaxation =
                    Relaxation.of(search.program(), answer.best().values(), answer.multipliers());
            search.takeRelaxation(relaxation, answer.backend());
            search.accept(best, search.successor(best, relaxation.rounded(), answer.backend()));
            search.learn(search.population().best(), Proof.NONE, relaxation.bound());
        } else if (answer.proof() != Proof.NONE || ++slices > mostSlices()) {
            search.giveUpRelaxation();
            if (answer.proof() == Proof.INFEASIBLE && !best.score().feasible()) {
                search.learn(best, Proof.INFEASIBLE, Double.NEGATIVE_INFINITY);
            }
        }
    }
}
