package dev.splitq.quantum.internal.simulate;

import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.spi.Deadline;

/** Runs circuits. Thread-safe, given a register for each thread. */
public interface Simulator extends AutoCloseable {
    /**
     * Leaves a circuit's final state in a register. If the deadline expires, it leaves the state after an earlier layer.
     *
     * @return how many layers were applied
     */
    int run(Circuit circuit, Register register, Deadline deadline);

    @Override
    default void close() {}
}
