package dev.splitq.quantum.internal.simulate;

import dev.splitq.quantum.internal.circuit.Circuit;
import dev.splitq.spi.Deadline;

/**
 * Simulates whole layers rather than gates, in single precision. The cost of every basis state is computed once, so a
 * layer on n qubits takes O(n 2^n) time however many couplings there are.
 */
public final class FastSimulator implements Simulator {
    /** From this size on, a layer takes much longer than reading the clock or counting busy threads. */
    private static final int SLOW_QUBITS = 14;

    private static final int LAYERS_BETWEEN_CLOCK_READS = 32;

    private final boolean vectorised;
    private final Team team;

    /** Creates a simulator that keeps at most {@code threads} busy, its callers included. */
    public FastSimulator(int threads, boolean vectorised) {
        this.vectorised = vectorised;
        this.team = new Team(threads);
    }

    /** Returns whether this JVM can run a vectorised simulator. */
    public static boolean hasVectorApi() {
        // The command line loads the module late, so the boot layer does not list it.
        try {
            return Class.forName("jdk.incubator.vector.Vector", false, null) != null;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    @Override
    public int run(Circuit circuit, Register register, Deadline deadline) {
        int qubits = circuit.qubits();
        register.prepare(
                qubits,
                vectorised && qubits >= VectorKernels.MIN_QUBITS ? new VectorKernels() : ScalarKernels.INSTANCE);
        if (qubits < SLOW_QUBITS) {
            return evolve(circuit, register, deadline, LAYERS_BETWEEN_CLOCK_READS);
        }
        team.enter();
        try {
            return evolve(circuit, register, deadline, 1);
        } finally {
            team.leave();
        }
    }

    private int evolve(Circuit circuit, Register register, Deadline deadline, int layersBetweenReads) {
        Evolution evolution = circuit.problem().isConstrained()
                ? new XyEvolution(circuit, register, team)
                : new XEvolution(circuit, register, team);
        evolution.start();
        for (int layer = 0; layer < circuit.layers(); layer++) {
            if ((layer + 1) % layersBetweenReads == 0 && deadline.expired()) {
                return layer;
            }
            evolution.layer(layer);
        }
        return circuit.layers();
    }

    @Override
    public void close() {
        team.close();
    }
}
