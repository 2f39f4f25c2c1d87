package dev.splitq.quantum.internal.simulate;

import static dev.splitq.quantum.internal.simulate.Kernels.TILE;

import java.util.SplittableRandom;

/**
 * The memory for one simulation at a time, which grows to the largest circuit that it has held. Bit i of a state's index
 * is qubit i. The amplitudes' phases are in a frame of the simulator's choice. Not thread-safe.
 */
public final class Register {
    /** Three floats, and a float and a double for each column. */
    private static final double BYTES_PER_STATE = 12 + 12.0 / TILE;

    private static final float[] EMPTY = {};

    float[] re = EMPTY;
    float[] im = EMPTY;
    float[] cost = EMPTY;
    Kernels kernels = ScalarKernels.INSTANCE;

    private float[] columns = EMPTY;
    private double[] cumulative = {};
    private int states;

    /** Returns the memory that a circuit takes. */
    public static double bytesFor(int qubits) {
        return Math.scalb(BYTES_PER_STATE, qubits);
    }

    /** Makes room for a circuit, and leaves the contents undefined. */
    void prepare(int qubits, Kernels chosen) {
        states = 1 << qubits;
        kernels = chosen;
        if (re.length < states) {
            // The old arrays must be collectable before the new ones are allocated.
            re = EMPTY;
            im = EMPTY;
            cost = EMPTY;
            columns = new float[Math.max(TILE, states / TILE)];
            cumulative = new double[columns.length];
            cost = new float[states];
            im = new float[states];
            re = new float[states];
        }
    }

    /** Returns the number of basis states. */
    public int states() {
        return states;
    }

    /** Returns the probability of a basis state. The sum over all states is 1 up to rounding. */
    public double probability(int state) {
        return re[state] * re[state] + im[state] * im[state];
    }

    /** Returns independent measurements of all the qubits, in one pass over the state and a short search for each. */
    public int[] measure(int shots, SplittableRandom random) {
        kernels.sumColumns(re, im, states, columns);
        int count = Math.max(Math.min(TILE, states), states / TILE);
        double total = 0;
        for (int column = 0; column < count; column++) {
            cumulative[column] = total;
            total += columns[column];
        }
        int[] outcomes = new int[shots];
        for (int shot = 0; shot < shots; shot++) {
            double point = random.nextDouble() * total;
            int column = 0;
            for (int step = count / 2; step > 0; step /= 2) {
                column += cumulative[column + step] <= point ? step : 0;
            }
            outcomes[shot] = pick(column, point - cumulative[column]);
        }
        return outcomes;
    }

    /** Rounding may leave some of {@code rest} over, and must not select a state that has no probability. */
    private int pick(int column, double rest) {
        int first = column / TILE * TILE * TILE + column % TILE;
        int end = Math.min(states, first + TILE * TILE);
        int picked = first;
        double passed = 0;
        for (int state = first; state < end && passed <= rest; state += TILE) {
            double probability = probability(state);
            picked = probability > 0 ? state : picked;
            passed += probability;
        }
        return picked;
    }
}
