package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.structure.Permutation;
import dev.splitq.internal.structure.Tour;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A tour as a ring of places. A path becomes a ring through one more place, the depot, which joins its two ends. */
final class TourSearch implements Search {
    private static final int NEIGHBOURS = 10;

    final double[][] distances;
    final boolean symmetric;

    /** The likeliest successors of each place, nearest first. */
    final int[][] neighbours;

    private final Permutation permutation;

    TourSearch(Permutation permutation, Tour tour, Meter meter) {
        this.permutation = permutation;
        int items = permutation.items();
        int size = tour.isClosed() ? items : items + 1;
        distances = new double[size][size];
        for (int i = 0; i < items; i++) {
            for (int j = 0; j < items; j++) {
                distances[i][j] = tour.distance(i, j);
            }
            if (!tour.isClosed()) {
                distances[items][i] = tour.firstCost(i);
                distances[i][items] = tour.lastCost(i);
            }
        }
        symmetric =
                tour.isSymmetric() && IntStream.range(0, items).allMatch(i -> tour.firstCost(i) == tour.lastCost(i));
        if (!symmetric) {
            addPrices(meter);
        }
        neighbours = new int[size][];
        Arrays.setAll(
                neighbours,
                i -> IntStream.range(0, size)
                        .filter(j -> j != i)
                        .boxed()
                        .sorted(Comparator.comparingDouble(j -> distances[i][j]))
                        .limit(NEIGHBOURS)
                        .mapToInt(j -> j)
                        .toArray());
    }

    /**
     * Every tour enters each place once, so a price on that changes no comparison. With the prices of the cheapest way to give each place a successor, the nearest neighbours are those that good tours use.
     */
    private void addPrices(Meter meter) {
        double span = Arrays.stream(distances)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        for (int i = 0; i < distances.length; i++) {
            distances[i][i] = 4 * span;
        }
        double[] prices = new Matching(distances, meter).prices;
        for (double[] line : distances) {
            Arrays.setAll(line, j -> line[j] + prices[j]);
        }
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        int[] placement = Placements.read(permutation, start);
        int[] order = new int[distances.length];
        Arrays.fill(order, placement.length);
        for (int i = 0; i < placement.length; i++) {
            order[placement[i]] = i;
        }
        return Memetic.run(new TourWalker(this, call), order, call).stream()
                .map(this::variables)
                .toList();
    }

    /** Starts after the last place, which is the depot of a path, and makes equal rings look alike. */
    private int[] variables(int[] order) {
        int size = order.length;
        int last = IntStream.range(0, size)
                .filter(t -> order[t] == size - 1)
                .findAny()
                .orElseThrow();
        return IntStream.range(0, permutation.items())
                .map(t -> permutation.variable(order[(last + 1 + t) % size], t))
                .toArray();
    }
}
