package dev.splitq.internal.dispatch;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;

/**
 * Evaluates up to 64 samples in one pass over an Ising model.
 *
 * <p>Each spin becomes a word with one bit for each sample, so the exclusive or of a term's words shows in which samples
 * its sign is negative. The term's weight is added to one bin for each byte of that pattern, and the bins are shared
 * out among the samples at the end. That is 8 additions a term in place of 64, with one random access.
 */
final class Energies {
    static final int WIDTH = Long.SIZE;

    /** Below this many terms, sharing out the bins costs more than it saves. */
    private static final int FEWEST_TERMS = 1000;

    private static final int FEWEST_SAMPLES = 4;

    private Energies() {}

    static boolean paysOff(Ising ising, int samples) {
        return samples >= FEWEST_SAMPLES && ising.size() + ising.couplings().pairCount() >= FEWEST_TERMS;
    }

    static double[] of(Ising ising, byte[][] rows) {
        long[] down = pack(rows, ising.size());
        int bytes = (rows.length + 7) / 8;
        double[] bins = new double[bytes << 8];
        Couplings couplings = ising.couplings();
        for (int i = 0; i < down.length; i++) {
            if (ising.field(i) != 0) {
                add(bins, bytes, down[i], ising.field(i));
            }
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                int j = couplings.neighbour(k);
                if (j > i) {
                    add(bins, bytes, down[i] ^ down[j], couplings.weight(k));
                }
            }
        }
        double[] energies = new double[rows.length];
        for (int sample = 0; sample < rows.length; sample++) {
            double sum = 0;
            for (int pattern = 0; pattern < 256; pattern++) {
                sum += (1 - 2 * ((pattern >> (sample & 7)) & 1)) * bins[((sample >> 3) << 8) | pattern];
            }
            energies[sample] = ising.offset() + sum;
        }
        return energies;
    }

    private static void add(double[] bins, int bytes, long negative, double weight) {
        for (int b = 0; b < bytes; b++) {
            bins[(b << 8) | ((int) (negative >>> (8 * b)) & 0xFF)] += weight;
        }
    }

    /** Goes by way of a byte for eight samples, because the compiler vectorises loops over bytes alone. */
    private static long[] pack(byte[][] rows, int size) {
        long[] words = new long[size];
        byte[] eight = new byte[size];
        for (int first = 0; first < rows.length; first += 8) {
            Arrays.fill(eight, (byte) 0);
            for (int bit = 0; bit < 8 && first + bit < rows.length; bit++) {
                mark(eight, rows[first + bit], (byte) (1 << bit));
            }
            for (int i = 0; i < size; i++) {
                words[i] |= (eight[i] & 0xFFL) << first;
            }
        }
        return words;
    }

    private static void mark(byte[] eight, byte[] row, byte bit) {
        for (int i = 0; i < eight.length; i++) {
            eight[i] = (byte) (eight[i] | ((row[i] >> 1) & bit));
        }
    }
}
