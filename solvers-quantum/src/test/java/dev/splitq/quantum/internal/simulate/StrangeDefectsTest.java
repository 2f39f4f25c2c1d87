package dev.splitq.quantum.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.quantum.internal.RandomModels;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redfx.strange.Complex;
import org.redfx.strange.Program;
import org.redfx.strange.Step;
import org.redfx.strange.gate.Cnot;
import org.redfx.strange.gate.Hadamard;
import org.redfx.strange.gate.R;
import org.redfx.strange.gate.RotationZ;
import org.redfx.strange.gate.SingleQubitMatrixGate;
import org.redfx.strange.gate.X;
import org.redfx.strange.local.SimpleQuantumExecutionEnvironment;

/** Each test shows a defect that {@link StrangeSimulator} works around, so an upgrade that fixes one fails here. */
class StrangeDefectsTest {
    @Test
    void rotationZDoesNothingWhereRTurnsThePhase() {
        assertThat(outcome(1, hadamard(), new Step(new RotationZ(Math.PI, 0)), hadamard()))
                .isZero();
        assertThat(outcome(1, hadamard(), new Step(new R(Math.PI, 0)), hadamard()))
                .isOne();
    }

    @Test
    void twoQubitGatesAreRightOnlyInStepsOfTheirOwn() {
        int wrong = 0;
        for (int code = 0; code < 256; code++) {
            int[] q = {code & 3, (code >> 2) & 3, (code >> 4) & 3, code >> 6};
            if (Arrays.stream(q).distinct().count() == 4) {
                int expected = (1 << q[0]) | (1 << q[1]);
                Step first = new Step(new Cnot(q[0], q[1]));
                Step second = new Step(new Cnot(q[2], q[3]));
                Step shared = new Step(new Cnot(q[0], q[1]), new Cnot(q[2], q[3]));
                assertThat(outcome(4, new Step(new X(q[0])), first, second)).isEqualTo(expected);
                wrong += outcome(4, new Step(new X(q[0])), shared) == expected ? 0 : 1;
            }
        }
        assertThat(wrong).isPositive();
    }

    @Test
    void runningAProgramThrowsWhenTheNormIsShort() {
        Complex[][] vanishing = {{new Complex(0), new Complex(0)}, {new Complex(0), new Complex(0)}};
        assertThatThrownBy(() -> outcome(1, new Step(new SingleQubitMatrixGate(0, vanishing))))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void aDeepCircuitIsRenormalisedAndLeavesTheSharedConstantsAlone() {
        Register register = new Register();
        new StrangeSimulator().run(RandomModels.circuit(3, 300, true, false, new Random(1)), register, Deadline.none());
        assertThat(IntStream.range(0, 8).mapToDouble(register::probability).sum())
                .isCloseTo(1, within(3e-7));
        assertThat(new float[] {Complex.ONE.r, Complex.ONE.i, Complex.ZERO.r, Complex.ZERO.i})
                .containsExactly(1, 0, 0, 0);
    }

    private static Step hadamard() {
        return new Step(new Hadamard(0));
    }

    private static int outcome(int qubits, Step... steps) {
        Complex[] state = new SimpleQuantumExecutionEnvironment()
                .runProgram(new Program(qubits, steps))
                .getProbability();
        return IntStream.range(0, state.length)
                .filter(index -> state[index].abssqr() > 0.99)
                .findFirst()
                .orElse(-1);
    }
}
