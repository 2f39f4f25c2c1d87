package dev.splitq.internal.search;

import java.util.function.Supplier;

/**
 * One turn of a {@link Neighbourhood}.
 *
 * @param work about how many terms it will visit, which stands in for time where the clock must not show
 * @param calls how many calls it will usually have under way
 * @param body runs on a worker. It reads nothing that a merge changes, so that timing cannot change its result.
 */
public record Task(double work, int calls, Supplier<Merge> body) {
    /** Takes a task's results in, on the loop's thread. The population may have moved on since the task began. */
    public interface Merge {
        void apply();
    }
}
