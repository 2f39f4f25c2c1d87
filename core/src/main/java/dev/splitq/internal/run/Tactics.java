package dev.splitq.internal.run;

import dev.splitq.Method;
import java.util.OptionalInt;

/** How a run cuts its model, and which parts of the method are switched on.
 *
 * @param economy whether a backend that declares a cost gets a search of its own
 */
public record Tactics(
        Method method,
        OptionalInt qubits,
        OptionalInt parts,
        boolean presolve,
        boolean recombination,
        boolean structure,
        boolean relaxedStart,
        boolean economy) {
    /** Returns the tactics of a comparison, in which every backend gets the search that the control gets. */
    public Tactics withoutEconomy() {
        return new Tactics(method, qubits, parts, presolve, recombination, structure, relaxedStart, false);
    }

    public Tactics withQubits(OptionalInt budget) {
        return new Tactics(method, budget, parts, presolve, recombination, structure, relaxedStart, economy);
    }
}
