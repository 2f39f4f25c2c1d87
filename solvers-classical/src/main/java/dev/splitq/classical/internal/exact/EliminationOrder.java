package dev.splitq.classical.internal.exact;

import dev.splitq.model.Couplings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A minimum-degree order in which to eliminate spins, found in O(n^2) time on bit sets.
 *
 * @param spins the spin that each step eliminates
 * @param scopeStarts where each step's scope begins in {@code scopes}, and where the last one ends
 * @param scopes for each step, the remaining spins on which its spin's best value depends
 * @param entries the size of all the steps' tables together
 * @param width the size of the largest scope
 */
@SuppressWarnings("ArrayRecordComponent") // Built and read within one call, and never compared.
record EliminationOrder(int[] spins, int[] scopeStarts, int[] scopes, int entries, int width) {
    private static final int GONE = Integer.MAX_VALUE;

    /** Returns the order, or null as soon as its tables are seen to need more than {@code maxEntries}. */
    static @Nullable EliminationOrder of(Couplings couplings, int maxEntries) {
        int size = couplings.size();
        int words = (size + 63) >> 6;
        long[] adjacent = new long[size * words];
        int[] degrees = new int[size];
        for (int i = 0; i < size; i++) {
            degrees[i] = couplings.degree(i);
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                int j = couplings.neighbour(k);
                adjacent[i * words + (j >> 6)] |= 1L << j;
            }
        }
        int[] spins = new int[size];
        int[] starts = new int[size + 1];
        int[] scopes = new int[2 * size];
        int entries = 0;
        int width = 0;
        for (int step = 0; step < size; step++) {
            int spin = smallest(degrees);
            int degree = degrees[spin];
            if (degree > 30 || (1 << degree) > maxEntries - entries) {
                return null;
            }
            entries += 1 << degree;
            width = Math.max(width, degree);
            int next = starts[step];
            if (next + degree > scopes.length) {
                scopes = Arrays.copyOf(scopes, 2 * (next + degree));
            }
            for (int word = 0; word < words; word++) {
                for (long bits = adjacent[spin * words + word]; bits != 0; bits &= bits - 1) {
                    int other = word << 6 | Long.numberOfTrailingZeros(bits);
                    scopes[next++] = other;
                    degrees[other] = inherit(adjacent, words, other, spin);
                }
            }
            spins[step] = spin;
            starts[step + 1] = next;
            degrees[spin] = GONE;
        }
        return new EliminationOrder(spins, starts, scopes, entries, width);
    }

    private static int smallest(int[] degrees) {
        int best = 0;
        // A leaf or an isolated spin adds no edge, so the first one found is as good as any.
        for (int i = 1; i < degrees.length && degrees[best] > 1; i++) {
            if (degrees[i] < degrees[best]) {
                best = i;
            }
        }
        return best;
    }

    /** Gives {@code heir} the other neighbours of {@code gone}, and returns its new degree. */
    private static int inherit(long[] adjacent, int words, int heir, int gone) {
        int degree = 0;
        for (int word = 0; word < words; word++) {
            adjacent[heir * words + word] |= adjacent[gone * words + word];
            degree += Long.bitCount(adjacent[heir * words + word]);
        }
        adjacent[heir * words + (heir >> 6)] &= ~(1L << heir);
        adjacent[heir * words + (gone >> 6)] &= ~(1L << gone);
        return degree - 2;
    }
}
