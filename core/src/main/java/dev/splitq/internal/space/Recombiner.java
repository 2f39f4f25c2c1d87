package dev.splitq.internal.space;

import dev.splitq.internal.presolve.Part;
import dev.splitq.internal.presolve.Reduction;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Seeds;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Breeds a child that is at least as good as its best parent: contracts the model, presolves it, and gives each
 * component to the backend. A component is itself solved by drawing a few states and recombining those. Thread-safe.
 */
final class Recombiner {
    /** The effort on a component that the backend sees whole, and on one that it sees in blocks. */
    private static final int SWEEPS = 100;

    private static final int PASSES = 6;

    /** How many new states of a component are recombined with its current one. */
    private static final int DRAWS = 3;

    /** Recursion goes on only while it shrinks the model this much, which bounds its total cost. */
    private static final double SHRINKAGE = 0.7;

    private static final int SMALLEST_TO_RECURSE = 100;

    private final Run run;
    private final int blockSize;

    Recombiner(Run run, int blockSize) {
        this.run = run;
        this.blockSize = blockSize;
    }

    Candidate<byte[]> breed(Ising ising, List<Candidate<byte[]>> parents, long seed) {
        List<Candidate<byte[]>> ranked =
                parents.stream().sorted(Candidate.BEST_FIRST).toList();
        Candidate<byte[]> best = ranked.get(0);
        if (ranked.size() == 1 || run.stopper().expired()) {
            return best;
        }
        Contraction contraction = Contraction.ofSpins(ising, ranked);
        if (contraction.size() > SHRINKAGE * ising.size()) {
            // Fewer parents agree on more.
            return breed(ising, ranked.subList(0, (ranked.size() + 1) / 2), seed);
        }
        byte[] unflipped = new byte[contraction.size()];
        Arrays.fill(unflipped, (byte) 1);
        Candidate<byte[]> child = improve(
                contraction.contract(ising, best), Candidate.feasible(unflipped, best.cost(), best.credit()), seed);
        return Candidate.feasible(contraction.expand(best.values(), child.values()), child.cost(), child.credit());
    }

    /** Improves a state of a contracted model. */
    Candidate<byte[]> improve(Ising ising, Candidate<byte[]> start, long seed) {
        Reduction reduction =
                run.settings().tactics().presolve() ? Reduction.of(ising, run.stopper()) : Reduction.none(ising);
        Ising reduced = reduction.reduced();
        byte[] spins = reduction.project(start.values()).clone();
        Credit credit = start.credit().plus(Credit.PRESOLVE, start.cost() - reduced.energy(spins));
        List<Part> fitting = new ArrayList<>();
        List<Part> large = new ArrayList<>();
        Part.components(reduced).forEach(part -> (part.spins().length <= blockSize ? fitting : large).add(part));
        List<Subproblem> subproblems = new ArrayList<>();
        for (Part part : fitting) {
            Hints hints = Hints.ofSeed(Seeds.derive(seed, part.spins()[0]))
                    .withEffort(SWEEPS)
                    .withSamples(part.spins().length < SMALLEST_TO_RECURSE ? 1 : DRAWS);
            subproblems.add(Subproblem.of(part.ising(), Part.gather(spins, part.spins()), hints));
        }
        List<Answer> answers = run.sampler().solveAll(subproblems);
        for (int p = 0; p < fitting.size(); p++) {
            Candidate<byte[]> better = choose(subproblems.get(p), answers.get(p));
            Part.scatter(better.values(), fitting.get(p).spins(), spins);
            credit = credit.plus(better.credit());
        }
        for (Part part : large) {
            Candidate<byte[]> current = SpinSpace.at(part.ising(), Part.gather(spins, part.spins()));
            Candidate<byte[]> better = improveByBlocks(part.ising(), current, Seeds.derive(seed, part.spins()[0]));
            Part.scatter(better.values(), part.spins(), spins);
            credit = credit.plus(better.credit());
        }
        return Candidate.feasible(reduction.expand(spins), reduced.energy(spins), credit);
    }

    /** Samples come before the current state, so that they win ties and the population drifts. */
    private Candidate<byte[]> choose(Subproblem subproblem, Answer answer) {
        Candidate<byte[]> current = SpinSpace.at(subproblem.ising(), subproblem.currentSpins());
        List<Candidate<byte[]>> states = new ArrayList<>();
        answer.samples()
                .forEach(sample -> states.add(current.movedTo(sample.spins(), sample.energy(), answer.backend())));
        states.add(current);
        return answer.proof() == Samples.Proof.OPTIMAL || subproblem.size() < SMALLEST_TO_RECURSE
                ? states.stream().min(Candidate.BEST_FIRST).orElseThrow()
                : breed(subproblem.ising(), states, subproblem.hints().seed());
    }

    private Candidate<byte[]> improveByBlocks(Ising ising, Candidate<byte[]> current, long seed) {
        BlockPasses passes = new BlockPasses(run, ising, blockSize);
        List<Candidate<byte[]>> states =
                new ArrayList<>(passes.anneal(Collections.nCopies(DRAWS, current), PASSES, Seeds.derive(seed, 0)));
        states.add(passes.descend(current, Seeds.derive(seed, 1)));
        return breed(ising, states, Seeds.derive(seed, 2));
    }
}
