package dev.splitq.internal.paper;

import dev.splitq.internal.constrained.Reduction;
import dev.splitq.internal.constrained.Solution;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Rays;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Incumbent;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.internal.subproblem.Penalties;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.spi.Hints;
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
    private final Reduction reduction;
    private final Trail trail;
    private final Point point;
    private final SplittableRandom random;

    public PaperSearch(Run run) {
        this.run = run;
        reduction = new Reduction(run.model(), false);
        List<double[]> starts = run.settings().starts();
        trail = reduction.enter(starts.isEmpty() ? Incumbent.origin(run.model()) : starts.get(0));
        point = trail.point();
        random = new SplittableRandom(run.settings().seed());
    }

    @Override
    public Verdict search() {
        if (reduction.infeasible() || point.program.size == 0) {
            repairAndOffer();
            return run.incumbent().best().feasible() ? Verdict.OPTIMAL : Verdict.INFEASIBLE;
        }
        // The layout comes from the origin whatever the start, so that it is the one that the plan shows.
        Layout layout = Layout.fit(
                reduction.enter(Incumbent.origin(run.model())).point(), run.settings(), run.sampler(), run.stopper());
        if (!layout.independent()) {
            repairAndOffer();
        }
        List<Penalties> penalties =
                Stream.generate(Penalties::new).limit(layout.parts()).toList();
        Solution previous = null;
        int stalled = 0;
        for (long round = 0; !run.stopped(); round++) {
            Verdict verdict =
                    solveBlocks(layout, penalties, Seeds.derive(run.settings().seed(), round));
            if (layout.independent() && !point.isFeasible() && layout.parts() > 1 && !run.stopped()) {
                run.notices()
                        .warn("some block could not keep its rows, so each now gets what the others leave of them");
                layout = layout.withoutShares();
            }
            boolean improved = repairAndOffer();
            Solution present = Solution.of(trail);
            boolean converged = previous != null && !present.beats(previous) && !previous.beats(present);
            Rays.check(point.program, (previous == null ? present : previous).values(), present.values());
            previous = present;
            if (!converged && verdict == Verdict.UNPROVEN) {
                trail.sweep();
                improved |= reduction.offer(trail, run.incumbent());
            }
            run.endRound();
            stalled = improved ? 0 : stalled + 1;
            if (verdict != Verdict.UNPROVEN
                    || (converged && present.feasible())
                    || (stalled >= PATIENCE && run.settings().limits().isOpenEnded())) {
                return verdict;
            }
        }
        return Verdict.UNPROVEN;
    }

    @Override
    public List<double[]> population() {
        return List.of(run.incumbent().best().values());
    }

    /** Solves every block against the same point, and concatenates the answers into it. */
    private Verdict solveBlocks(Layout layout, List<Penalties> penalties, long seed) {
        boolean rowsIntact = layout.independent() || point.isFeasible();
        List<Block> blocks = run.workers()
                .map(layout.parts(), k -> layout.cut(point, k, new SplittableRandom(Seeds.derive(seed, k))));
        List<Answer> answers = run.sampler()
                .solveAll(IntStream.range(0, blocks.size())
                        .mapToObj(k -> blocks.get(k).subproblem(Hints.ofSeed(Seeds.derive(seed, k)), penalties.get(k)))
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
            return Verdict.INFEASIBLE;
        }
        return alone && blocks.get(0).provenOptimalBy(answers.get(0)) ? Verdict.OPTIMAL : Verdict.UNPROVEN;
    }

    private boolean repairAndOffer() {
        trail.repair(REPAIR_PATIENCE, random, run.stopper());
        return reduction.offer(trail, run.incumbent());
    }
}
