package dev.splitq.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
     * @throws AccessEndedException if the service refuses this call and all later ones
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

    /**
     * Starts to fill a job, if the backend can say which variables fit. Those subproblems may exceed {@link
     * Capabilities#maxSize()}. Only a backend with a {@link Capabilities#cost()} is asked.
     */
    default Optional<Packing> newPacking() {
        return Optional.empty();
    }

    /**
     * Finds a job that an earlier invocation put in the {@link Journal}, and settles it. It must submit nothing.
     *
     * @return the samples of the job's subproblems, in the order recorded, or none if the job never ran
     * @throws BackendException if the outcome cannot be learnt now
     */
    default List<Samples> collect(String label, byte[] note, Deadline deadline) {
        throw new BackendException("it cannot collect earlier jobs");
    }

    /** Returns figures for the result, counted since the backend was opened. Any thread may ask at any time. */
    default List<Metric> metrics() {
        return List.of();
    }

    /** Releases resources and cancels outstanding work. */
    @Override
    default void close() {}
}
