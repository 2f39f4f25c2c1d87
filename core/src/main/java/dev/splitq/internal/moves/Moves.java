package dev.splitq.internal.moves;

import java.util.SplittableRandom;

/**
 * A feasible solution that changes by moves of some kinds. Not thread-safe.
 *
 * <p>Moves are drawn at random, guided by the rows and by what lies near what. Their costs play no part in the draw: to
 * choose among them is the backend's work.
 */
public interface Moves {
    /** Returns about how many moves it takes to give each part of the solution a turn. */
    int count();

    /** Returns how many anneals in a row a walk consists of, from coarse moves to fine ones. */
    default int stages() {
        return 1;
    }

    /** Draws at most {@code qubits} moves, of which every subset keeps every row. */
    Proposal propose(int qubits, int stage, SplittableRandom random);

    /** Returns a copy of the program's values. */
    double[] values();
}
