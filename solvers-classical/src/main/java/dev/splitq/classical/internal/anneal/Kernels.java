package dev.splitq.classical.internal.anneal;

/**
 * The inner loops over {@link Rows}. The vector and the scalar implementation give identical results, so a seed means
 * the same on every machine.
 *
 * <p>Integer kernels pack 8-bit or 16-bit lanes into ints, with the spin in each lane's lowest bit. Sums run over whole
 * words: carries between lanes cancel as long as each lane's final value fits, which {@link PackedLayout} ensures. That
 * value is half the lane's range, less the local field and the signed threshold, so its top bit is the new spin. A
 * weight is a short, stored in both halves of its word.
 */
interface Kernels {
    /** The lowest bit of each 16-bit lane. */
    int SHORT_ONES = 0x00010001;

    /** The lowest bit of each 8-bit lane. */
    int BYTE_ONES = 0x01010101;

    int LOW_BYTES = 0x00FF00FF;

    /** Sweeps rows whose sums fit lanes of {@code bits} bits, and returns the generator's new state. */
    long sweepPacked(int[] rows, int[] spins, int[] thresholds, int bits, long random);

    /** Sweeps rows of 8-bit lanes whose sums need 16 bits, and returns the generator's new state. */
    long sweepWide(int[] rows, int[] spins, int[] thresholds, long random);

    /** Adds twice the energy, modulo 2^32 and up to a constant, of the lane at bit {@code shift} of each word. */
    void addPackedEnergies(int[] rows, int[] spins, int shift, int[] totals);

    /** Sweeps rows of float weights, and returns the generator's new state. */
    long sweepFloats(int[] rows, float[] spins, float[] thresholds, long random);

    /** Stores twice the energy of each float lane, without the offset. */
    void floatEnergies(int[] rows, float[] spins, float[] totals);

    /** Adds a multiple of a row of a {@link RoundedMatrix}. */
    void addBytes(float[] sums, int[] row, float factor);
}
