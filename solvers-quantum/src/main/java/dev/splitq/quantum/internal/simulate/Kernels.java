package dev.splitq.quantum.internal.simulate;

/**
 * The inner loops of the fast simulator. Every range starts and ends on a multiple of {@code 1 << laneBits()}, and no
 * result depends on how a range is divided among threads.
 */
interface Kernels {
    /** The side of the squares of amplitudes in {@link #sumColumns}. No vector is longer. */
    int TILE = 16;

    /** Returns how many of the lowest qubits lie within one vector. */
    int laneBits();

    /** Sets {@code target[to + i]} to {@code factor * source[from + i] + addend}, for any length. */
    void affine(float[] source, int from, float[] target, int to, int length, float factor, float addend);

    /** Replaces each {@code a = values[i]} and {@code b = values[half + i]} by a - b and a + b, for any half. */
    void spread(float[] values, int half);

    /**
     * Multiplies each amplitude by {@code gain * exp(2 pi i * turns * cost)}, and then applies {@link #rotate} to the
     * {@link #laneBits()} lowest qubits.
     */
    void phase(float[] re, float[] im, float[] cost, int from, int to, float turns, float gain, float tan);

    /**
     * Maps each pair (a, b) to (a - tan b, b + tan a), for one to three qubits from {@code lowest} up. The range counts
     * the indices in which those qubits are all 0.
     */
    void rotate(float[] values, int lowest, int qubits, int from, int to, float tan);

    /**
     * Applies {@code exp(i beta X)} if the mask has one bit, and {@code exp(i beta (XX + YY) / 2)} if it has two. Each
     * pair of amplitudes is updated by the range that holds its lower index.
     */
    void exchange(float[] re, float[] im, int mask, int from, int to, float cos, float sin);

    /** Views the amplitudes below {@code length} as squares, and writes the probability of each column of each. */
    void sumColumns(float[] re, float[] im, int length, float[] sums);
}
