package dev.splitq.internal.moves;

import java.util.SplittableRandom;

/** One kind of move that flips bits. Each walk has its own. */
interface Proposer {
    /** Returns how many parts of a solution its moves can change. */
    int count();

    /** Tries once to add a move to a draft, and perhaps a few that belong with it. It leaves no move open. */
    void propose(Draft draft, int stage, SplittableRandom random);

    /** Returns how many sizes its moves have. */
    default int stages() {
        return 1;
    }
}
