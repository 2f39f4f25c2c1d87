package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Score;
import java.util.Optional;

/**
 * One way to find better solutions. It takes solutions from a {@link Population}, has a task put substitutions around them
 * to the run's sampler, and merges what comes of that. It knows no backend and no other neighbourhood.
 *
 * <p>The loop's own thread calls every method, and every {@link Task.Merge}, so a neighbourhood needs no lock.
 */
public interface Neighbourhood {
    /** How much a neighbourhood wants its next turn. */
    enum Demand {
        /** It has nothing to do at present. */
        NONE,
        /** It takes the share that the scheduler gives it. */
        SHARE,
        /** It takes its share, and must also finish once the search has ended by itself. */
        OWED,
        /** It goes first, also once the search has ended by itself. Its turn does not count towards a round. */
        URGENT
    }

    Demand demand();

    /** Returns about how many terms the next task would visit. */
    double nextWork();

    /** Plans the next task, on the population as it stands. */
    Task next(long seed);

    /** Returns a task to run alone before all others, because it may settle the model. */
    default Optional<Task> opening(long seed) {
        return Optional.empty();
    }

    /** Returns whether it works without the others' solutions, and so has a {@link #standing} after its first turn. */
    default boolean isIndependent() {
        return false;
    }

    /** Returns the best that an independent neighbourhood has reached. */
    default Optional<Score> standing() {
        return Optional.empty();
    }

    /** Returns whether its turns go to an exact solver. They are many and long, so the scheduler limits their joint share. */
    default boolean isExact() {
        return false;
    }

    /** Returns its weight in the schedule while it neither leads nor gains. The leader's is 12. */
    default double leastWeight() {
        return 1;
    }
}
