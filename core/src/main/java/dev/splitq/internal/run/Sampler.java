package dev.splitq.internal.run;

import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.Optional;

/**
 * The run's backends as a search sees them. Thread-safe. It routes each subproblem, sets its deadline, enforces the
 * budget and the caps, checks and evaluates the samples, and falls back. A backend's failure never reaches the search:
 * the run is stopped and the answer is empty.
 */
public interface Sampler {
    /** Returns the size that no subproblem may exceed: the qubit budget, or less if no backend takes that many. */
    int sizeLimit();

    /** Returns the size to aim for: the limit if the user gave a budget, and otherwise what suits the backends. */
    int blockSize();

    /** Returns how many subproblems one call takes. */
    int batchSize();

    /** Returns how many calls must be under way to keep backends busy that wait. It is 1 for those that compute. */
    int callsInFlight();

    /** Returns whether a backend that waits could take another call at this moment. */
    default boolean hasIdleSlot() {
        return false;
    }

    /** Returns the backend, if there is only one and it declares a cost. */
    default Optional<PaidBackend> paid() {
        return Optional.empty();
    }

    /** Returns whether any chosen backend has a feature. */
    boolean has(Capabilities.Feature feature);

    /** Returns whether a chosen backend takes the subproblem as it is. */
    boolean accepts(Subproblem subproblem);

    /**
     * Solves one subproblem, and returns at most as many samples as its hints ask for. One with real variables that no
     * chosen backend takes goes to the fallback, with a notice.
     */
    Answer solve(Subproblem subproblem);

    /** Returns the exact solvers that work beside the chosen backend. */
    default List<Partner> partners() {
        return List.of();
    }

    /** Returns whether the chosen backend is such a solver itself, and so its own only partner. */
    default boolean isExactSolver() {
        return false;
    }

    /** Returns the backends that may be asked for a continuous relaxation, the best suited first. */
    default List<Partner> relaxers() {
        return List.of();
    }

    /** Solves independent subproblems in batches and in parallel, and answers in their order. */
    List<Answer> solveAll(List<Subproblem> subproblems);
}
