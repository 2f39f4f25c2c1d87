package dev.splitq.internal.space;

import dev.splitq.spi.Samples.Proof;
import java.util.List;

/**
 * A model to minimise, with the steps from which neighbourhoods are made. Each step cuts subproblems that fit the budget,
 * has the run's sampler solve them, and merges the answers. A step depends only on its arguments.
 *
 * @param <V> the form of a solution: spins for an Ising model, which keeps its own fast path, and otherwise values
 */
public sealed interface Space<V> permits SpinSpace, ProgramSpace {
    /**
     * The candidates that a search ended in, and what a backend proved about the whole space.
     *
     * @param bound a cost below which there is no feasible point
     */
    record Found<V>(List<Candidate<V>> candidates, Proof proof, double bound) {
        static <V> Found<V> unproven(List<Candidate<V>> candidates) {
            return new Found<>(candidates, Proof.NONE, Double.NEGATIVE_INFINITY);
        }
    }

    /** The efforts that suit one search: a quick one, and the longest with and without a time limit. */
    record Efforts(double quick, double mostTimed, double mostUntimed) {}

    int size();

    /** Returns the number of terms, which is the work of one unit of effort. */
    long terms();

    /** Returns whether a backend takes the space as one subproblem. */
    boolean fitsWhole();

    /** Returns about how many subproblems cover the space. */
    int blockCount();

    /** Returns how many subproblems of one solution can usefully be under way at once. */
    int independentBlocks();

    Efforts efforts();

    /**
     * Searches from each start. Effort is the sweeps of a whole call, and otherwise sets the passes over the blocks.
     *
     * @param samples how many candidates each whole call may give
     */
    Found<V> search(List<Candidate<V>> starts, long effort, int samples, long seed);

    /** Returns a child that is no worse than the best of at most {@link Contraction#MOST_PARENTS} parents. */
    Candidate<V> recombine(List<Candidate<V>> parents, long seed);

    /** Returns a candidate that the backend has improved as far as it readily can, and that is no worse. */
    Found<V> refine(Candidate<V> start, long effort, long seed);

    /** Moves a candidate towards feasibility, for at most {@code patience} passes without progress. */
    default Candidate<V> repair(Candidate<V> candidate, int patience, long seed) {
        return candidate;
    }

    /** Returns whether {@link #search} and {@link #recombine} end with the sweep themselves. */
    default boolean sweepsUnasked() {
        return false;
    }

    /** Applies the greedy sweep. */
    Candidate<V> sweep(Candidate<V> candidate);

    /**
     * Extends the step between two successive best solutions.
     *
     * @throws dev.splitq.model.InvalidInputException if the cost falls without limit that way
     */
    default void checkBounded(V before, V after) {}

    /** Returns the space for one task. What it adapts stays its own until {@link #learnFrom}. */
    default Space<V> fork() {
        return this;
    }

    /** Adopts what a finished task's fork has adapted. */
    default void learnFrom(Space<V> fork) {}
}
