package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;

/**
 * A model as one stream of ints that a kernel reads from start to end. Each spin has a header and then pairs of a
 * neighbour's position and a weight, padded with zero weights to a multiple of {@link #UNROLL}.
 */
final class Rows {
    /** The ints or floats that hold all replicas of one spin: a cache line, and one 512-bit vector. */
    static final int WORDS = 16;

    static final int UNROLL = 4;

    /** Header: where the spin's replicas are. */
    static final int SELF = 0;

    /** Header: where the next row begins. */
    static final int END = 1;

    /** Header: the spin's field, in the weights' encoding. */
    static final int FIELD = 2;

    /** Header: the value from which an integer kernel starts its sum. */
    static final int BASE = 3;

    static final int HEADER = 4;

    /** Rows are sorted only within stretches this long, which keeps a large model's locality. */
    private static final int WINDOW = 1 << 13;

    private Rows() {}

    /** Encodes the rows of some spins. Rows of equal length are put together, so that their loops predict well. */
    static int[] encode(Ising ising, int[] spins, DoubleToIntFunction encoding) {
        Couplings couplings = ising.couplings();
        long[] order = new long[spins.length];
        long length = 0;
        for (int r = 0; r < spins.length; r++) {
            int slots = slots(couplings.degree(spins[r]));
            order[r] = (long) slots << 32 | spins[r];
            length += HEADER + 2L * slots;
        }
        for (int from = 0; from < order.length; from += WINDOW) {
            Arrays.sort(order, from, Math.min(order.length, from + WINDOW));
        }
        int[] rows = new int[Math.toIntExact(length)];
        int row = 0;
        for (long key : order) {
            int spin = (int) key;
            int end = row + HEADER + 2 * (int) (key >>> 32);
            rows[row + SELF] = spin * WORDS;
            rows[row + END] = end;
            rows[row + FIELD] = encoding.applyAsInt(ising.field(spin));
            int k = couplings.start(spin);
            for (int at = row + HEADER; at < end; at += 2, k++) {
                boolean padding = k >= couplings.end(spin);
                rows[at] = (padding ? spin : couplings.neighbour(k)) * WORDS;
                rows[at + 1] = padding ? 0 : encoding.applyAsInt(couplings.weight(k));
            }
            row = end;
        }
        return rows;
    }

    private static int slots(int degree) {
        return Math.max(1, (degree + UNROLL - 1) / UNROLL) * UNROLL;
    }
}
