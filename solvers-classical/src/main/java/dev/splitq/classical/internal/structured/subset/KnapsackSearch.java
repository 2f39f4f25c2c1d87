package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Kernels;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Prices;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Capacity;
import dev.splitq.internal.structure.Cardinality;
import dev.splitq.internal.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A linear or quadratic objective under a few upper limits on weighted sums: the multidimensional and the quadratic knapsack.
 * Weights are kept as a matrix, in units of each row's mean.
 */
public final class KnapsackSearch implements Search {
    private static final int MOST_ROWS = 100;

    /** The search moves one small core at a time, which does too little in a larger model. */
    private static final int MOST_ITEMS = 10_000;

    private static final int MOST_CELLS_PER_WEIGHT = 4;
    private static final int PRICING_STEPS = 600;

    /** Loads within this of a limit keep it. The model has the last word. */
    private static final double ROUNDING = 1e-9;

    final Subsets subsets;

    /** By row and item. */
    final double[][] weights;

    final double[] limits;

    /** The rows' prices in the linear relaxation, and the items' costs at those prices. They ignore products. */
    final double[] prices;

    final double[] reducedCosts;

    /** The root of the mean, over the items, of the sum of their squared products. */
    final double fieldNoise;

    private KnapsackSearch(Structure structure, Subsets subsets, int rows, Meter meter) {
        this.subsets = subsets;
        weights = new double[rows][subsets.size];
        limits = new double[rows];
        int row = 0;
        for (Capacity capacity : structure.capacities()) {
            fill(row++, capacity.variables(), capacity::weight, capacity.upper());
        }
        for (Cardinality cardinality : structure.cardinalities()) {
            fill(row++, cardinality.variables(), k -> 1, cardinality.max());
        }
        reducedCosts = new double[subsets.size];
        double typical =
                Arrays.stream(subsets.terms.linear).map(Math::abs).average().orElseThrow();
        prices = Prices.of(this::overloads, rows, typical / rows, subsets.terms.isLinear() ? PRICING_STEPS : 0, meter);
        overloads(prices, new double[rows]);
        fieldNoise = Math.sqrt(Arrays.stream(subsets.terms.weights)
                        .map(weight -> weight * weight)
                        .sum()
                / subsets.size);
    }

    /** Lays out a structure of capacities and cardinalities, unless one has a lower limit or they are many or sparse. */
    public static Optional<Search> of(Structure structure, Bits bits, Meter meter) {
        int[] items = Subsets.allBits(bits);
        int rows = structure.capacities().size() + structure.cardinalities().size();
        long entries = structure.capacities().stream().mapToLong(Capacity::size).sum()
                + structure.cardinalities().stream()
                        .mapToLong(Cardinality::size)
                        .sum();
        boolean suits = rows <= MOST_ROWS
                && items.length <= MOST_ITEMS
                && (long) rows * items.length <= MOST_CELLS_PER_WEIGHT * entries
                && structure.capacities().stream().allMatch(row -> row.lower() == 0 && row.upper() >= 0)
                && structure.cardinalities().stream().allMatch(row -> row.min() == 0 && row.max() >= 0);
        return suits
                ? Optional.of(new KnapsackSearch(structure, new Subsets(bits, items), rows, meter))
                : Optional.empty();
    }

    private void fill(int row, int[] variables, IntToDoubleFunction weight, double limit) {
        double unit = 0;
        for (int k = 0; k < variables.length; k++) {
            unit += weight.applyAsDouble(k) / variables.length;
        }
        for (int k = 0; k < variables.length; k++) {
            weights[row][subsets.itemOf(variables[k])] = weight.applyAsDouble(k) / unit;
        }
        limits[row] = limit / unit + ROUNDING;
    }

    private long overloads(double[] at, double[] into) {
        System.arraycopy(subsets.terms.linear, 0, reducedCosts, 0, subsets.size);
        for (int r = 0; r < limits.length; r++) {
            for (int i = 0; i < reducedCosts.length; i++) {
                reducedCosts[i] += at[r] * weights[r][i];
            }
        }
        for (int r = 0; r < limits.length; r++) {
            double load = 0;
            for (int i = 0; i < reducedCosts.length; i++) {
                load += reducedCosts[i] < 0 ? weights[r][i] : 0;
            }
            into[r] = load - limits[r];
        }
        return (long) limits.length * subsets.size;
    }

    /** Stores what a state leaves of each row's limit. */
    void measureRooms(int[] state, double[] rooms) {
        System.arraycopy(limits, 0, rooms, 0, rooms.length);
        for (int i = 0; i < state.length; i++) {
            load(i, state[i], rooms);
        }
    }

    /** Updates the rooms for an item that is added, with a sign of 1, or dropped, with -1. */
    void load(int item, int sign, double[] rooms) {
        for (int r = 0; r < rooms.length; r++) {
            rooms[r] -= sign * weights[r][item];
        }
    }

    static boolean fits(double[] rooms) {
        for (double room : rooms) {
            if (room < 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        Walker walker = subsets.terms.isLinear()
                ? new KnapsackTabu(this, Kernels.forWork(call.work()), call)
                : new KnapsackAnnealer(this, call);
        return Memetic.run(walker, subsets.read(start), call).stream()
                .map(subsets::setVariables)
                .toList();
    }
}
