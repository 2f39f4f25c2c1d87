package dev.splitq.classical.internal.structured.search;

import dev.splitq.internal.structure.Bits;
import dev.splitq.model.Couplings;
import java.util.Arrays;

/**
 * The objective over some bits, in a search's own numbering. A bit's <em>field</em> is what it adds to the cost, given the
 * other bits that are set. Nothing changes the arrays once they are built.
 */
public final class Terms {
    /** A matrix is kept if it has at most this many cells for each entry, or is small anyway. */
    private static final int MOST_CELLS_PER_ENTRY = 8;

    private static final int SMALL_MATRIX = 512;

    /** Above this share of entries, adding a whole line of the matrix with vector instructions is faster. */
    private static final double DENSE_SHARE = 0.15;

    /** Says which products can never count, because rows keep their two bits from both being set. */
    public interface Exclusion {
        boolean excludes(int first, int second);
    }

    public final int size;
    public final double[] linear;
    public final int[] starts;

    /** Ascending for each bit. */
    public final int[] neighbours;

    public final double[] weights;

    private final double[][] matrix;
    private final boolean dense;

    /** Lays out the terms among some variables, where -1 stands for a bit that has none. */
    public Terms(Bits bits, int[] variables, Exclusion exclusion) {
        size = variables.length;
        linear = new double[size];
        starts = new int[size + 1];
        int[] local = new int[bits.size()];
        Arrays.fill(local, -1);
        for (int b = 0; b < size; b++) {
            if (variables[b] >= 0) {
                local[variables[b]] = b;
                linear[b] = bits.cost(variables[b]);
            }
        }
        visit(bits, variables, local, exclusion, (bit, other, weight) -> starts[other + 1]++);
        for (int b = 0; b < size; b++) {
            starts[b + 1] += starts[b];
        }
        int[] others = new int[starts[size]];
        double[] values = new double[starts[size]];
        int[] next = starts.clone();
        visit(bits, variables, local, exclusion, (bit, other, weight) -> {
            others[next[other]] = bit;
            values[next[other]++] = weight;
        });
        neighbours = others;
        weights = values;
        double cells = (double) size * size;
        dense = others.length > DENSE_SHARE * cells;
        boolean affordable = size <= SMALL_MATRIX || cells <= (double) MOST_CELLS_PER_ENTRY * others.length;
        matrix = new double[affordable && others.length > 0 ? size : 0][size];
        for (int b = 0; b < matrix.length; b++) {
            for (int k = starts[b]; k < starts[b + 1]; k++) {
                matrix[b][others[k]] = values[k];
            }
        }
    }

    private interface Visitor {
        void accept(int bit, int other, double weight);
    }

    private static void visit(Bits bits, int[] variables, int[] local, Exclusion exclusion, Visitor visitor) {
        Couplings couplings = bits.couplings;
        for (int b = 0; b < variables.length; b++) {
            int v = variables[b];
            for (int k = v < 0 ? 0 : couplings.start(v), end = v < 0 ? 0 : couplings.end(v); k < end; k++) {
                int other = local[couplings.neighbour(k)];
                if (other >= 0 && !exclusion.excludes(b, other)) {
                    visitor.accept(b, other, bits.pairCost(v, k));
                }
            }
        }
    }

    public boolean isLinear() {
        return neighbours.length == 0;
    }

    /** Returns the coefficient of two bits' product. */
    public double pair(int first, int second) {
        if (matrix.length > 0) {
            return matrix[first][second];
        }
        int entry = Arrays.binarySearch(neighbours, starts[first], starts[first + 1], second);
        return entry < 0 ? 0 : weights[entry];
    }

    /** Updates the fields for a bit that is set, with a sign of 1, or unset, with -1. Returns the work. */
    public int spread(int bit, double sign, double[] fields) {
        if (dense) {
            double[] line = matrix[bit];
            for (int b = 0; b < line.length; b++) {
                fields[b] += sign * line[b];
            }
            return 4 + size / 16;
        }
        for (int k = starts[bit], end = starts[bit + 1]; k < end; k++) {
            fields[neighbours[k]] += sign * weights[k];
        }
        return 2 + (starts[bit + 1] - starts[bit]) / 3;
    }
}
