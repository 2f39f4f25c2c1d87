package dev.splitq.internal.structure;

import dev.splitq.model.Couplings;
import java.util.Arrays;

/** The products over a matrix of bits, indexed by two items and two positions, and read one slice at a time. */
final class Slices {
    /** Takes one product of a bit with the bit of another item at another position. */
    interface Visitor {
        void accept(int item, int position, double cost);
    }

    final int items;
    final int positions;

    private final int[][] cells;
    private final Bits bits;

    /** Each bit's item in the high half and its position in the low half, and -1 for other variables. */
    private final int[] places;

    /** Borrows scratch space of -1 for each variable, until {@link #release}. */
    Slices(int[][] cells, Bits bits, int[] places) {
        this.cells = cells;
        this.bits = bits;
        this.places = places;
        items = cells.length;
        positions = cells[0].length;
        for (int i = 0; i < items; i++) {
            for (int p = 0; p < positions; p++) {
                if (has(i, p)) {
                    places[cells[i][p]] = i << Short.SIZE | p;
                }
            }
        }
    }

    void release() {
        Arrays.stream(cells)
                .flatMapToInt(Arrays::stream)
                .filter(bit -> bit >= 0)
                .forEach(bit -> places[bit] = -1);
    }

    boolean has(int item, int position) {
        return cells[item][position] >= 0;
    }

    /** Visits a cell's products, but not those within its line or column, which are 0 at every feasible point. */
    int visit(int item, int position, Visitor visitor) {
        if (!has(item, position)) {
            return 0;
        }
        int bit = cells[item][position];
        Couplings couplings = bits.couplings;
        for (int k = couplings.start(bit), end = couplings.end(bit); k < end; k++) {
            int place = places[couplings.neighbour(k)];
            if (place >= 0 && place >> Short.SIZE != item && (short) place != position) {
                visitor.accept(place >> Short.SIZE, (short) place, bits.pairCost(bit, k));
            }
        }
        return couplings.degree(bit);
    }

    /** Returns the products of two items at each pair of positions, with NaN where a cell is missing. */
    double[][] ofItems(int item, int other) {
        double[][] slice = new double[positions][positions];
        for (int p = 0; p < positions; p++) {
            double[] line = slice[p];
            boolean present = has(item, p);
            Arrays.setAll(line, q -> present && has(other, q) ? 0 : Double.NaN);
            visit(item, p, (j, q, cost) -> line[q] += j == other ? cost : 0);
        }
        return slice;
    }

    /** Returns the products of each pair of items at two positions, with NaN where a cell is missing. */
    double[][] ofPositions(int position, int other) {
        double[][] slice = new double[items][items];
        for (int i = 0; i < items; i++) {
            double[] line = slice[i];
            boolean present = has(i, position);
            Arrays.setAll(line, j -> present && has(j, other) ? 0 : Double.NaN);
            visit(i, position, (j, q, cost) -> line[j] += q == other ? cost : 0);
        }
        return slice;
    }
}
