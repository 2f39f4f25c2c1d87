package dev.splitq.internal.run;

import dev.splitq.Method;
import java.util.List;
import java.util.OptionalInt;

/**
 * Everything that the user chose for a run.
 *
 * @param starts solutions to begin from, in model order, the best first
 */
public record Settings(
        Routing routing,
        Limits limits,
        Listeners listeners,
        Method method,
        OptionalInt qubits,
        OptionalInt parts,
        boolean presolve,
        boolean recombination,
        List<double[]> starts,
        long seed,
        int threads) {}
