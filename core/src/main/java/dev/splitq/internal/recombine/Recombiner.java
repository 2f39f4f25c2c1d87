package dev.splitq.internal.recombine;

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

    Member breed(Ising ising, List<Member> parents, long seed) {
        List<Member> ranked = parents.stream().sorted(Member.BY_ENERGY).toList();
        Member best = ranked.get(0);
        if (ranked.size() == 1 || run.stopper().expired()) {
            return best;
        }
        Contraction contraction = new Contraction(ising, ranked);
        Ising contracted = contraction.contracted();
        if (contracted.size() > SHRINKAGE * ising.size()) {
            // Fewer parents agree on more.
            return breed(ising, ranked.subList(0, (ranked.size() + 1) / 2), seed);
        }
        Member child = improve(contracted, new Member(contraction.firstParent(), best.energy(), best.credit()), seed);
        return new Member(contraction.expand(child.spins()), child.energy(), child.credit());
    }

    private Member improve(Ising ising, Member start, long seed) {
        Reduction reduction =
                run.settings().tactics().presolve() ? Reduction.of(ising, run.stopper()) : Reduction.none(ising);
        Ising reduced = reduction.reduced();
        byte[] spins = reduction.project(start.spins()).clone();
        Credit credit = start.credit().plus(Credit.PRESOLVE, start.energy() - reduced.energy(spins));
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
            Member better = choose(subproblems.get(p), answers.get(p));
            Part.scatter(better.spins(), fitting.get(p).spins(), spins);
            credit = credit.plus(better.credit());
        }
        for (Part part : large) {
            Member current = Member.at(part.ising(), Part.gather(spins, part.spins()));
            Member better = improveByBlocks(part.ising(), current, Seeds.derive(seed, part.spins()[0]));
            Part.scatter(better.spins(), part.spins(), spins);
            credit = credit.plus(better.credit());
        }
        return new Member(reduction.expand(spins), reduced.energy(spins), credit);
    }

    /** Samples come before the current state, so that they win ties and the population drifts. */
    private Member choose(Subproblem subproblem, Answer answer) {
        Member current = Member.at(subproblem.ising(), subproblem.currentSpins());
        List<Member> states = new ArrayList<>();
        answer.samples()
                .forEach(sample -> states.add(current.movedTo(sample.spins(), sample.energy(), answer.backend())));
        states.add(current);
        return answer.proof() == Samples.Proof.OPTIMAL || subproblem.size() < SMALLEST_TO_RECURSE
                ? states.stream().min(Member.BY_ENERGY).orElseThrow()
                : breed(subproblem.ising(), states, subproblem.hints().seed());
    }

    private Member improveByBlocks(Ising ising, Member current, long seed) {
        BlockPasses passes = new BlockPasses(run, ising, blockSize);
        List<Member> states =
                new ArrayList<>(passes.anneal(Collections.nCopies(DRAWS, current), PASSES, Seeds.derive(seed, 0)));
        states.add(passes.descend(current, 2, Seeds.derive(seed, 1)));
        return breed(ising, states, Seeds.derive(seed, 2));
    }
}
