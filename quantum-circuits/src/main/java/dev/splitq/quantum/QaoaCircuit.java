package dev.splitq.quantum;

import dev.splitq.model.InvalidInputException;
import dev.splitq.quantum.internal.circuit.Angles;
import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.GateCount;
import dev.splitq.quantum.internal.circuit.Problem;
import dev.splitq.quantum.internal.circuit.Qasm;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The circuit that the {@code qaoa} backend simulates for a subproblem, for a plug-in to run on a gate-based device.
 * Immutable, and of any size.
 *
 * <pre>{@code
 * QaoaCircuit circuit = QaoaCircuit.of(subproblem, 4);
 * Map<String, Integer> counts = device.run(circuit.toOpenQasm(), shots);
 * return circuit.toSamples(counts.keySet());
 * }</pre>
 *
 * <p>Qubit i is variable i, and reads 1 for spin +1 or binary 1. Each layer applies {@code exp(-i gamma energy)} and then
 * {@code exp(i beta M)} for each term M of the mixer: X on a free variable, and (XX + YY) / 2 around a ring of the
 * variables of each cardinality constraint.
 */
public final class QaoaCircuit {
    private final Subproblem subproblem;
    private final Circuit circuit;

    private QaoaCircuit(Subproblem subproblem, Circuit circuit) {
        this.subproblem = subproblem;
        this.circuit = circuit;
    }

    /** Returns whether a subproblem is an Ising model, or has only binaries under disjoint cardinality equalities. */
    public static boolean supports(Subproblem subproblem) {
        return Problem.supports(subproblem);
    }

    /**
     * Returns the circuit whose angles are a linear ramp, scaled to the subproblem.
     *
     * @throws InvalidInputException unless {@link #supports} holds and there is at least one layer
     */
    public static QaoaCircuit of(Subproblem subproblem, int layers) {
        if (layers < 1) {
            throw new InvalidInputException("a QAOA circuit needs at least one layer, not " + layers);
        }
        return new QaoaCircuit(subproblem, new Circuit(Problem.of(subproblem), Angles.ramp(layers)));
    }

    /**
     * Like {@link #of}, but starts from the subproblem's current values unless they break a constraint.
     *
     * @throws InvalidInputException unless {@link #supports} holds and there is at least one layer
     */
    public static QaoaCircuit warmStarted(Subproblem subproblem, int layers) {
        Circuit cold = of(subproblem, layers).circuit;
        return new QaoaCircuit(
                subproblem, cold.warmStarted(subproblem.currentValues()).withRamp());
    }

    /**
     * Returns the circuit with one layer for each pair of angles. Gamma is in radians per unit of the subproblem's energy.
     *
     * @throws InvalidInputException unless the arrays hold equally many finite angles, and at least one
     */
    public QaoaCircuit withAngles(double[] gammas, double[] betas) {
        if (gammas.length != betas.length || gammas.length == 0) {
            throw new InvalidInputException("a QAOA circuit needs one gamma and one beta for each layer, not "
                    + gammas.length + " and " + betas.length);
        }
        double[] values = new double[2 * gammas.length];
        for (int layer = 0; layer < gammas.length; layer++) {
            values[layer] = gammas[layer] * circuit.problem().scale();
            values[gammas.length + layer] = betas[layer];
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new InvalidInputException("the angles of a QAOA circuit must be finite");
        }
        return new QaoaCircuit(subproblem, circuit.withAngles(new Angles(values)));
    }

    /** Returns the number of {@code cp} and {@code cx} gates. */
    public int twoQubitGates() {
        return GateCount.of(circuit).twoQubitGates();
    }

    /** Returns the longest chain of gates before measurement, on a device that couples every pair of qubits. */
    public int depth() {
        return GateCount.of(circuit).depth();
    }

    /** Returns an OpenQASM 3 program of standard gates, which measures qubit {@code q[i]} into bit {@code c[i]}. */
    public String toOpenQasm() {
        return Qasm.of(circuit);
    }

    /**
     * Turns measured bit strings into a backend's answer. As in OpenQASM and Qiskit, {@code c[0]} is the last character.
     *
     * @throws InvalidInputException if a string does not have one 0 or 1 for each qubit
     */
    public Samples toSamples(Collection<String> shots) {
        int qubits = circuit.qubits();
        double low = subproblem.isIsing() ? -1 : 0;
        List<double[]> rows = new ArrayList<>();
        for (String shot : shots) {
            if (shot.length() != qubits || !shot.chars().allMatch(bit -> bit == '0' || bit == '1')) {
                throw new InvalidInputException("the shot '" + shot + "' is not a string of " + qubits + " bits");
            }
            double[] row = new double[qubits];
            Arrays.setAll(row, qubit -> shot.charAt(qubits - 1 - qubit) == '1' ? 1 : low);
            rows.add(row);
        }
        return Samples.ofValues(rows);
    }
}
