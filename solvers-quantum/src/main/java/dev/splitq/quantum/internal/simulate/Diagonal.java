package dev.splitq.quantum.internal.simulate;

import dev.splitq.quantum.internal.circuit.Problem;

/** Tabulates the cost of every basis state in O(2^n) time, whatever the number of couplings. */
public final class Diagonal {
    private Diagonal() {}

    /** Returns a problem's table, for evaluating a distribution. */
    public static float[] of(Problem problem) {
        float[] cost = new float[1 << problem.qubits()];
        fill(problem, 1, new double[problem.qubits()], cost, ScalarKernels.INSTANCE);
        return cost;
    }

    /**
     * Writes {@code factor} times the problem's cost, plus further fields. Each qubit doubles the table: its local field
     * over the lower qubits is itself built by doubling, and then subtracted from one copy and added to the other.
     */
    static void fill(Problem problem, double factor, double[] furtherFields, float[] cost, Kernels kernels) {
        int qubits = problem.qubits();
        double[] lowestFields = new double[qubits];
        float[] steps = new float[qubits * qubits];
        for (int pair = 0; pair < problem.pairCount(); pair++) {
            double weight = factor * problem.weight(pair);
            lowestFields[problem.second(pair)] -= weight;
            steps[problem.second(pair) * qubits + problem.first(pair)] = (float) (2 * weight);
        }
        cost[0] = 0;
        for (int qubit = 0; qubit < qubits; qubit++) {
            int half = 1 << qubit;
            cost[half] = (float) (lowestFields[qubit] + factor * problem.field(qubit) + furtherFields[qubit]);
            for (int lower = 0; lower < qubit; lower++) {
                kernels.affine(cost, half, cost, half + (1 << lower), 1 << lower, 1, steps[qubit * qubits + lower]);
            }
            kernels.spread(cost, half);
        }
    }
}
