package dev.splitq.classical.internal.anneal;

import java.util.SplittableRandom;

/**
 * Metropolis accepts a rise in energy when it is below the temperature times an exponential variate. Kernels read such
 * variates from a table at a random offset for each spin, so a whole vector costs one step of a generator.
 */
final class Noise {
    /** How many offsets there are. A table is one vector longer. */
    static final int OFFSETS = 1 << 12;

    static final int WORDS = OFFSETS + Rows.WORDS;

    /** The most lanes that a word holds. */
    static final int COLUMNS = 4;

    private static final int OFFSET_SHIFT = Long.SIZE - Integer.numberOfTrailingZeros(OFFSETS);

    /** Evenly spaced quantiles in random order, so that every lane sees the distribution without sampling error. */
    private static final float[][] VARIATES = shuffledQuantiles();

    /** The same in units of 2^-{@link #FIXED_POINT}. */
    private static final int[][] FIXED_VARIATES = fixedPoint(VARIATES);

    private static final int FIXED_POINT = 10;

    private Noise() {}

    /** Steps Knuth's 64-bit linear congruential generator. */
    static long next(long state) {
        return state * 6364136223846793005L + 1442695040888963407L;
    }

    static int offset(long state) {
        return (int) (state >>> OFFSET_SHIFT);
    }

    /** Fills a table with variates of a given mean. */
    static void fill(float[] table, float mean) {
        float[] variates = VARIATES[0];
        for (int k = 0; k < WORDS; k++) {
            table[k] = variates[k] * mean;
        }
    }

    /** Adds variates of a given mean, rounded down and capped, to one column of lanes, which begins at bit {@code shift}. */
    static void addColumn(int[] table, int column, int shift, double mean, int cap) {
        int[] variates = FIXED_VARIATES[column];
        // As many fraction bits as leave the product within an int.
        int fraction = Math.min(16, 16 - Math.getExponent(Math.max(1, mean)));
        int factor = (int) Math.scalb(mean, fraction);
        int drop = fraction + FIXED_POINT;
        for (int k = 0; k < WORDS; k++) {
            int excess = ((variates[k] * factor) >> drop) - cap;
            table[k] += (cap + (excess & excess >> 31)) << shift;
        }
    }

    private static float[][] shuffledQuantiles() {
        SplittableRandom random = new SplittableRandom(0);
        float[][] columns = new float[COLUMNS][WORDS];
        for (float[] column : columns) {
            for (int k = 0; k < WORDS; k++) {
                int other = random.nextInt(k + 1);
                column[k] = column[other];
                column[other] = (float) -StrictMath.log((k + 0.5) / WORDS);
            }
        }
        return columns;
    }

    private static int[][] fixedPoint(float[][] columns) {
        int[][] fixed = new int[COLUMNS][WORDS];
        for (int column = 0; column < COLUMNS; column++) {
            for (int k = 0; k < WORDS; k++) {
                fixed[column][k] = (int) (columns[column][k] * (1 << FIXED_POINT));
            }
        }
        return fixed;
    }
}
