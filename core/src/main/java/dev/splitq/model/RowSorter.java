package dev.splitq.model;

import java.util.Arrays;

/**
 * Sorts entries into compressed rows, and keeps their order within each row.
 *
 * <p>Writing straight to one of very many rows misses the cache every time. So an entry first goes to its band of
 * consecutive rows, and each band is then sorted by itself: a radix sort in two passes.
 */
final class RowSorter {
    private static final int MOST_ROWS_UNBANDED = 1 << 14;
    private static final int BAND_COUNT_BITS = 8;

    private final int[] starts;
    private final int[] neighbours;
    private final double[] weights;
    private final int size;

    /** A band has 2 to this power rows. */
    private final int shift;

    private final int[] nextInBand;
    private final char[] rowInBand;

    /** Will fill {@code neighbours} and {@code weights}, with each row at its place in {@code starts}. */
    RowSorter(int[] starts, int[] neighbours, double[] weights) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
        size = starts.length - 1;
        int rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
        shift = size <= MOST_ROWS_UNBANDED ? 0 : Math.min(Character.SIZE, rowBits - BAND_COUNT_BITS);
        nextInBand = new int[(size >> shift) + 1];
        for (int band = 0; band < nextInBand.length; band++) {
            nextInBand[band] = starts[band << shift];
        }
        rowInBand = new char[shift == 0 ? 0 : neighbours.length];
    }

    void add(int row, int neighbour, double weight) {
        int at = nextInBand[row >> shift]++;
        neighbours[at] = neighbour;
        weights[at] = weight;
        if (shift > 0) {
            rowInBand[at] = (char) (row & ((1 << shift) - 1));
        }
    }

    void finish() {
        int[] bandNeighbours = {};
        double[] bandWeights = {};
        for (int first = 0; shift > 0 && first < size; first += 1 << shift) {
            int[] next = Arrays.copyOfRange(starts, first, Math.min(size, first + (1 << shift)));
            int from = starts[first];
            int count = starts[first + next.length] - from;
            if (count > bandNeighbours.length) {
                bandNeighbours = new int[count];
                bandWeights = new double[count];
            }
            System.arraycopy(neighbours, from, bandNeighbours, 0, count);
            System.arraycopy(weights, from, bandWeights, 0, count);
            for (int k = 0; k < count; k++) {
                int at = next[rowInBand[from + k]]++;
                neighbours[at] = bandNeighbours[k];
                weights[at] = bandWeights[k];
            }
        }
    }
}
