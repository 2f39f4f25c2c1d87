package dev.splitq.quantum.internal.backend;

import java.util.SplittableRandom;

/**
 * A device's errors. A depolarising channel on the whole register commutes with every gate, so it can be applied to the
 * shots, at no cost in simulation.
 *
 * @param depolarising the chance that a two-qubit gate leaves the register in a uniformly random state
 * @param readout the chance that each measured bit is flipped
 */
record Noise(double depolarising, double readout) {
    /** Replaces ideal shots by noisy ones. */
    void corrupt(int[] shots, int qubits, int twoQubitGates, SplittableRandom random) {
        if (depolarising == 0 && readout == 0) {
            return;
        }
        double fidelity = Math.pow(1 - depolarising, twoQubitGates);
        for (int shot = 0; shot < shots.length; shot++) {
            if (random.nextDouble() >= fidelity) {
                shots[shot] = random.nextInt(1 << qubits);
            }
            for (int qubit = 0; qubit < qubits; qubit++) {
                shots[shot] ^= random.nextDouble() < readout ? 1 << qubit : 0;
            }
        }
    }
}
