package dev.splitq.quantum.internal.simulate;

import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.quantum.internal.circuit.GateSink;
import dev.splitq.quantum.internal.circuit.Gates;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.redfx.strange.Complex;
import org.redfx.strange.Gate;
import org.redfx.strange.Step;
import org.redfx.strange.gate.Cnot;
import org.redfx.strange.gate.Cr;
import org.redfx.strange.gate.Hadamard;
import org.redfx.strange.gate.PermutationGate;
import org.redfx.strange.gate.R;
import org.redfx.strange.gate.RotationX;
import org.redfx.strange.gate.RotationY;
import org.redfx.strange.gate.X;
import org.redfx.strange.local.Computations;

/**
 * Runs a circuit gate by gate on Strange, around these defects of version 0.1.3:
 *
 * <ul>
 *   <li>{@code RotationZ} is only a global phase, so phases are {@code R} gates.
 *   <li>A two-qubit gate that shares a step can be wrong, so each gate has a step of its own.
 *   <li>{@code runProgram} ends with an unseeded measurement that throws when rounding has left the norm short, and
 *       cannot be stopped. The steps go to Strange's {@code Computations} one by one instead.
 *   <li>{@code Complex.ONE} and {@code ZERO} are mutable and shared, so the state starts from numbers of its own.
 * </ul>
 */
public final class StrangeSimulator implements Simulator {
    /** The largest register allowed. One layer on it takes seconds. */
    public static final int MAX_QUBITS = 16;

    @Override
    public int run(Circuit circuit, Register register, Deadline deadline) {
        Steps steps = new Steps(circuit.qubits());
        Gates gates = new Gates(circuit, steps);
        gates.start();
        steps.abandon = deadline::expired;
        Complex[] state = steps.state;
        int layers = 0;
        for (; layers < circuit.layers(); layers++) {
            gates.layer(layers);
            if (steps.abandoned) {
                break;
            }
            state = steps.state;
        }
        register.prepare(circuit.qubits(), ScalarKernels.INSTANCE);
        double norm =
                Math.sqrt(Arrays.stream(state).mapToDouble(Complex::abssqr).sum());
        for (int i = 0; i < state.length; i++) {
            register.re[i] = (float) (state[i].r / norm);
            register.im[i] = (float) (state[i].i / norm);
        }
        return layers;
    }

    /** Applies each gate as it arrives. Strange returns a new state each time, and leaves the old one as it was. */
    private static final class Steps implements GateSink {
        private final int qubits;
        private Complex[] state;
        private BooleanSupplier abandon = () -> false;
        private boolean abandoned;

        Steps(int qubits) {
            this.qubits = qubits;
            this.state = new Complex[1 << qubits];
            Arrays.setAll(state, index -> new Complex(index == 0 ? 1 : 0));
        }

        private void apply(Gate gate) {
            abandoned = abandoned || abandon.getAsBoolean();
            if (abandoned) {
                return;
            }
            for (Step step : Computations.decomposeStep(new Step(gate), qubits)) {
                List<Gate> parts = step.getGates();
                if (parts.size() == 1 && parts.get(0) instanceof PermutationGate swap) {
                    state = Computations.permutateVector(state, swap.getIndex1(), swap.getIndex2());
                } else if (!parts.isEmpty()) {
                    state = Computations.calculateNewState(parts, state, qubits);
                }
            }
        }

        @Override
        public void h(int qubit) {
            apply(new Hadamard(qubit));
        }

        @Override
        public void x(int qubit) {
            apply(new X(qubit));
        }

        @Override
        public void rx(double angle, int qubit) {
            apply(new RotationX(angle, qubit));
        }

        @Override
        public void ry(double angle, int qubit) {
            apply(new RotationY(angle, qubit));
        }

        @Override
        public void p(double angle, int qubit) {
            apply(new R(angle, qubit));
        }

        @Override
        public void cx(int control, int target) {
            apply(new Cnot(control, target));
        }

        @Override
        public void cp(double angle, int first, int second) {
            apply(new Cr(first, second, angle));
        }
    }
}
