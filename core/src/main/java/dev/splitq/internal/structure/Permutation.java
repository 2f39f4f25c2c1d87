package dev.splitq.internal.structure;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of bits that gives each item exactly one position, and each position at most one item. Positions stay empty
 * only where they outnumber the items. Costs are to be minimised, whatever the model's sense. Immutable.
 */
public final class Permutation {
    private final int[][] cells;
    private final double[][] costs;
    private final @Nullable ProductForm product;
    private final @Nullable Tour tour;

    private Permutation(int[][] cells, double[][] costs, @Nullable ProductForm product, @Nullable Tour tour) {
        this.cells = cells;
        this.costs = costs;
        this.product = product;
        this.tour = tour;
    }

    /**
     * Finds the form of the objective over a matrix. A tour's matrix is turned and sorted into its order of travel.
     *
     * @param places scratch space of -1 for each variable, which is left so
     */
    static Permutation of(int[][] cells, Bits bits, int[] places, Meter meter) {
        ProductForm product = Factoring.of(cells, bits, places, meter);
        if (product == null) {
            return new Permutation(cells, costs(cells, bits), null, null);
        }
        if (cells.length == cells[0].length) {
            Permutation tour = asTour(cells, product, bits);
            tour = tour != null ? tour : asTour(transposed(cells), product.transposed(), bits);
            if (tour != null) {
                return tour;
            }
        }
        return new Permutation(cells, costs(cells, bits), product, null);
    }

    private static @Nullable Permutation asTour(int[][] cells, ProductForm product, Bits bits) {
        int[] order = Tour.orderOfTravel(product);
        if (order.length == 0) {
            return null;
        }
        int[][] sorted = new int[cells.length][];
        Arrays.setAll(sorted, i -> Arrays.stream(order).map(p -> cells[i][p]).toArray());
        ProductForm along = product.reordered(order);
        double[][] costs = costs(sorted, bits);
        return new Permutation(sorted, costs, along, new Tour(along, sorted, costs));
    }

    private static int[][] transposed(int[][] square) {
        int[][] turned = new int[square.length][];
        Arrays.setAll(
                turned, p -> Arrays.stream(square).mapToInt(line -> line[p]).toArray());
        return turned;
    }

    private static double[][] costs(int[][] cells, Bits bits) {
        double[][] costs = new double[cells.length][cells[0].length];
        for (int i = 0; i < cells.length; i++) {
            for (int p = 0; p < cells[i].length; p++) {
                costs[i][p] = cells[i][p] < 0 ? 0 : bits.cost(cells[i][p]);
            }
        }
        return costs;
    }

    public int items() {
        return cells.length;
    }

    public int positions() {
        return cells[0].length;
    }

    /** Returns the model's index of the bit that puts an item at a position, or -1 if the item may not go there. */
    public int variable(int item, int position) {
        return cells[item][position];
    }

    /** Returns the model's indices of all the bits, item by item. */
    public int[] variables() {
        return Arrays.stream(cells)
                .flatMapToInt(Arrays::stream)
                .filter(v -> v >= 0)
                .toArray();
    }

    /** Returns the cost of putting an item at a position, apart from its products with other free variables. */
    public double cost(int item, int position) {
        return costs[item][position];
    }

    /** Returns the products among these bits as flows times distances, if there are any and they have that form. */
    public Optional<ProductForm> product() {
        return Optional.ofNullable(product);
    }

    /** Returns the tour, if only items at consecutive positions interact. Positions are then in the order of travel. */
    public Optional<Tour> tour() {
        return Optional.ofNullable(tour);
    }

    /** Returns the item at each position in a solution of the analysed model, or -1 where there is none. */
    public int[] order(Model model, double[] values) {
        int[] order = new int[positions()];
        Arrays.fill(order, -1);
        for (int i = 0; i < items(); i++) {
            for (int p = 0; p < order.length; p++) {
                int bit = cells[i][p];
                order[p] = bit >= 0 && values[bit] == model.upper(bit) ? i : order[p];
            }
        }
        return order;
    }
}
