package dev.splitq.internal.run;

import dev.splitq.Method;
import java.util.OptionalInt;

/** How a run cuts its model, and which parts of the method are switched on. */
public record Tactics(
        Method method,
        OptionalInt qubits,
        OptionalInt parts,
        boolean presolve,
        boolean recombination,
        boolean structure,
        boolean relaxedStart) {
    public Tactics withQubits(OptionalInt budget) {
        return new Tactics(method, budget, parts, presolve, recombination, structure, relaxedStart);
    }
}
