package dev.splitq.internal.penalty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a square that has no pivot, because the objective or lighter rows couple all its members. It fits couplings {@code
 * v[i] v[j]} by medians over a few heavy members, the anchors, and then looks for a unit that makes v whole.
 */
final class WeightedSquares implements SquareFinder {
    private static final int CANDIDATES = 16;
    private static final int ANCHORS = 7;
    private static final int LEAST_ANCHORS = 4;

    /** The objective's couplings have a mean as well as a spread, and the medians keep that mean. */
    private static final double SPREADS = 8;

    private static final double SINGLE_PRECISION = 0x1p-21;

    /** How far the anchors' couplings may typically lie from the fit. */
    private static final double MISFIT = 0.1;

    /** The share of all pairs that must fit as well. Other rows may lie over the rest. */
    private static final double LEAST_FITTING = 0.45;

    /** The share of all pairs whose coupling the objective may cancel. */
    private static final double MOST_MISSING = 0.05;

    /** Anchors that lie in the seed's rows alone are this nearly parallel to it, compared with the best. */
    private static final double DISALIGNMENT = 10;

    /** Cliques find smaller unweighted squares more surely. They miss large ones in which some couplings cancel. */
    private static final int LEAST_UNWEIGHTED = 16;

    private final Terms terms;
    private final Integers integers;
    private final double[] seedRow;

    WeightedSquares(Terms terms, Integers integers) {
        this.terms = terms;
        this.integers = integers;
        this.seedRow = new double[terms.size()];
    }

    @Override
    public @Nullable Square at(int seed, Effort effort) {
        if (terms.degree(seed) < LEAST_ANCHORS) {
            return null;
        }
        int[] anchors = anchors(seed, effort);
        double[] roots = anchors.length < LEAST_ANCHORS ? null : roots(anchors);
        if (roots == null) {
            return null;
        }
        int[] bits = IntStream.concat(
                        Arrays.stream(anchors), Arrays.stream(anchors, 0, 2).flatMap(this::neighbours))
                .sorted()
                .distinct()
                .toArray();
        double[] fit = new double[bits.length];
        double[] spreads = new double[bits.length];
        for (int m = 0; m < bits.length; m++) {
            double[] estimates = estimates(bits[m], anchors, roots);
            fit[m] = Estimates.median(estimates);
            spreads[m] = Estimates.deviation(estimates, fit[m]);
        }
        effort.spend((long) CANDIDATES * ANCHORS * bits.length);
        double largest = Arrays.stream(fit).map(Math::abs).max().orElseThrow();
        double error = SPREADS * Arrays.stream(spreads).average().orElseThrow() + SINGLE_PRECISION * largest;
        double unit = Estimates.commonUnit(fit, error, effort);
        if (unit == 0) {
            return null;
        }
        Square shape =
                Square.of(bits, Arrays.stream(fit).map(v -> Math.rint(v / unit)).toArray(), 0);
        boolean plausible = shape.size() >= (shape.isWeighted() ? LEAST_ANCHORS : LEAST_UNWEIGHTED)
                && Arrays.stream(anchors).allMatch(anchor -> shape.coefficientOf(anchor) != 0);
        return plausible ? weighed(shape, anchors) : null;
    }

    private IntStream neighbours(int bit) {
        return IntStream.range(0, terms.entries(bit))
                .filter(e -> terms.weight(bit, e) != 0)
                .map(e -> terms.neighbour(bit, e));
    }

    /** Of the seed's strongest neighbours, one from each integer, picks those whose couplings are most like its own. */
    private int[] anchors(int seed, Effort effort) {
        int[] neighbours = neighbours(seed).toArray();
        for (int e = 0; e < terms.entries(seed); e++) {
            seedRow[terms.neighbour(seed, e)] = terms.weight(seed, e);
        }
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(seed, 0)));
        int[] left = neighbours.clone();
        int count = left.length;
        while (count > 0 && candidates.size() <= CANDIDATES) {
            int taken = candidates.get(candidates.size() - 1).bit();
            int strongest = -1;
            int kept = 0;
            for (int k = 0; k < count; k++) {
                if (!integers.areTogether(taken, left[k])) {
                    left[kept++] = left[k];
                    strongest = strongest < 0 || Math.abs(seedRow[left[k]]) > Math.abs(seedRow[strongest])
                            ? left[k]
                            : strongest;
                }
            }
            count = kept;
            if (strongest >= 0) {
                candidates.add(new Candidate(strongest, disalignment(seed, strongest, neighbours)));
                effort.spend(2L * count + terms.entries(strongest));
            }
        }
        Arrays.stream(neighbours).forEach(bit -> seedRow[bit] = 0);
        candidates.sort(Comparator.comparingDouble(Candidate::disalignment));
        if (candidates.size() < LEAST_ANCHORS) {
            return new int[0];
        }
        double limit = DISALIGNMENT * candidates.get(LEAST_ANCHORS - 1).disalignment();
        return candidates.stream()
                .filter(candidate -> candidate.disalignment() <= limit)
                .limit(ANCHORS)
                .mapToInt(Candidate::bit)
                .toArray();
    }

    private record Candidate(int bit, double disalignment) {}

    /** Returns the squared sine of the angle between the couplings of the seed and of another bit. */
    private double disalignment(int seed, int other, int[] neighbours) {
        double own = 0;
        for (int bit : neighbours) {
            own += bit == other ? 0 : seedRow[bit] * seedRow[bit];
        }
        double product = 0;
        double theirs = 0;
        for (int e = 0; e < terms.entries(other); e++) {
            double weight = terms.neighbour(other, e) == seed ? 0 : terms.weight(other, e);
            product += weight * seedRow[terms.neighbour(other, e)];
            theirs += weight * weight;
        }
        return product == 0 ? 1 : Math.max(0, 1 - product * product / (own * theirs));
    }

    /** Returns v on the anchors, from {@code v[i]^2 = Q[i][j] Q[i][k] / Q[j][k]}, or null if the triangles disagree. */
    private double @Nullable [] roots(int[] anchors) {
        int count = anchors.length;
        double[] roots = new double[count];
        for (int i = 0; i < count; i++) {
            double[] squares = new double[(count - 1) * (count - 2) / 2];
            for (int j = 0, filled = 0; j < count; j++) {
                for (int k = 0; k < j && j != i; k++) {
                    if (k != i) {
                        double opposite = terms.between(anchors[j], anchors[k]);
                        double sides = terms.between(anchors[i], anchors[j]) * terms.between(anchors[i], anchors[k]);
                        squares[filled++] = opposite == 0 ? 0 : sides / opposite;
                    }
                }
            }
            double square = Estimates.median(squares);
            if (square <= 0 || Estimates.spread(squares, square) > MISFIT * square) {
                return null;
            }
            roots[i] = Math.copySign(Math.sqrt(square), i == 0 ? 1 : terms.between(anchors[0], anchors[i]));
        }
        return roots;
    }

    private double[] estimates(int bit, int[] anchors, double[] roots) {
        return IntStream.range(0, anchors.length)
                .filter(a -> anchors[a] != bit)
                .mapToDouble(a -> terms.between(anchors[a], bit) / roots[a])
                .toArray();
    }

    private @Nullable Square weighed(Square shape, int[] anchors) {
        double[] implied = Arrays.stream(anchors)
                .boxed()
                .flatMapToDouble(anchor -> Arrays.stream(shape.bits())
                        .filter(bit -> bit != anchor)
                        .mapToDouble(bit -> terms.between(anchor, bit)
                                / (2 * shape.coefficientOf(anchor) * shape.coefficientOf(bit))))
                .toArray();
        double weight = Estimates.typical(implied);
        double spread = Estimates.spread(implied, weight);
        if (weight <= 0 || spread > MISFIT * weight) {
            return null;
        }
        Square square = shape.withWeight(Precision.simplest(weight, spread));
        double[] overall = square.impliedWeights(terms);
        long missing = Arrays.stream(overall).filter(each -> each < weight / 2).count();
        boolean fits = Estimates.shareNear(overall, weight, MISFIT) >= LEAST_FITTING
                && missing <= MOST_MISSING * overall.length;
        return fits && square.isPresent(terms) ? square : null;
    }
}
