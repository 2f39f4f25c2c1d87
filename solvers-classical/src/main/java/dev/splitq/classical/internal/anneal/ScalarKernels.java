package dev.splitq.classical.internal.anneal;

import static dev.splitq.classical.internal.anneal.Rows.BASE;
import static dev.splitq.classical.internal.anneal.Rows.END;
import static dev.splitq.classical.internal.anneal.Rows.FIELD;
import static dev.splitq.classical.internal.anneal.Rows.HEADER;
import static dev.splitq.classical.internal.anneal.Rows.SELF;
import static dev.splitq.classical.internal.anneal.Rows.WORDS;

/** The kernels one word at a time, for JVMs without the Vector API. */
final class ScalarKernels implements Kernels {
    @Override
    public long sweepPacked(int[] rows, int[] spins, int[] thresholds, int bits, long random) {
        int ones = bits == Byte.SIZE ? BYTE_ONES : SHORT_ONES;
        int mirror = (1 << (bits - 1)) - 1;
        long state = random;
        for (int row = 0; row < rows.length; row = rows[row + END]) {
            state = Noise.next(state);
            for (int word = 0; word < WORDS; word++) {
                int self = rows[row + SELF] + word;
                int sum = rows[row + BASE] + (thresholds[Noise.offset(state) + word] ^ (spins[self] * mirror));
                for (int k = row + HEADER; k < rows[row + END]; k += 2) {
                    sum += spins[rows[k] + word] * (short) rows[k + 1];
                }
                spins[self] = (sum >>> (bits - 1)) & ones;
            }
        }
        return state;
    }

    @Override
    public long sweepWide(int[] rows, int[] spins, int[] thresholds, long random) {
        long state = random;
        for (int row = 0; row < rows.length; row = rows[row + END]) {
            state = Noise.next(state);
            for (int word = 0; word < WORDS; word++) {
                int self = rows[row + SELF] + word;
                int threshold = thresholds[Noise.offset(state) + word] ^ (spins[self] * Byte.MAX_VALUE);
                int even = rows[row + BASE] + (threshold & LOW_BYTES);
                int odd = rows[row + BASE] + ((threshold >>> 8) & LOW_BYTES);
                for (int k = row + HEADER; k < rows[row + END]; k += 2) {
                    int neighbour = spins[rows[k] + word];
                    even += (neighbour & SHORT_ONES) * (short) rows[k + 1];
                    odd += ((neighbour >>> 8) & SHORT_ONES) * (short) rows[k + 1];
                }
                spins[self] = ((even >>> 15) & SHORT_ONES) | ((odd >>> 7) & (SHORT_ONES << 8));
            }
        }
        return state;
    }

    @Override
    public void addPackedEnergies(int[] rows, int[] spins, int shift, int[] totals) {
        for (int row = 0; row < rows.length; row = rows[row + END]) {
            for (int word = 0; word < WORDS; word++) {
                int own = spins[rows[row + SELF] + word];
                int sum = ((own >>> shift) & 1) * -2 * (short) rows[row + FIELD];
                for (int k = row + HEADER; k < rows[row + END]; k += 2) {
                    sum += (((own ^ spins[rows[k] + word]) >>> shift) & 1) * (short) rows[k + 1];
                }
                totals[word] += sum;
            }
        }
    }

    @Override
    public long sweepFloats(int[] rows, float[] spins, float[] thresholds, long random) {
        long state = random;
        for (int row = 0; row < rows.length; row = rows[row + END]) {
            state = Noise.next(state);
            for (int word = 0; word < WORDS; word++) {
                int self = rows[row + SELF] + word;
                float push = spins[self] * thresholds[Noise.offset(state) + word];
                spins[self] = localField(rows, row, spins, word) + push < 0 ? 1 : -1;
            }
        }
        return state;
    }

    @Override
    public void floatEnergies(int[] rows, float[] spins, float[] totals) {
        for (int word = 0; word < WORDS; word++) {
            float total = 0;
            for (int row = 0; row < rows.length; row = rows[row + END]) {
                float field = 2 * Float.intBitsToFloat(rows[row + FIELD]);
                for (int k = row + HEADER; k < rows[row + END]; k += 2) {
                    field += term(rows, k, spins, word);
                }
                total += field * spins[rows[row + SELF] + word];
            }
            totals[word] = total;
        }
    }

    @Override
    public void addBytes(float[] sums, int[] row, float factor) {
        for (int lane = 0; lane < Integer.BYTES; lane++) {
            for (int word = 0; word < row.length; word++) {
                sums[lane * row.length + word] += (byte) (row[word] >> (Byte.SIZE * lane)) * factor;
            }
        }
    }

    /** Sums in the same order as the vector kernel, so that both round alike. */
    private static float localField(int[] rows, int row, float[] spins, int word) {
        float sum = Float.intBitsToFloat(rows[row + FIELD]);
        for (int k = row + HEADER; k < rows[row + END]; k += 2 * Rows.UNROLL) {
            sum += (term(rows, k, spins, word) + term(rows, k + 2, spins, word))
                    + (term(rows, k + 4, spins, word) + term(rows, k + 6, spins, word));
        }
        return sum;
    }

    private static float term(int[] rows, int k, float[] spins, int word) {
        return spins[rows[k] + word] * Float.intBitsToFloat(rows[k + 1]);
    }
}
