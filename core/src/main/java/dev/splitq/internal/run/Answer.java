package dev.splitq.internal.run;

import dev.splitq.spi.Samples;
import java.util.List;

/**
 * A backend's samples after checking, best first. There are none when the run stopped before the call was answered.
 *
 * @param backend who answered, which is the fallback if the chosen backend failed
 * @param bound no feasible point of the subproblem has a lower energy; negative infinity if none is known
 * @param multipliers one for each of the subproblem's constraints, as in {@link Samples#withMultipliers}, or none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Answer(String backend, List<Sample> samples, Samples.Proof proof, double bound, double[] multipliers) {
    private static final double[] NO_MULTIPLIERS = {};

    public static final Answer NONE = new Answer("", List.of(), Samples.Proof.NONE);

    /**
     * One sample as the engine evaluated it. Its arrays belong to the receiver.
     *
     * @param spins the sample of an Ising subproblem, and otherwise empty
     * @param values the sample of a general subproblem, and otherwise empty
     * @param feasible whether it keeps the subproblem's hard constraints; feasible samples come first
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sample(byte[] spins, double[] values, double energy, boolean feasible) {}

    /** Creates an answer with no bound. */
    public Answer(String backend, List<Sample> samples, Samples.Proof proof) {
        this(backend, samples, proof, Double.NEGATIVE_INFINITY, NO_MULTIPLIERS);
    }

    public boolean isEmpty() {
        return samples.isEmpty();
    }

    public Sample best() {
        return samples.get(0);
    }
}
