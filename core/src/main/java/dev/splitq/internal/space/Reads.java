package dev.splitq.internal.space;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.List;

/**
 * What all the reads of one answer come to, without another call.
 *
 * @param swept the best read after the greedy sweep, where that applies
 * @param recombined the child of all the reads, which is no worse
 */
@SuppressWarnings("ArrayRecordComponent")
public record Reads(Answer answer, byte[] swept, byte[] recombined) {
    /** Reads join the best so far this many at a time. With more, presolve leaves too much undecided. */
    private static final int PER_CROSSOVER = 2;

    /**
     * Recombines the reads of a block.
     *
     * @param whole whether the block is a whole model. Only then is a read a solution, which the sweep may finish.
     */
    static Reads of(Run run, Ising block, Answer answer, boolean whole) {
        if (answer.isEmpty()) {
            return new Reads(answer, new byte[0], new byte[0]);
        }
        SpinSpace space = new SpinSpace(run, block, block.size());
        List<Candidate<byte[]>> reads = answer.samples().stream()
                .map(read -> Candidate.feasible(read.spins(), read.energy(), Credit.NONE))
                .map(read -> whole ? sweptToRest(space, read) : read)
                .sorted(Candidate.BEST_FIRST)
                .toList();
        Candidate<byte[]> child = reads.get(0);
        boolean recombines = run.settings().tactics().recombination();
        for (int k = 1; k < reads.size() && recombines && !run.stopper().expired(); k += PER_CROSSOVER) {
            List<Candidate<byte[]>> parents = new ArrayList<>(List.of(child));
            parents.addAll(reads.subList(k, Math.min(reads.size(), k + PER_CROSSOVER)));
            child = Crossover.child(run, block, parents);
        }
        return new Reads(answer, reads.get(0).values(), child.values());
    }

    private static Candidate<byte[]> sweptToRest(SpinSpace space, Candidate<byte[]> read) {
        Candidate<byte[]> before = read;
        Candidate<byte[]> after = space.sweep(before);
        while (after.beats(before)) {
            before = after;
            after = space.sweep(before);
        }
        return after;
    }
}
