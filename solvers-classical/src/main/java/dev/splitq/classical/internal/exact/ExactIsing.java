package dev.splitq.classical.internal.exact;

import dev.splitq.classical.internal.tabu.IsingTabu;
import dev.splitq.model.Ising;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Finds a ground state by variable elimination or by branch and bound, whichever looks cheaper. */
public final class ExactIsing {
    /** The most spins that are tried. Ordering them takes quadratic time. */
    public static final int MAX_SIZE = 2048;

    /** About 50 MB of tables and scratch space. */
    private static final int MAX_TABLE_ENTRIES = 1 << 22;

    private static final int MAX_MEAN_DEGREE = 44;
    private static final int OPERATIONS_PER_ENTRY = 4;
    private static final int OPERATIONS_PER_SPIN = 60;
    private static final int INCUMBENT_PASSES = 10;

    private ExactIsing() {}

    /** Returns roughly how many operations, of about a nanosecond, {@link #solve} needs. It may be infinite. */
    public static double cost(Ising ising) {
        EliminationOrder order = cheapOrder(ising);
        return order == null
                ? branchingCost(ising.size())
                : (double) OPERATIONS_PER_ENTRY * order.entries() + OPERATIONS_PER_SPIN * ising.size();
    }

    /**
     * Returns one ground state with its proof, or the best state found by the deadline without one. The seed chooses
     * among equal ground states.
     */
    public static Samples solve(Subproblem subproblem) {
        Ising ising = subproblem.ising();
        SplittableRandom random = new SplittableRandom(subproblem.hints().seed());
        EliminationOrder order = cheapOrder(ising);
        if (order != null) {
            byte[] spins = new Elimination(ising, order).groundState(random);
            return Samples.ofSpins(List.of(spins)).withProof(Samples.Proof.OPTIMAL);
        }
        byte[] spins = incumbent(subproblem, random);
        boolean proven = ising.size() <= MAX_SIZE
                && new DollSearch(ising, subproblem.hints().deadline()).improve(spins);
        return Samples.ofSpins(List.of(spins)).withProof(proven ? Samples.Proof.OPTIMAL : Samples.Proof.NONE);
    }

    /** Starts from random spins, so that ties do not always go to the current ones. */
    private static byte[] incumbent(Subproblem subproblem, SplittableRandom random) {
        Ising ising = subproblem.ising();
        byte[] found = IsingTabu.fromRandomStart(
                ising, INCUMBENT_PASSES, random, subproblem.hints().deadline());
        byte[] current = subproblem.currentSpins();
        return ising.energy(current) < ising.energy(found) ? current : found;
    }

    private static @Nullable EliminationOrder cheapOrder(Ising ising) {
        int size = ising.size();
        if (size > MAX_SIZE || 2L * ising.couplings().pairCount() > (long) MAX_MEAN_DEGREE * size) {
            return null;
        }
        double affordable = branchingCost(size) / OPERATIONS_PER_ENTRY;
        return EliminationOrder.of(ising.couplings(), (int) Math.min(MAX_TABLE_ENTRIES, affordable));
    }

    private static double branchingCost(int size) {
        return 100.0 * size * size + Math.scalb(4.0 * size, size / 2);
    }
}
