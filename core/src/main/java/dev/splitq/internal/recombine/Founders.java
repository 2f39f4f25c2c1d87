package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;

/** Draws fresh, independent states from random starts: by whole-model calls if the model fits, and otherwise by blocks. */
final class Founders {
    /** Some states, and whether a backend proved the best of them optimal. */
    record Draw(List<Member> states, boolean holdsOptimum) {}

    private final Run run;
    private final Core core;
    private final int blockSize;

    Founders(Run run, Core core, int blockSize) {
        this.run = run;
        this.core = core;
        this.blockSize = blockSize;
    }

    /**
     * Returns the states that a batch's searches end in. A search by blocks gives one, and a call as many as the backend can,
     * up to the batch's number of samples.
     */
    Draw draw(Batch batch, long seed) {
        int searches = batch.searches();
        Ising ising = core.ising();
        List<Member> starts = run.workers().map(searches, k -> core.random(Seeds.derive(seed, k)));
        if (ising.size() > blockSize) {
            List<Member> states = new BlockPasses(run, ising, blockSize).anneal(starts, batch.effort(), ~seed);
            return new Draw(run.workers().map(states.size(), k -> GreedySweep.apply(ising, states.get(k))), false);
        }
        List<Subproblem> subproblems = new ArrayList<>();
        for (Member start : starts) {
            Hints hints = Hints.ofSeed(Seeds.derive(~seed, subproblems.size()));
            subproblems.add(Subproblem.of(
                    ising, start.spins(), hints.withEffort(batch.effort()).withSamples(batch.samples())));
        }
        List<Answer> answers = run.sampler().solveAll(subproblems);
        List<Member> states = new ArrayList<>();
        for (int k = 0; k < searches; k++) {
            for (Answer.Sample sample : answers.get(k).samples()) {
                states.add(starts.get(k)
                        .movedTo(sample.spins(), sample.energy(), answers.get(k).backend()));
            }
        }
        boolean proven = answers.stream().anyMatch(answer -> answer.proof() == Samples.Proof.OPTIMAL);
        return new Draw(states.isEmpty() ? starts : states, proven);
    }
}
