package dev.splitq.annealer.internal.backend;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How to read one copy of a subproblem from a chip. Immutable.
 *
 * @param subproblem its place among those of the problem
 * @param gauge -1 for each variable whose chain is reversed. A variable without a chain is held at this value.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Readout(int subproblem, int[][] chains, byte[] gauge) {
    int[] qubits() {
        return Arrays.stream(chains).flatMapToInt(Arrays::stream).toArray();
    }

    /**
     * Returns the variables' spins by majority vote. A tie goes to the chain's first qubit, which favours neither value.
     *
     * @param columns where each qubit is in the read
     * @param broken receives the variables whose qubits disagree
     */
    byte[] vote(byte[] read, int[] columns, BitSet broken) {
        byte[] spins = gauge.clone();
        broken.clear();
        for (int variable = 0; variable < spins.length; variable++) {
            int[] chain = chains[variable];
            int sum = 0;
            for (int qubit : chain) {
                sum += read[columns[qubit]];
            }
            if (Math.abs(sum) != chain.length) {
                broken.set(variable);
            }
            if (sum < 0 || (sum == 0 && chain.length > 0 && read[columns[chain[0]]] < 0)) {
                spins[variable] = (byte) -spins[variable];
            }
        }
        return spins;
    }
}
