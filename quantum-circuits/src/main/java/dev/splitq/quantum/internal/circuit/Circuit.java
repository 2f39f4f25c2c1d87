package dev.splitq.quantum.internal.circuit;

import org.jspecify.annotations.Nullable;

/**
 * A QAOA circuit (Farhi, Goldstone and Gutmann, 2014): a start state, then in each layer {@code exp(-i gamma cost)} and
 * {@code exp(i beta M)} for each term M of the mixer. Immutable.
 *
 * <table>
 *   <caption>The four forms</caption>
 *   <tr><th>Form<th>Start state<th>Mixer
 *   <tr><td>plain<td>uniform<td>X on each qubit
 *   <tr><td>warm<td>each qubit leans to its current value<td>rotations about those states (Egger and others, 2021)
 *   <tr><td>constrained<td>uniform over feasible states<td>{@link Problem#moves()}
 *   <tr><td>constrained and warm<td>the current values<td>{@link Problem#moves()}
 * </table>
 */
public final class Circuit {
    /** The probability that a qubit of an unconstrained warm start differs from its current value. */
    public static final double WARM_DOUBT = 0.25;

    private final Problem problem;
    private final Angles angles;
    private final boolean @Nullable [] current;

    public Circuit(Problem problem, Angles angles) {
        this(problem, angles, null);
    }

    private Circuit(Problem problem, Angles angles, boolean @Nullable [] current) {
        this.problem = problem;
        this.angles = angles;
        this.current = current;
    }

    public Circuit withAngles(Angles others) {
        return new Circuit(problem, others, current);
    }

    /** Replaces the angles by the linear ramp that suits this form of circuit. */
    public Circuit withRamp() {
        return withAngles(isWarm() && problem.isConstrained() ? Angles.gentleRamp(layers()) : Angles.ramp(layers()));
    }

    /** Starts from values, of which the positive ones are 1. Values that break a group leave the circuit as it is. */
    public Circuit warmStarted(double[] values) {
        boolean[] bits = new boolean[values.length];
        for (int qubit = 0; qubit < bits.length; qubit++) {
            bits[qubit] = values[qubit] > 0;
        }
        for (Group group : problem.groups()) {
            if (!group.isKeptBy(bits)) {
                return this;
            }
        }
        return new Circuit(problem, angles, bits);
    }

    public Problem problem() {
        return problem;
    }

    public Angles angles() {
        return angles;
    }

    public int qubits() {
        return problem.qubits();
    }

    public int layers() {
        return angles.layers();
    }

    public boolean isWarm() {
        return current != null;
    }

    /** Returns whether a warm start has a qubit at 1. */
    public boolean startsAtOne(int qubit) {
        return current != null && current[qubit];
    }

    /** Returns the probability that a qubit of an unconstrained circuit starts as 1. */
    public double startProbability(int qubit) {
        return !isWarm() ? 0.5 : startsAtOne(qubit) ? 1 - WARM_DOUBT : WARM_DOUBT;
    }
}
