package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.Timing;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Cost;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import java.util.List;

/**
 * How problems are put on a chip, for both backends.
 *
 * @param givenReads the user's, or 0 to leave them to the solver's timing model
 * @param copiesOnDemand whether subproblems that want only their best sample go without copies
 * @param annealingTime in microseconds
 */
record Tuning(
        int givenReads,
        int copies,
        boolean copiesOnDemand,
        double annealingTime,
        double chainStrength,
        boolean mendByEnergy,
        int spinReversals,
        int concurrency) {
    private static final Option<Integer> READS = Option.ofInt(
            "reads", 0, 0, 100_000, "reads of each problem; 0 for as many as take as long as programming the chip");
    private static final Option<Integer> COPIES = Option.ofInt(
            "copies", 32, 1, 1000, "the most copies of a subproblem that fill a chip; 1 if only reads is set");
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
            Option.ofInt("concurrency", 8, 1, 64, "the most problems in flight at once");

    static List<Option<?>> options() {
        return List.of(READS, COPIES, ANNEALING_TIME, CHAIN_STRENGTH, CHAIN_BREAKS, SPIN_REVERSALS, CONCURRENCY);
    }

    static Tuning of(BackendContext context) {
        int reads = context.option(READS);
        return new Tuning(
                reads,
                reads > 0 && !context.isSet(COPIES) ? 1 : context.option(COPIES),
                !context.isSet(COPIES),
                context.option(ANNEALING_TIME),
                context.option(CHAIN_STRENGTH),
                context.option(CHAIN_BREAKS).equals("energy"),
                context.option(SPIN_REVERSALS),
                context.option(CONCURRENCY));
    }

    int reads(Qpu qpu) {
        return givenReads > 0 ? givenReads : Math.min(prices(qpu, 1).shots(), qpu.maxReads(annealingTime));
    }

    /** Returns how many problems share one chip's reads, for the gauges and the solver's limits. */
    int problemsPerChip(Qpu qpu) {
        int reads = reads(qpu);
        int limit = qpu.maxReads(annealingTime);
        return Math.min(reads, Math.max(spinReversals, (reads + limit - 1) / limit));
    }

    Cost cost(Qpu qpu) {
        return prices(qpu, problemsPerChip(qpu)).withShots(reads(qpu));
    }

    private Cost prices(Qpu qpu, int problems) {
        Timing timing = qpu.timing();
        return Cost.of(Metric.QPU_SECONDS, problems * timing.programming() / 1e6, timing.perRead(annealingTime) / 1e6);
    }
}
