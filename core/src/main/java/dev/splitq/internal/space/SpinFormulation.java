package dev.splitq.internal.space;

import dev.splitq.internal.presolve.Part;
import dev.splitq.internal.presolve.Reduction;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;

/**
 * What is left of an Ising model to search, after presolve and without the components that a backend solves with a
 * proof. It translates between states of that remainder and the model's solutions. Immutable.
 */
public final class SpinFormulation implements Formulation<byte[]> {
    /** A backend that cannot prove a component's optimum should not spend long on it. */
    private static final int PROOF_EFFORT = 16;

    private static final int LARGEST_PROOF = 10_000;

    private record Proven(Part part, Answer answer) {}

    private final Model model;
    private final Ising whole;
    private final Reduction reduction;
    private final List<Proven> proven = new ArrayList<>();
    private final Part open;
    private final SpinSpace space;
    private final Candidate<byte[]> first;

    public SpinFormulation(Run run, Model model, int blockSize, long seed) {
        this.model = model;
        whole = model.toIsing();
        // Uncoupled spins have nothing to split, with or without presolve.
        boolean presolve =
                run.settings().tactics().presolve() || whole.couplings().pairCount() == 0;
        reduction = presolve ? Reduction.of(whole, run.stopper()) : Reduction.none(whole);
        byte[] origin = SpinSpace.randomSpins(whole.size(), seed);
        byte[] spins = reduction.project(origin).clone();
        int largest = run.sampler().has(Capabilities.Feature.PROOFS) ? Math.min(blockSize, LARGEST_PROOF) : 0;
        List<Part> tried = new ArrayList<>();
        List<Part> unproven = new ArrayList<>();
        Part.components(reduction.reduced())
                .forEach(part -> (part.spins().length <= largest ? tried : unproven).add(part));
        List<Answer> answers = run.sampler()
                .solveAll(tried.stream()
                        .map(part -> Subproblem.of(
                                part.ising(),
                                Part.gather(spins, part.spins()),
                                Hints.ofSeed(Seeds.derive(seed, part.spins()[0]))
                                        .withEffort(PROOF_EFFORT)))
                        .toList());
        Credit attempts = Credit.NONE;
        for (int p = 0; p < tried.size(); p++) {
            Part part = tried.get(p);
            Answer answer = answers.get(p);
            if (answer.proof() == Samples.Proof.OPTIMAL) {
                proven.add(new Proven(part, answer));
                continue;
            }
            unproven.add(part);
            if (!answer.isEmpty()) {
                attempts = attempts.plus(answer.backend(), gain(part, answer, spins));
                Part.scatter(answer.best().spins(), part.spins(), spins);
            }
        }
        open = Part.union(reduction.reduced(), unproven);
        space = new SpinSpace(run, open.ising(), blockSize);
        byte[] openSpins = Part.gather(spins, open.spins());
        first = Candidate.feasible(
                openSpins,
                open.ising().energy(openSpins),
                enter(origin, Credit.NONE).credit().plus(attempts));
    }

    private static double gain(Part part, Answer answer, byte[] spins) {
        return part.ising().energy(Part.gather(spins, part.spins()))
                - answer.best().energy();
    }

    /** Returns the model that remains. If it is empty, {@link #first()} is optimal. */
    @Override
    public SpinSpace space() {
        return space;
    }

    @Override
    public int removed() {
        return whole.size() - reduction.reduced().size();
    }

    /** Returns a first state, with whatever the attempts at a proof achieved. */
    @Override
    public Candidate<byte[]> first() {
        return first;
    }

    @Override
    public Candidate<byte[]> random(long seed) {
        return enter(SpinSpace.randomSpins(whole.size(), seed), Credit.NONE);
    }

    @Override
    public Candidate<byte[]> enter(double[] values, Credit credit) {
        byte[] spins = new byte[values.length];
        for (int i = 0; i < spins.length; i++) {
            spins[i] = (byte) (values[i] > 0 ? 1 : -1);
        }
        return enter(spins, credit);
    }

    private Candidate<byte[]> enter(byte[] wholeSpins, Credit earlier) {
        byte[] spins = reduction.project(wholeSpins);
        Credit credit = removed() == 0
                ? earlier
                : earlier.plus(
                        Credit.PRESOLVE,
                        whole.energy(wholeSpins) - reduction.reduced().energy(spins));
        for (Proven done : proven) {
            credit = credit.plus(done.answer().backend(), gain(done.part(), done.answer(), spins));
        }
        byte[] openSpins = Part.gather(spins, open.spins());
        return Candidate.feasible(openSpins, open.ising().energy(openSpins), credit);
    }

    @Override
    public double[] lift(byte[] openSpins) {
        byte[] spins = new byte[reduction.reduced().size()];
        proven.forEach(
                done -> Part.scatter(done.answer().best().spins(), done.part().spins(), spins));
        Part.scatter(openSpins, open.spins(), spins);
        byte[] wholeSpins = reduction.expand(spins);
        double[] values = new double[wholeSpins.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = wholeSpins[i] > 0 ? model.upper(i) : model.lower(i);
        }
        return values;
    }
}
