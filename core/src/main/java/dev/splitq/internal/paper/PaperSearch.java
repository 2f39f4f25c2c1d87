package dev.splitq.internal.paper;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Rays;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.presolve.Presolve;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.RelaxedStart;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.internal.subproblem.Penalties;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.spi.Samples.Proof;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Algorithm 1 of Vandelli, Ferrari and Dragoni, "Parallel splitting method for large-scale quadratic programs": partition
 * once, then repeat local fields, parallel solves, concatenation, a convergence test and a greedy sweep.
 *
 * <p>Simultaneous updates can oscillate or get worse, so the run's result is the best solution seen. A round's blocks go
 * to the sampler in one call, with seeds that depend only on the round and the block, so they can be solved anywhere.
 */
public final class PaperSearch implements Search {
    /** Rounds without a better solution after which an open-ended run is taken to oscillate. */
    private static final int PATIENCE = 20;

    private static final int REPAIR_PATIENCE = 100;

    private final Run run;
    private final Presolve presolve;
    private final Trail trail;
    private final Point point;
    private final SplittableRandom random;

    public PaperSearch(Run run) {
        this.run = run;
        presolve = new Presolve(run.model(), false, run.stopper());
        List<double[]> starts = run.settings().starts();
        Optional<Candidate<double[]>> relaxed = RelaxedStart.of(run)
                .filter(start -> starts.isEmpty()
                        || start.score()
                                .beats(run.pool()
                                        .judge(starts.get(0), Credit.NONE)
                                        .score()));
        point = presolve.enter(relaxed.map(Candidate::values)
                .orElseGet(() -> starts.isEmpty() ? Pool.origin(run.model()) : starts.get(0)));
        trail = new Trail(point, relaxed.map(Candidate::credit).orElse(Credit.NONE));
        random = new SplittableRandom(run.settings().seed());
    }

    @Override
    public void search() {
        if (presolve.infeasible() || point.program.size == 0) {
            repairAndOffer();
            prove(presolve.infeasible() || !run.pool().best().feasible() ? Proof.INFEASIBLE : Proof.OPTIMAL);
            return;
        }
        // The layout comes from the origin whatever the start, so that it is the one that the plan shows.
        Layout layout =
                Layout.fit(presolve.enter(Pool.origin(run.model())), run.settings(), run.sampler(), run.stopper());
        if (!layout.independent()) {
            repairAndOffer();
        }
        List<Penalties> penalties =
                Stream.generate(Penalties::new).limit(layout.parts()).toList();
        Score previous = null;
        double[] previousValues = point.copyOfValues();
        int stalled = 0;
        for (long round = 0; !run.stopped(); round++) {
            Proof proof =
                    solveBlocks(layout, penalties, Seeds.derive(run.settings().seed(), round));
            if (layout.independent() && !point.isFeasible() && layout.parts() > 1 && !run.stopped()) {
                run.notices()
                        .warn("some block could not keep its rows, so each now gets what the others leave of them");
                layout = layout.withoutShares();
            }
            boolean improved = repairAndOffer();
            Score present = point.score();
            boolean converged = previous != null && !present.beats(previous) && !previous.beats(present);
            Rays.check(point.program, previousValues, point.values);
            previousValues = point.copyOfValues();
            previous = present;
            if (!converged && proof == Proof.NONE) {
                trail.sweep();
                improved |= offer();
            }
            run.endRound();
            stalled = improved ? 0 : stalled + 1;
            if (proof != Proof.NONE
                    || (converged && present.feasible())
                    || (stalled >= PATIENCE && run.settings().limits().isOpenEnded())) {
                prove(proof);
                return;
            }
        }
    }

    /** Solves every block against the same point, and concatenates the answers into it. */
    private Proof solveBlocks(Layout layout, List<Penalties> penalties, long seed) {
        boolean rowsIntact = layout.independent() || point.isFeasible();
        List<Block> blocks = run.workers()
                .map(layout.parts(), k -> layout.cut(point, k, new SplittableRandom(Seeds.derive(seed, k))));
        List<Answer> answers = run.sampler()
                .solveAll(IntStream.range(0, blocks.size())
                        .mapToObj(k -> blocks.get(k).subproblem(run.hints(Seeds.derive(seed, k)), penalties.get(k)))
                        .toList());
        boolean alone = blocks.size() == 1 && rowsIntact;
        for (int k = 0; k < blocks.size(); k++) {
            Block block = blocks.get(k);
            if (answers.get(k).proof() == Proof.UNBOUNDED && (alone || (rowsIntact && point.isFeasible()))) {
                throw Rays.unboundedAmong(point.program, block.members());
            }
            Optional<Block.Choice> choice = block.choose(answers.get(k), penalties.get(k), random, run.stopper());
            if (choice.isPresent() && layout.independent()) {
                block.write(choice.get(), trail);
            } else if (choice.isPresent()) {
                block.merge(choice.get(), trail);
            }
        }
        if (alone && answers.get(0).proof() == Proof.INFEASIBLE) {
            return Proof.INFEASIBLE;
        }
        return alone && blocks.get(0).provenOptimalBy(answers.get(0)) ? Proof.OPTIMAL : Proof.NONE;
    }

    private boolean repairAndOffer() {
        trail.repair(REPAIR_PATIENCE, random, run.stopper());
        return offer();
    }

    private boolean offer() {
        return run.pool().offer(lifted(), trail.credit());
    }

    private void prove(Proof proof) {
        if (proof == Proof.OPTIMAL) {
            run.pool().proveOptimal(run.model().objective(lifted()));
        } else if (proof == Proof.INFEASIBLE) {
            run.pool().proveInfeasible();
        }
    }

    private double[] lifted() {
        return presolve.rewrite().lift().apply(point.values);
    }
}
