package dev.splitq.quantum.internal.simulate;

import dev.splitq.quantum.internal.circuit.Circuit;

/**
 * Runs an unconstrained circuit.
 *
 * <p>Each amplitude is stored divided by i for every 1 in its index. That changes no probability and commutes with the
 * phase, and it makes the X mixer a real rotation that treats the real and imaginary arrays apart. With the rotation's
 * cosine moved into the phase, a qubit costs one fused multiply-add for each float.
 *
 * <p>A layer recurses over eighths of the state, depth first, so that each level of cache sees as many qubits as it can
 * hold.
 */
final class XEvolution implements Evolution {
    /** The real and imaginary parts of this many qubits fill 32 KB, a first-level cache. */
    private static final int LEAF_QUBITS = 12;

    private static final int RADIX_QUBITS = 3;

    /** Below this cosine, its power over all the qubits could leave the range of a float. */
    private static final double SMALLEST_COSINE = 0.5;

    private final Circuit circuit;
    private final Register register;
    private final Kernels kernels;
    private final Team team;
    private final double[] bias;
    private double owedTwist;

    private record Pass(float turns, float gain, float tan) {}

    XEvolution(Circuit circuit, Register register, Team team) {
        this.circuit = circuit;
        this.register = register;
        this.kernels = register.kernels;
        this.team = team;
        this.bias = new double[circuit.qubits()];
    }

    @Override
    public void start() {
        double allZeros = 1;
        for (int qubit = 0; qubit < circuit.qubits(); qubit++) {
            allZeros *= 1 - circuit.startProbability(qubit);
        }
        register.re[0] = (float) Math.sqrt(allZeros);
        register.im[0] = 0;
        for (int qubit = 0; qubit < circuit.qubits(); qubit++) {
            double one = circuit.startProbability(qubit);
            float ratio = (float) Math.sqrt(one / (1 - one));
            int half = 1 << qubit;
            kernels.affine(register.im, 0, register.re, half, half, ratio, 0);
            kernels.affine(register.re, 0, register.im, half, half, -ratio, 0);
        }
        if (!circuit.isWarm()) {
            Diagonal.fill(circuit.problem(), 1, bias, register.cost, kernels);
        }
    }

    @Override
    public void layer(int layer) {
        double gamma = circuit.angles().gamma(layer);
        double beta = circuit.angles().beta(layer);
        if (circuit.isWarm()) {
            warmLayer(gamma, beta);
        } else {
            apply(gamma, beta);
        }
    }

    /**
     * A rotation about a tilted axis is an X rotation between two equal Z rotations. Those join the neighbouring phases
     * as fields, and the last one does not affect the measurement.
     */
    private void warmLayer(double gamma, double beta) {
        double lean = 1 - 2 * Circuit.WARM_DOUBT;
        double twist = Math.atan2(Math.sin(beta) * lean, Math.cos(beta)) / 2;
        for (int qubit = 0; qubit < bias.length; qubit++) {
            bias[qubit] = (circuit.startsAtOne(qubit) ? -1 : 1) * (owedTwist + twist);
        }
        owedTwist = twist;
        Diagonal.fill(circuit.problem(), gamma, bias, register.cost, kernels);
        apply(1, Math.asin(Math.sin(beta) * Math.sqrt(1 - lean * lean)));
    }

    private void apply(double gamma, double beta) {
        // Half a turn of beta is a global phase.
        double reduced = beta - Math.PI * Math.rint(beta / Math.PI);
        double cos = Math.cos(reduced);
        if (cos < SMALLEST_COSINE) {
            apply(gamma, reduced / 2);
            apply(0, reduced / 2);
            return;
        }
        double gain = 1;
        for (int qubit = 0; qubit < circuit.qubits(); qubit++) {
            gain *= cos;
        }
        sweep(new Pass(Evolution.turns(gamma), (float) gain, (float) Math.tan(reduced)), 0, circuit.qubits());
    }

    /** Applies the phase, and the mixer of the lowest {@code qubits}, to the block that begins at {@code from}. */
    private void sweep(Pass pass, int from, int qubits) {
        if (qubits <= LEAF_QUBITS) {
            leaf(pass, from, qubits);
            return;
        }
        int lower = qubits - RADIX_QUBITS;
        int first = from >> RADIX_QUBITS;
        if (qubits < PARALLEL_QUBITS) {
            for (int part = 0; part < 1 << RADIX_QUBITS; part++) {
                sweep(pass, from + (part << lower), lower);
            }
            rotate(pass, lower, RADIX_QUBITS, first, 1 << lower);
        } else {
            int slice = (1 << lower) / SLICES;
            team.forEach(1 << RADIX_QUBITS, part -> sweep(pass, from + (part << lower), lower));
            team.forEach(SLICES, part -> rotate(pass, lower, RADIX_QUBITS, first + part * slice, slice));
        }
    }

    private void leaf(Pass pass, int from, int qubits) {
        int length = 1 << qubits;
        kernels.phase(
                register.re, register.im, register.cost, from, from + length, pass.turns(), pass.gain(), pass.tan());
        for (int lowest = kernels.laneBits(); lowest < qubits; lowest += RADIX_QUBITS) {
            int count = Math.min(RADIX_QUBITS, qubits - lowest);
            rotate(pass, lowest, count, from >> count, length >> count);
        }
    }

    private void rotate(Pass pass, int lowest, int qubits, int from, int length) {
        kernels.rotate(register.re, lowest, qubits, from, from + length, pass.tan());
        kernels.rotate(register.im, lowest, qubits, from, from + length, pass.tan());
    }
}
