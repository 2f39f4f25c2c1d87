package dev.splitq.internal.constrained;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Rays;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search.Verdict;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.internal.subproblem.Blocks;
import dev.splitq.internal.subproblem.Fitter;
import dev.splitq.internal.subproblem.Fitter.Fitted;
import dev.splitq.internal.subproblem.Penalties;
import dev.splitq.internal.subproblem.Trail;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One task's way to improve points with the backend: whole if it takes them, and otherwise by passes of blocks. */
final class Improver {
    private static final int MOST_SWEEPS = 30;
    private static final int MOST_PASSES = 12;

    /** Below this size, a block is left to the backend's usual effort. */
    private static final int LARGE_BLOCK = 256;

    private final Run run;
    private final int budget;
    private final long effort;
    private final Penalties penalties;
    private final SplittableRandom random;

    Improver(Run run, int budget, long effort, Penalties penalties, SplittableRandom random) {
        this.run = run;
        this.budget = budget;
        this.effort = effort;
        this.penalties = penalties;
        this.random = random;
    }

    /** Improves a point, shows it to a listener after each pass, and returns what was proven about its program. */
    Verdict improve(Trail point, Consumer<Trail> listener) {
        if (point.point().program.size <= budget) {
            Block block = Block.whole(point.point());
            Subproblem subproblem = block.subproblem(hints(effort), penalties);
            if (run.sampler().accepts(subproblem) || isAllReal(point.point().program)) {
                Answer answer = run.sampler().solve(subproblem);
                merge(block, answer, point);
                sweep(point);
                listener.accept(point);
                if (answer.proof() == Proof.INFEASIBLE && !point.point().isFeasible()) {
                    return Verdict.INFEASIBLE;
                }
                return block.provenOptimalBy(answer) && point.point().isFeasible() ? Verdict.OPTIMAL : Verdict.UNPROVEN;
            }
        }
        Fitter fitter = new Fitter(run.sampler(), budget, penalties, random);
        for (int pass = 0; pass < MOST_PASSES && !run.stopped(); pass++) {
            double violation = point.point().violation();
            double cost = point.point().objective();
            boolean proven = pass(point, fitter);
            sweep(point);
            listener.accept(point);
            if (proven) {
                return Verdict.OPTIMAL;
            }
            if (!new Score(point.point().violation(), point.point().objective()).beats(new Score(violation, cost))) {
                break;
            }
        }
        return Verdict.UNPROVEN;
    }

    /** Sweeps until nothing changes. Once the run has stopped there is a single pass. */
    void sweep(Trail point) {
        int passes = 1;
        while (point.sweep() && passes < MOST_SWEEPS && !run.stopper().expired()) {
            passes++;
        }
    }

    /** Gives each variable a turn, and returns whether one block held them all and proved the point optimal. */
    private boolean pass(Trail point, Fitter fitter) {
        Blocks blocks = new Blocks(point.point(), random);
        boolean proven = false;
        while (blocks.hasNext() && !run.stopped()) {
            boolean rowsIntact = point.point().isFeasible();
            List<Fitted> batch = new ArrayList<>();
            while (blocks.hasNext() && batch.size() < run.sampler().appetite()) {
                batch.add(fitter.next(point.point(), blocks, hints(budget < LARGE_BLOCK ? 0 : effort)));
            }
            List<Answer> answers = batch.size() == 1
                    ? List.of(run.sampler().solve(batch.get(0).subproblem()))
                    : run.sampler()
                            .solveAll(batch.stream().map(Fitted::subproblem).toList());
            for (int k = 0; k < batch.size(); k++) {
                Block block = batch.get(k).block();
                if (rowsIntact || answers.get(k).proof() != Proof.UNBOUNDED) {
                    merge(block, answers.get(k), point);
                }
                proven |= rowsIntact
                        && block.members().length == point.point().program.size
                        && block.provenOptimalBy(answers.get(k));
            }
        }
        return proven;
    }

    private void merge(Block block, Answer answer, Trail point) {
        if (answer.proof() == Proof.UNBOUNDED) {
            throw Rays.unboundedAmong(point.point().program, block.members());
        }
        block.choose(answer, penalties, random, run.stopper()).ifPresent(choice -> block.merge(choice, point));
    }

    private Hints hints(long sweeps) {
        return Hints.ofSeed(random.nextLong()).withEffort(sweeps);
    }

    private static boolean isAllReal(Program program) {
        for (int i = 0; i < program.size; i++) {
            if (!program.isReal(i)) {
                return false;
            }
        }
        return true;
    }
}
