package dev.splitq.internal.space;

import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.partition.Cover;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.PaidBackend;
import dev.splitq.internal.run.Run;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Packing;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One state that a paid backend improves block by block, with several blocks in flight. Only the loop's thread uses it.
 *
 * <p>Its pace follows from its exposure, the share of a block's coupling weight that leads out of the block. Where that is
 * small, blocks hardly disturb each other, and a few passes with all blocks in flight suffice. Where it is large, few may
 * be in flight, and the walk is long and has the fading noise of {@link BlockPasses}.
 */
public final class Walk {
    private static final double LEAST_PASSES = 3;
    private static final double PASSES_AT_FULL_EXPOSURE = 40;

    /** The share of a block's couplings whose other ends may be in flight too. */
    private static final double STALENESS = 0.3;

    /** The last share of a walk has no noise, so that it ends in a minimum. */
    private static final double QUIET_SHARE = 0.15;

    /** A block that has been cut out of a walk. */
    public static final class Block {
        private final Walk walk;
        private final Descent.Block cut;
        private final Subproblem subproblem;

        private Block(Walk walk, Descent.Block cut, Subproblem subproblem) {
            this.walk = walk;
            this.cut = cut;
            this.subproblem = subproblem;
        }

        public Walk walk() {
            return walk;
        }

        public Subproblem subproblem() {
            return subproblem;
        }

        public int[] members() {
            return cut.spins().clone();
        }

        /** Recombines all the reads of an answer. Any thread may do this. */
        public Reads digest(Answer answer) {
            return Reads.of(walk.run, subproblem.ising(), answer, subproblem.size() == walk.size());
        }
    }

    private final Run run;
    private final PaidBackend backend;
    private final Ising ising;
    private final Optional<Crossover> source;
    private final boolean fresh;
    private final Descent descent;
    private final Cover cover;
    private final double couplingScale;
    private double exposure = 1;
    private int blockSize;
    private long dealt;
    private int inFlight;

    private Walk(Run run, Ising ising, Candidate<byte[]> start, Optional<Crossover> source, boolean fresh, long seed) {
        this.run = run;
        this.backend = run.sampler().paid().orElseThrow();
        this.ising = ising;
        this.source = source;
        this.fresh = fresh;
        descent = new Descent(ising, start, seed);
        int limit = Budget.paidBlockSize(ising.size(), run.settings(), run.sampler());
        cover = cover(ising, limit, backend.packs(), ~seed);
        couplingScale = fresh ? BlockPasses.couplingScale(ising.couplings()) : 0;
    }

    /** Starts from a random state. */
    public static Walk fresh(Run run, Ising ising, Candidate<byte[]> start, long seed) {
        return new Walk(run, ising, start, Optional.empty(), true, seed);
    }

    /** Goes on from a good state, without noise. */
    public static Walk from(Run run, Ising ising, Candidate<byte[]> start, long seed) {
        return new Walk(run, ising, start, Optional.empty(), false, seed);
    }

    /** Decides what a crossover has left open. */
    public static Walk between(Run run, Crossover crossover, long seed) {
        return new Walk(run, crossover.remainder(), crossover.start(), Optional.of(crossover), false, seed);
    }

    /** Returns the way in which a walk deals out a model's variables. */
    public static Cover cover(Ising ising, int limit, boolean choosy, long seed) {
        Descent any = new Descent(ising, Candidate.feasible(new byte[ising.size()], 0, Credit.NONE), seed);
        return new Cover(
                ising.couplings(),
                members -> any.cut(members, 0).subproblem().ising().couplings(),
                limit,
                choosy,
                seed);
    }

    /** Returns the passes of a fresh walk whose blocks have this exposure. */
    public static double passes(double exposure) {
        return exposure == 0 ? 1 : LEAST_PASSES + PASSES_AT_FULL_EXPOSURE * exposure;
    }

    /** Returns the share of the variables that may be in flight. */
    public static double shareInFlight(double exposure) {
        return Math.min(1, STALENESS / exposure);
    }

    public int size() {
        return ising.size();
    }

    public double plannedPasses() {
        return isWhole() ? 1 : fresh ? passes(exposure) : LEAST_PASSES;
    }

    public boolean isFresh() {
        return fresh;
    }

    /** Returns the parents that it recombines, if any. */
    public List<Candidate<byte[]>> parents() {
        return source.map(Crossover::parents).orElse(List.of());
    }

    /** Returns whether its last block held all its variables. */
    public boolean isWhole() {
        return blockSize == size();
    }

    public boolean hasBlocksInFlight() {
        return inFlight > 0;
    }

    /** Returns whether another block could leave without going stale. */
    public boolean isReady() {
        return inFlight == 0 || inFlight + blockSize / 2.0 <= shareInFlight(exposure) * size();
    }

    public double load() {
        return (double) inFlight / size();
    }

    /** Returns the passes that it has still to send, with money for so many and time for so many round trips. */
    public double passesLeft(double affordable, double roundTrips) {
        double wanted = plannedPasses() - (double) dealt / size();
        double perTrip = Math.max(shareInFlight(exposure), (double) blockSize / size());
        return dealt == 0 ? wanted : Math.min(wanted, Math.min(affordable, roundTrips * perTrip));
    }

    /** Cuts the next block, if the job has room. Its noise fades so as to be gone when the passes that are left are. */
    public Optional<Block> cut(Packing job, double passesLeft) {
        if (cover.waiting() < Math.max(1, blockSize)) {
            cover.restart();
        }
        int[] members = cover.take(job);
        if (members.length == 0) {
            return Optional.empty();
        }
        double share = (double) members.length / (dealt + members.length);
        exposure += (exposure(members) - exposure) * share;
        double progress = dealt / (dealt + passesLeft * size()) / (1 - QUIET_SHARE);
        double temperature = progress < 1
                ? exposure * couplingScale * (BlockPasses.HOT + (BlockPasses.COLD - BlockPasses.HOT) * progress)
                : 0;
        blockSize = members.length;
        dealt += members.length;
        return Optional.of(cut(members, temperature));
    }

    /** Cuts a given block. */
    public Block cut(int[] members, double temperature) {
        inFlight += members.length;
        Descent.Block cut = descent.cut(members, temperature);
        Hints hints = run.hints(cut.subproblem().hints().seed())
                .withSamples(backend.cost().shots());
        return new Block(this, cut, cut.subproblem().withHints(hints));
    }

    private double exposure(int[] members) {
        Couplings all = ising.couplings();
        Couplings inner = descent.cut(members, 0).subproblem().ising().couplings();
        double total = 0;
        double inside = 0;
        for (int p = 0; p < members.length; p++) {
            total += weight(all, members[p]);
            inside += weight(inner, p);
        }
        return total > inside ? 1 - inside / total : 0;
    }

    private static double weight(Couplings couplings, int variable) {
        double sum = 0;
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            sum += Math.abs(couplings.weight(k));
        }
        return sum;
    }

    /**
     * Takes in whatever part of an answer still helps. The backend is credited with what its best read gains alone, and the
     * sweep and presolve with what they add.
     */
    public void merge(Block block, Reads reads) {
        int[] members = block.cut.spins();
        inFlight -= members.length;
        if (reads.answer().isEmpty()) {
            return;
        }
        Subproblem before = descent.cut(members, 0).subproblem();
        descent.merge(block.cut, reads.answer());
        offer(block, reads.swept(), Credit.SWEEP);
        if (run.settings().tactics().recombination()) {
            double[] fields = new double[members.length];
            Arrays.setAll(fields, p -> before.ising().field(p) + block.cut.noise()[p]);
            Ising posed = new Ising(fields, before.ising().couplings(), 0);
            List<Candidate<byte[]>> parents =
                    List.of(SpinSpace.at(posed, reads.recombined()), SpinSpace.at(posed, before.currentSpins()));
            offer(block, Crossover.child(run, posed, parents).values(), Credit.PRESOLVE);
        }
    }

    private void offer(Block block, byte[] spins, String author) {
        Answer.Sample sample =
                new Answer.Sample(spins, new double[0], block.subproblem.ising().energy(spins), true);
        descent.merge(block.cut, new Answer(author, List.of(sample), Samples.Proof.NONE));
    }

    /** Returns where it stands, as a state of the model that it set out from. */
    public Candidate<byte[]> state() {
        Candidate<byte[]> own = descent.candidate();
        return source.map(crossover -> crossover.lift(own)).orElse(own);
    }
}
