package dev.splitq.quantum.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.model.InvalidInputException;
import org.junit.jupiter.api.Test;

class QubitLimitsTest {
    private static final long GIB = 1L << 30;

    @Test
    void refusesAStateThatDoesNotFitAndSaysWhatItNeeds() {
        assertThatThrownBy(() -> QubitLimits.of(Context.of().withQubits(28), GIB))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("3.2 GiB", "28 qubits", "--qubits 25", "-Xmx");
        assertThatThrownBy(() -> QubitLimits.of(Context.of().withQubits(Integer.MAX_VALUE), 1000 * GIB))
                .hasMessageContainingAll("over 1000 EiB", "--qubits 30");
    }

    @Test
    void runsFewerCircuitsAtOnceWhereMemoryIsShort() {
        assertThat(QubitLimits.of(Context.of().withQubits(12), GIB).concurrency())
                .isEqualTo(4);
        assertThat(QubitLimits.of(Context.of().withQubits(25), GIB).concurrency())
                .isOne();
    }

    @Test
    void strangeHasALowerCap() {
        assertThatThrownBy(() -> QubitLimits.of(Context.of("simulator=strange").withQubits(17), GIB))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at most 16 qubits");
    }
}
