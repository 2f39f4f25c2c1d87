package dev.splitq.annealer.internal.backend;

import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Option;
import java.util.List;

/**
 * How problems are put on a chip, for both backends.
 *
 * @param annealingTime in microseconds
 */
record Tuning(
        int reads,
        double annealingTime,
        double chainStrength,
        boolean mendByEnergy,
        int spinReversals,
        int concurrency) {
    private static final Option<Integer> READS = Option.ofInt(
            "reads", 32, 1, 100_000, "reads of each subproblem, split over problems where a chip needs it");
    private static final Option<Double> ANNEALING_TIME =
            Option.ofDouble("annealing-time", 20, 0.01, 10_000, "microseconds for each anneal");
    private static final Option<Double> CHAIN_STRENGTH = Option.ofDouble(
            "chain-strength", 1, 0.01, 100, "a factor on the strength that torque compensation gives each chain");
    private static final Option<String> CHAIN_BREAKS = Option.ofChoice(
            "chain-breaks",
            List.of("majority", "energy"),
            "what decides a broken chain: its qubits, or its neighbours");
    private static final Option<Integer> SPIN_REVERSALS = Option.ofInt(
            "spin-reversals", 1, 0, 100, "random gauges that share the reads, each one a problem; 0 for none");
    private static final Option<Integer> CONCURRENCY =
            Option.ofInt("concurrency", 2, 1, 16, "batches of subproblems under way at once");

    static List<Option<?>> options() {
        return List.of(READS, ANNEALING_TIME, CHAIN_STRENGTH, CHAIN_BREAKS, SPIN_REVERSALS, CONCURRENCY);
    }

    static Tuning of(BackendContext context) {
        return new Tuning(
                context.option(READS),
                context.option(ANNEALING_TIME),
                context.option(CHAIN_STRENGTH),
                context.option(CHAIN_BREAKS).equals("energy"),
                context.option(SPIN_REVERSALS),
                context.option(CONCURRENCY));
    }
}
