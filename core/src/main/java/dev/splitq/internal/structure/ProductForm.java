package dev.splitq.internal.structure;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The products over a {@link Permutation} in the form of Koopmans and Beckmann. With item i at position p(i), they cost the
 * sum of {@code flow(i, j) * distance(p(i), p(j))} over all ordered pairs of different items. Only the product has a
 * meaningful scale and sign, and it agrees with each of the model's terms to five digits or more. Immutable.
 */
public final class ProductForm {
    /** A symmetric and an antisymmetric matrix. In the sum over ordered pairs, only like parts meet. */
    record Parts(Matrix even, Matrix odd) {
        double at(int a, int b) {
            return even.cells[a][b] + odd.cells[a][b];
        }

        boolean has(int a, int b) {
            return even.cells[a][b] != 0 || odd.cells[a][b] != 0;
        }

        int[] support(int a) {
            return IntStream.range(0, even.cells.length).filter(b -> has(a, b)).toArray();
        }
    }

    /** A square matrix with a zero diagonal. */
    static final class Matrix {
        final double[][] cells;

        Matrix(int size) {
            cells = new double[size][size];
        }

        double largest() {
            double largest = 0;
            for (double[] line : cells) {
                for (double cell : line) {
                    largest = Math.max(largest, Math.abs(cell));
                }
            }
            return largest;
        }

        Matrix reordered(int[] order) {
            Matrix sorted = new Matrix(order.length);
            for (int a = 0; a < order.length; a++) {
                double[] line = cells[order[a]];
                Arrays.setAll(sorted.cells[a], b -> line[order[b]]);
            }
            return sorted;
        }
    }

    final Parts flows;
    final Parts distances;
    private final boolean symmetric;

    ProductForm(Parts flows, Parts distances) {
        this.flows = flows;
        this.distances = distances;
        symmetric = flows.odd.largest() == 0;
    }

    public double flow(int item, int other) {
        return flows.at(item, other);
    }

    public double distance(int position, int other) {
        return distances.at(position, other);
    }

    /** Returns whether both matrices are symmetric. They are, if either of the user's was. */
    public boolean isSymmetric() {
        return symmetric;
    }

    /** Returns the cost of two items at two positions. */
    public double pairCost(int item, int position, int otherItem, int otherPosition) {
        return 2
                * (flows.even.cells[item][otherItem] * distances.even.cells[position][otherPosition]
                        + flows.odd.cells[item][otherItem] * distances.odd.cells[position][otherPosition]);
    }

    ProductForm transposed() {
        return new ProductForm(distances, flows);
    }

    ProductForm reordered(int[] positions) {
        return new ProductForm(
                flows, new Parts(distances.even.reordered(positions), distances.odd.reordered(positions)));
    }
}
