package dev.splitq.quantum.internal.backend;

import dev.splitq.spi.Samples;
import java.util.Arrays;

/** Turns measured basis states into samples. */
final class Outcomes {
    private Outcomes() {}

    /**
     * Drops repeats, which the engine would only evaluate again. The order of measurement is kept, so that ties between
     * equally good samples favour no particular state.
     */
    static int[] distinct(int[] states) {
        int[] seen = new int[4 * Integer.highestOneBit(states.length)];
        int shift = Integer.numberOfLeadingZeros(seen.length) + 1;
        int[] distinct = new int[states.length];
        int count = 0;
        for (int state : states) {
            int slot = (state * 0x9E3779B9) >>> shift;
            while (seen[slot] != 0 && seen[slot] != state + 1) {
                slot = (slot + 1) & (seen.length - 1);
            }
            if (seen[slot] == 0) {
                seen[slot] = state + 1;
                distinct[count++] = state;
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    static Samples toSpins(int[] states, int qubits) {
        byte[][] rows = new byte[states.length][];
        for (int k = 0; k < states.length; k++) {
            byte[] row = new byte[qubits];
            for (int qubit = 0; qubit < qubits; qubit++) {
                row[qubit] = (byte) (2 * ((states[k] >> qubit) & 1) - 1);
            }
            rows[k] = row;
        }
        return Samples.ofSpins(Arrays.asList(rows));
    }

    static Samples toBinaries(int[] states, int qubits) {
        double[][] rows = new double[states.length][qubits];
        for (int k = 0; k < states.length; k++) {
            for (int qubit = 0; qubit < qubits; qubit++) {
                rows[k][qubit] = (states[k] >> qubit) & 1;
            }
        }
        return Samples.ofValues(Arrays.asList(rows));
    }
}
