package dev.splitq.internal.space;

import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.model.Ising;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The {@link Space} of an Ising model, which goes to a backend whole if it fits, and otherwise in {@link BlockPasses}. */
public final class SpinSpace implements Space<byte[]> {
    private static final int QUICK_SWEEPS = 100;
    private static final int QUICK_PASSES = 3;

    /** Without a time limit, a search's effort stays below these, so that every round ends soon. */
    private static final double UNTIMED_SWEEPS = 25_000;

    private static final double UNTIMED_PASSES = 250;
    private static final double UNTIMED_SPIN_VISITS = 4e8;

    /** Beyond this, a new start is worth more than a longer search. */
    private static final double MOST_EFFORT_PER_SPIN = 100;

    private final Run run;
    private final Ising ising;
    private final int blockSize;
    private int independentBlocks;

    SpinSpace(Run run, Ising ising, int blockSize) {
        this.run = run;
        this.ising = ising;
        this.blockSize = blockSize;
    }

    /** Returns a starting point, for which nobody has credit. */
    static Candidate<byte[]> at(Ising ising, byte[] spins) {
        return Candidate.feasible(spins, ising.energy(spins), Credit.NONE);
    }

    static byte[] randomSpins(int size, long seed) {
        byte[] spins = new byte[size];
        new SplittableRandom(seed).nextBytes(spins);
        for (int i = 0; i < spins.length; i++) {
            spins[i] = (byte) ((spins[i] >> 7) | 1);
        }
        return spins;
    }

    public Ising ising() {
        return ising;
    }

    @Override
    public int size() {
        return ising.size();
    }

    @Override
    public long terms() {
        return size() + 2L * ising.couplings().pairCount();
    }

    @Override
    public boolean fitsWhole() {
        return size() <= blockSize;
    }

    @Override
    public int blockCount() {
        return Budget.ceilDiv(size(), blockSize);
    }

    @Override
    public synchronized int independentBlocks() {
        if (independentBlocks == 0) {
            independentBlocks = fitsWhole() ? 1 : blockCount() / new BlockPasses(run, ising, blockSize).colours();
        }
        return independentBlocks;
    }

    @Override
    public Efforts efforts() {
        double most = MOST_EFFORT_PER_SPIN * size();
        double untimed = Math.min(fitsWhole() ? UNTIMED_SWEEPS : UNTIMED_PASSES, UNTIMED_SPIN_VISITS / size());
        return new Efforts(fitsWhole() ? QUICK_SWEEPS : QUICK_PASSES, most, Math.min(most, untimed));
    }

    @Override
    public Found<byte[]> search(List<Candidate<byte[]>> starts, long effort, int samples, long seed) {
        if (!fitsWhole()) {
            return Found.unproven(new BlockPasses(run, ising, blockSize)
                    .anneal(starts, effort, seed).stream().map(this::sweep).toList());
        }
        List<Answer> answers = run.sampler()
                .solveAll(IntStream.range(0, starts.size())
                        .mapToObj(k -> Subproblem.of(
                                ising,
                                starts.get(k).values(),
                                run.hints(Seeds.derive(seed, k))
                                        .withEffort(effort)
                                        .withSamples(samples)))
                        .toList());
        List<Candidate<byte[]>> found = new ArrayList<>();
        for (int k = 0; k < starts.size(); k++) {
            for (Answer.Sample sample : answers.get(k).samples()) {
                found.add(starts.get(k)
                        .movedTo(sample.spins(), sample.energy(), answers.get(k).backend()));
            }
        }
        boolean proven = answers.stream().anyMatch(answer -> answer.proof() == Proof.OPTIMAL);
        return new Found<>(
                found.isEmpty() ? starts : found,
                proven ? Proof.OPTIMAL : Proof.NONE,
                answers.get(0).bound());
    }

    @Override
    public Found<byte[]> refine(Candidate<byte[]> start, long effort, long seed) {
        if (!fitsWhole()) {
            return Found.unproven(List.of(sweep(new BlockPasses(run, ising, blockSize).descend(start, seed))));
        }
        Found<byte[]> found = search(List.of(start), effort, 1, seed);
        Candidate<byte[]> sample = found.candidates().get(0);
        return new Found<>(List.of(sweep(start.beats(sample) ? start : sample)), found.proof(), found.bound());
    }

    @Override
    public Candidate<byte[]> recombine(List<Candidate<byte[]>> parents, long seed) {
        return new Recombiner(run, blockSize).breed(ising, parents, seed);
    }

    /** The paper's sweep: one pass that flips each spin whose flip lowers the energy. */
    @Override
    public Candidate<byte[]> sweep(Candidate<byte[]> candidate) {
        byte[] spins = candidate.values().clone();
        double energy = candidate.cost();
        for (int i = 0; i < spins.length; i++) {
            double gain = 2 * spins[i] * ising.localField(i, spins);
            if (gain > 0) {
                spins[i] = (byte) -spins[i];
                energy -= gain;
            }
        }
        return candidate.movedTo(spins, energy, Credit.SWEEP);
    }
}
