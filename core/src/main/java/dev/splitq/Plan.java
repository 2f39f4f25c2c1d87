package dev.splitq;

import java.util.List;
import java.util.Map;

/**
 * How a model would be cut into blocks. Immutable. Only splitq implements this interface, and later releases may add to it.
 *
 * <p>Under {@link Method#PAPER} this is the run's one partition. {@link Method#RECOMBINE} draws new blocks all the time, and
 * its plan is one such draw: presolve may shrink the model further, and in a constrained model blocks may overlap.
 */
public interface Plan {
    /** Returns the number of blocks, K. */
    default int parts() {
        return blockSizes().size();
    }

    /** Returns the size of each block as a backend sees it, with slack and encoding qubits. */
    List<Integer> blockSizes();

    /** Returns the size that no block exceeds: the qubit budget, or else the size that suits the backend. */
    int budget();

    /** Returns the share, from 0 to 1, of the couplings' absolute weight that runs between blocks. */
    double cutShare();

    /** Returns the first block that holds a variable, counting from 0, or -1 if the variable is fixed. */
    int blockOf(int variable);

    /**
     * Returns a guess at what a run would spend, if its backend declares a cost, and otherwise nothing. The keys are those of
     * {@link BackendReport#metrics()}: {@code qpuSubmissions}, the cost's own such as {@code qpuSeconds}, and {@code roundTrips}.
     */
    default Map<String, Double> estimate() {
        return Map.of();
    }

    /** Returns the structure that the analysis found. */
    default List<Finding> structure() {
        return List.of();
    }
}
