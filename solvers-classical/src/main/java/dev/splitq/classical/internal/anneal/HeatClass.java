package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Spins that anneal at one multiple of the schedule's temperature. At a common temperature a graph's hubs freeze first, in
 * an arrangement that the other spins can no longer change. So where degrees vary widely, a higher degree runs hotter.
 */
@SuppressWarnings("ArrayRecordComponent")
record HeatClass(int[] spins, double heat) {
    /** Below this size, preparing a table of thresholds for each class costs more than it gains. */
    private static final int SMALLEST_MODEL = 500;

    /** The standard deviation of the degrees, as a share of their mean, from which they count as varying widely. */
    private static final double WIDE_SPREAD = 0.75;

    /** Each doubling of the degree is a class, and this much hotter than the last. */
    private static final double HEAT_PER_DOUBLING = 1.6;

    private static final int COLDEST = -1;
    private static final int HOTTEST = 5;

    /** Returns classes that hold every spin once. */
    static List<HeatClass> of(Couplings couplings) {
        int size = couplings.size();
        if (size < SMALLEST_MODEL) {
            return allAlike(size);
        }
        // An uncoupled spin must not make its model look uneven.
        int[] degrees = IntStream.range(0, size)
                .map(i -> Math.max(1, couplings.degree(i)))
                .toArray();
        double mean = IntStream.of(degrees).average().orElseThrow();
        double squares = 0;
        for (int degree : degrees) {
            squares += (degree - mean) * (degree - mean);
        }
        if (Math.sqrt(squares / size) <= WIDE_SPREAD * mean) {
            return allAlike(size);
        }
        return IntStream.rangeClosed(COLDEST, HOTTEST)
                .mapToObj(rank -> new HeatClass(
                        IntStream.range(0, size)
                                .filter(i -> doublings(degrees[i] / mean) == rank)
                                .toArray(),
                        StrictMath.pow(HEAT_PER_DOUBLING, rank)))
                .filter(members -> members.spins().length > 0)
                .toList();
    }

    private static List<HeatClass> allAlike(int size) {
        return List.of(new HeatClass(IntStream.range(0, size).toArray(), 1));
    }

    /** Returns the binary logarithm of a ratio, rounded to the nearest class. */
    private static int doublings(double ratio) {
        return Math.max(COLDEST, Math.min(HOTTEST, Math.getExponent(ratio * Math.sqrt(2))));
    }
}
