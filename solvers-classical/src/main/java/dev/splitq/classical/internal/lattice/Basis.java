package dev.splitq.classical.internal.lattice;

import dev.splitq.internal.evaluator.Meter;
import java.util.SplittableRandom;

/**
 * A lattice basis with its Gram-Schmidt coefficients, reduced in floating point by Schnorr and Euchner's LLL and BKZ.
 * Rounding can only make it less well reduced, since every change is unimodular. An LLL step takes O(rank^2) time.
 */
final class Basis {
    /** A vector moves forward if it is shorter than this share of the one before. */
    private static final double LOVASZ = 0.99;

    /** A little over a half, so that rounding cannot make size reduction cycle. */
    private static final double REDUCED = 0.51;

    final double[][] vectors;
    /** The coefficient of each vector along each earlier orthogonalised one. */
    final double[][] mu;
    /** The squared length of each orthogonalised vector. */
    final double[] norms;

    private final Meter meter;
    private final Meter.Stretch stretch;

    /** Adopts independent vectors, and will work on them until a stretch is over. */
    Basis(double[][] vectors, Meter meter, Meter.Stretch stretch) {
        this.vectors = vectors;
        this.meter = meter;
        this.stretch = stretch;
        mu = new double[vectors.length][vectors.length];
        norms = new double[vectors.length];
    }

    /** Runs LLL and then some tours of BKZ, and returns false if the work ran out. */
    boolean reduce(int blockSize, int tours) {
        boolean changed = reduceBetween(0, vectors.length);
        for (int tour = 0; tour < tours && changed; tour++) {
            changed = false;
            for (int first = 0; first + 1 < vectors.length; first++) {
                int end = Math.min(vectors.length, first + blockSize);
                boolean inserted = insertShortest(first, end);
                changed |= inserted;
                if (!reduceBetween(inserted ? first : end - 1, Math.min(vectors.length, end + 1))) {
                    return false;
                }
            }
        }
        return !stretch.isOver();
    }

    /** Mixes the first {@code count} vectors, so that the next reduction ends in another basis. */
    void shuffle(int count, SplittableRandom random) {
        for (int k = 0; k < count; k++) {
            moveForward(k, random.nextInt(k + 1));
        }
        for (int k = 0; k + 1 < count; k++) {
            add(vectors[k], random.nextBoolean() ? 1 : -1, vectors[random.nextInt(k + 1, count)]);
        }
    }

    /** Returns the combination of the vectors from {@code first} on. */
    double[] combine(double[] coefficients, int first, int end) {
        double[] sum = new double[vectors[0].length];
        for (int k = first; k < end; k++) {
            add(sum, coefficients[k], vectors[k]);
        }
        meter.add((long) sum.length * (end - first) / 4);
        return sum;
    }

    /** Puts the shortest projected vector of a block first, if it can replace the last vector that it uses. */
    private boolean insertShortest(int first, int end) {
        Enumeration enumeration = new Enumeration(this, first, end, meter, stretch);
        double[] shortest = enumeration.shortest(LOVASZ * norms[first]);
        int last = end - 1;
        while (last > first && shortest[last] == 0) {
            last--;
        }
        if (last == first || Math.abs(shortest[last]) != 1) {
            return false;
        }
        vectors[last] = combine(shortest, first, end);
        moveForward(last, first);
        return true;
    }

    private boolean reduceBetween(int first, int end) {
        for (int k = first; k < end; ) {
            if (stretch.isOver()) {
                return false;
            }
            orthogonalise(k);
            if (shorten(k)) {
                continue;
            }
            if (k > 0 && norms[k] < (LOVASZ - mu[k][k - 1] * mu[k][k - 1]) * norms[k - 1]) {
                moveForward(k, k - 1);
                k--;
            } else {
                k++;
            }
        }
        return true;
    }

    private void orthogonalise(int k) {
        double[] own = mu[k];
        double rest = dot(vectors[k], vectors[k], vectors[k].length);
        // Until the end, the row holds its coefficients times the norms.
        for (int j = 0; j < k; j++) {
            own[j] = dot(vectors[k], vectors[j], vectors[k].length) - dot(mu[j], own, j);
        }
        for (int j = 0; j < k; j++) {
            rest -= own[j] * own[j] / norms[j];
            own[j] /= norms[j];
        }
        norms[k] = rest;
        meter.add(1 + (long) k * (vectors[k].length + k / 2) / 4);
    }

    /** Size-reduces a vector, and returns whether it changed. */
    private boolean shorten(int k) {
        boolean changed = false;
        for (int j = k - 1; j >= 0; j--) {
            if (Math.abs(mu[k][j]) > REDUCED) {
                double times = -Math.rint(mu[k][j]);
                add(vectors[k], times, vectors[j]);
                for (int i = 0; i < j; i++) {
                    mu[k][i] += times * mu[j][i];
                }
                changed = true;
            }
        }
        return changed;
    }

    private void moveForward(int from, int to) {
        double[] moved = vectors[from];
        System.arraycopy(vectors, to, vectors, to + 1, from - to);
        vectors[to] = moved;
    }

    static void add(double[] sum, double times, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += times * vector[i];
        }
    }

    static double dot(double[] first, double[] second, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
