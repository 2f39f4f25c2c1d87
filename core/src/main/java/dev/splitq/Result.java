package dev.splitq;

import dev.splitq.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The immutable outcome of a run. Only splitq implements this interface, and later releases may add to it. */
public interface Result {
    /** Returns the model that was solved. */
    Model model();

    Status status();

    StopReason stopReason();

    /** Returns the model's objective at {@link #solution()}, in its own sense and with its constant. */
    double objective();

    /**
     * Returns a copy of the best values of the model's {@linkplain Model#ownSize() own} variables, in order. With no feasible
     * solution, they are the least violated.
     */
    double[] solution();

    /**
     * Returns the value of one variable.
     *
     * @throws dev.splitq.model.InvalidInputException if the model has no such variable
     */
    double value(String name);

    /**
     * Returns the best distinct feasible solutions, best first, and at most as many as {@link Splitq.Builder#solutions}
     * asked for. The first is {@link #solution()}. With no feasible solution the list is empty.
     */
    default List<Solution> solutions() {
        return List.of();
    }

    /** Returns a value that no feasible objective beats, if one is known. It is the objective of a proven optimum. */
    default OptionalDouble bound() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the distance from the objective to the bound, as a share of the larger of their magnitudes. It needs a
     * bound and a feasible solution.
     */
    default OptionalDouble gap() {
        return OptionalDouble.empty();
    }

    /** Returns the structure that the analysis found. */
    default List<Finding> structure() {
        return List.of();
    }

    long seed();

    /** Returns the wall-clock time of the run. */
    double seconds();

    long rounds();

    /** Returns the most variables that a subproblem was allowed. */
    int budget();

    /** Returns how many subproblems there were of each size, as the backends saw them, by ascending size. */
    Map<Integer, Long> subproblemSizes();

    /** Returns the number of subproblems sent to backends. */
    default long subproblemCount() {
        return subproblemSizes().values().stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the size of the largest subproblem, with slack and encoding qubits. */
    default int largestSubproblem() {
        return subproblemSizes().keySet().stream().max(Integer::compare).orElse(0);
    }

    /** Returns the number of the model's variables that presolve removed. */
    int presolveRemoved();

    /** Returns a report for each backend that was called, fallbacks included. */
    List<BackendReport> backends();

    /**
     * Returns who improved the solution, and by how much, along its line of descent from a starting point. The keys
     * are {@code presolve}, {@code repair}, {@code sweep}, {@code relaxed-start} and backend names. The line begins at its first feasible point, and a sample that needed
     * repair counts for repair. A positive amount is a gain in either
     * sense, and the amounts add up to the distance from {@link #startObjective()} to {@link #objective()}.
     */
    Map<String, Double> credit();

    /** Returns the objective at the first feasible point from which the solution descends. */
    default double startObjective() {
        double gain =
                credit().values().stream().mapToDouble(Double::doubleValue).sum();
        return objective() + model().sense().sign() * gain;
    }

    /** Returns the improvements of the best solution in order, thinned to a few hundred. */
    List<Progress> history();

    /** Returns the notices that the run gave, in order. */
    List<String> warnings();

    /** Returns the backend's error, if the run ended with {@link StopReason#BACKEND_FAILURE}. */
    Optional<String> failure();
}
