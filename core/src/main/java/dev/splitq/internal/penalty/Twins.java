package dev.splitq.internal.penalty;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Recognises twins: two coupled bits whose couplings to all third bits are proportional. The bits of one integer are
 * twins, and so are two members of a square that have no other couplings. Two random projections of each bit's couplings
 * rule out nearly every other pair in constant time.
 */
final class Twins {
    private static final double ARITHMETIC_ERROR = 1e-14;

    private final Terms terms;
    private final double[] firstProbe;
    private final double[] secondProbe;
    private final double[] firstProjection;
    private final double[] secondProjection;
    private final double[] projectionError;
    private final int[] projectedVersion;

    Twins(Terms terms) {
        int size = terms.size();
        SplittableRandom random = new SplittableRandom(size);
        this.terms = terms;
        firstProbe = random.doubles(size, -1, 1).toArray();
        secondProbe = random.doubles(size, -1, 1).toArray();
        firstProjection = new double[size];
        secondProjection = new double[size];
        projectionError = new double[size];
        projectedVersion = new int[size];
        Arrays.fill(projectedVersion, -1);
    }

    /** Returns about the ratio of a neighbour's couplings to a bit's, or 0 if the two are surely not twins. */
    double likelyRatio(int bit, int entry) {
        int other = terms.neighbour(bit, entry);
        double coupling = terms.weight(bit, entry);
        if (terms.degree(other) != terms.degree(bit) || coupling == 0 || terms.degree(bit) < 2) {
            return 0;
        }
        project(bit);
        project(other);
        double ownFirst = firstProjection[bit] - coupling * firstProbe[other];
        double ownSecond = secondProjection[bit] - coupling * secondProbe[other];
        double otherFirst = firstProjection[other] - coupling * firstProbe[bit];
        double otherSecond = secondProjection[other] - coupling * secondProbe[bit];
        double tolerance = projectionError[bit] * (Math.abs(otherFirst) + Math.abs(otherSecond))
                + projectionError[other] * (Math.abs(ownFirst) + Math.abs(ownSecond));
        if (Math.abs(ownFirst * otherSecond - ownSecond * otherFirst) > 2 * tolerance) {
            return 0;
        }
        return (ownFirst * otherFirst + ownSecond * otherSecond) / (ownFirst * ownFirst + ownSecond * ownSecond);
    }

    /** Returns the ratio of another bit's couplings to a bit's, or 0 if they are not twins. Linear in their entries. */
    double ratio(int bit, int other) {
        double ratio = 0;
        double relativeError = 0;
        int e = next(bit, 0, other);
        int f = next(other, 0, bit);
        while (e < terms.entries(bit) && f < terms.entries(other)) {
            if (terms.neighbour(bit, e) != terms.neighbour(other, f)) {
                return 0;
            }
            double here = terms.weight(other, f) / terms.weight(bit, e);
            double error = relativeError(bit, e) + relativeError(other, f);
            if (ratio != 0 && Math.abs(here - ratio) > 2 * (error + relativeError) * Math.abs(ratio)) {
                return 0;
            }
            if (ratio == 0 || error < relativeError) {
                ratio = here;
                relativeError = error;
            }
            e = next(bit, e + 1, other);
            f = next(other, f + 1, bit);
        }
        return e == terms.entries(bit) && f == terms.entries(other) ? ratio : 0;
    }

    private double relativeError(int bit, int entry) {
        return terms.error(bit, entry) / Math.abs(terms.weight(bit, entry)) + Math.ulp(1.0);
    }

    private int next(int bit, int from, int except) {
        int entry = from;
        while (entry < terms.entries(bit) && (terms.weight(bit, entry) == 0 || terms.neighbour(bit, entry) == except)) {
            entry++;
        }
        return entry;
    }

    private void project(int bit) {
        if (projectedVersion[bit] == terms.version(bit)) {
            return;
        }
        double first = 0;
        double second = 0;
        double error = 0;
        for (int e = 0; e < terms.entries(bit); e++) {
            double weight = terms.weight(bit, e);
            if (weight != 0) {
                first += weight * firstProbe[terms.neighbour(bit, e)];
                second += weight * secondProbe[terms.neighbour(bit, e)];
                error += terms.error(bit, e) + ARITHMETIC_ERROR * Math.abs(weight);
            }
        }
        firstProjection[bit] = first;
        secondProjection[bit] = second;
        projectionError[bit] = error;
        projectedVersion[bit] = terms.version(bit);
    }
}
