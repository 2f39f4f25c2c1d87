package dev.splitq.internal.search;

import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Fixing;
import dev.splitq.internal.space.Relaxation;
import java.util.Optional;
import java.util.SplittableRandom;

/** Defines a large neighbourhood by the decisions that it holds. A {@link RestrictedSearch} sizes and solves it. */
public interface FixingRule {
    int USUAL_FIRST_SIZE = 40;

    /** What a turn starts from: a good member, and how many decisions to leave open. */
    record Turn(Candidate<double[]> base, Optional<Relaxation> relaxation, int size, SplittableRandom random) {}

    /** Returns whether what it needs is there, such as the relaxation or a feasible solution. */
    boolean isReady();

    /** Holds some decisions. It runs on a worker. */
    void choose(Fixing fixing, Turn turn);

    default int firstSize() {
        return USUAL_FIRST_SIZE;
    }

    /** Returns whether it should go before all others, after so many turns. */
    default boolean isUrgent(int turns) {
        return false;
    }

    /** Returns about how many terms choosing visits, where that is much. */
    default double work() {
        return 0;
    }
}
