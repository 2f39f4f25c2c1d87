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
        int threads) {
    /** Returns these settings for a later invocation or another machine, which has its own share of the caps. */
    public Settings with(Routing otherRouting, Limits otherLimits) {
        return new Settings(
                otherRouting,
                otherLimits,
                listeners,
                method,
                qubits,
                parts,
                presolve,
                recombination,
                starts,
                seed,
                threads);
    }

    /** Returns these settings for a run that goes on from other solutions. */
    public Settings startingFrom(List<double[]> otherStarts, long otherSeed) {
        return new Settings(
                routing,
                limits,
                listeners,
                method,
                qubits,
                parts,
                presolve,
                recombination,
                otherStarts,
                otherSeed,
                threads);
    }
}
