package dev.splitq.internal.space;

import dev.splitq.internal.presolve.Reduction;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Run;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.List;

/** What is left to decide between some parents after {@link Contraction} and presolve. It calls no backend. Immutable. */
public final class Crossover {
    private final List<Candidate<byte[]>> parents;
    private final Contraction contraction;
    private final Reduction reduction;
    private final Candidate<byte[]> start;

    /** Takes at most {@link Contraction#MOST_PARENTS} states of a model. */
    public Crossover(Run run, Ising ising, List<Candidate<byte[]>> states) {
        parents = states.stream().sorted(Candidate.BEST_FIRST).toList();
        Candidate<byte[]> best = parents.get(0);
        contraction = Contraction.ofSpins(ising, parents);
        Ising contracted = contraction.contract(ising, best);
        reduction = run.settings().tactics().presolve()
                ? Reduction.of(contracted, run.stopper())
                : Reduction.none(contracted);
        byte[] unflipped = new byte[remainder().size()];
        Arrays.fill(unflipped, (byte) 1);
        start = best.movedTo(unflipped, remainder().energy(unflipped), Credit.PRESOLVE);
    }

    /** Returns the child that presolve alone finds, which is no worse than any parent. */
    public static Candidate<byte[]> child(Run run, Ising ising, List<Candidate<byte[]>> states) {
        Crossover crossover = new Crossover(run, ising, states);
        return crossover.lift(crossover.start);
    }

    /** Returns the parents, best first. */
    List<Candidate<byte[]>> parents() {
        return parents;
    }

    public Ising remainder() {
        return reduction.reduced();
    }

    /** Returns the state of the remainder that follows the best parent. */
    Candidate<byte[]> start() {
        return start;
    }

    /** Returns the model's state for one of the remainder. */
    Candidate<byte[]> lift(Candidate<byte[]> state) {
        byte[] spins = contraction.expand(parents.get(0).values(), reduction.expand(state.values()));
        return Candidate.feasible(spins, state.cost(), state.credit());
    }
}
