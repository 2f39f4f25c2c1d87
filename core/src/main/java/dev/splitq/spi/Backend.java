package dev.splitq.spi;

import java.util.ArrayList;
import java.util.List;

/**
 * Maps subproblems to samples. The engine evaluates every sample itself, and gives a subproblem to the fallback when
 * the backend throws, overruns its deadline, or returns no sample or a malformed one.
 *
 * <p>Up to {@link Capabilities#concurrency()} threads call a backend at once. A local backend should return the same
 * samples for the same subproblem and seed unless its deadline cuts it short.
 */
public interface Backend extends AutoCloseable {
    /** Returns what the backend can take. It must not change while the backend is open. */
    Capabilities capabilities();

    /** Returns whether the backend takes this subproblem, which is already within its capabilities. */
    default boolean accepts(Subproblem subproblem) {
        return true;
    }

    /**
     * Returns at least one sample, by the subproblem's deadline.
     *
     * @throws BackendException if this call failed
     * @throws CapReachedException if a spending cap forbids this call and all later ones
     */
    Samples sample(Subproblem subproblem);

    /** Samples up to {@link Capabilities#batchSize()} independent subproblems, and answers in their order. */
    default List<Samples> sampleBatch(List<Subproblem> subproblems) {
        List<Samples> answers = new ArrayList<>(subproblems.size());
        for (Subproblem subproblem : subproblems) {
            answers.add(sample(subproblem));
        }
        return answers;
    }

    /** Returns figures for the result, counted since the backend was opened. Any thread may ask at any time. */
    default List<Metric> metrics() {
        return List.of();
    }

    /** Releases resources and cancels outstanding work. */
    @Override
    default void close() {}
}
