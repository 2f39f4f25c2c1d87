package dev.splitq.classical.internal.lattice;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Searches a small dense Ising model whose energy is, but for a constant, the sum of a few squares: least squares with
 * more unknowns than equations, number partitioning, or a Wishart glass. Spins hide the diagonal of such a matrix. The
 * dual of the semidefinite relaxation restores it, by Wang, Chang and Kolter's mixing method, and a pivoted Cholesky
 * factorisation then gives the rows for a {@link SignSearch}. Recognising a model takes O(n^3) time.
 */
public final class LowRank {
    /** Smaller models are solved exactly. */
    private static final int FEWEST_SPINS = 30;

    private static final int MIXING_SWEEPS = 200;
    private static final int MIXING_RANK = 12;

    /** A pivot below this share of the first is noise. */
    private static final double NOISE = 1e-3;

    /** Scaled rows stay below this length, so that squared lengths keep their last digits. */
    private static final double LONGEST_ROW = 1e5;

    /** Rows that hold this many bits for each spin single a state out, and more only slow the reduction down. */
    private static final double BITS_PER_SPIN = 2;

    /** How large a state's squared image may be. */
    private static final double ROOM = 2;

    /** A search needs about this much work. A call that has less makes one only that share of the time. */
    private static final double USUAL_WORK = 5e7;

    private LowRank() {}

    /** Returns a state that zeroes the squares, if the model is of this kind and one turns up within the work, on average. */
    public static Optional<byte[]> solve(Ising ising, double work, SplittableRandom random, Meter meter) {
        int size = ising.size() + 1;
        if (size < FEWEST_SPINS
                || size > SignSearch.MOST_SIGNS
                || 4L * ising.couplings().pairCount() < (long) size * size
                || random.nextDouble() * USUAL_WORK > work) {
            return Optional.empty();
        }
        double[][] matrix = matrix(ising);
        restoreDiagonal(matrix, random);
        double[][] rows = factor(matrix);
        if (rows.length == 0 || 2 * rows.length > size) {
            return Optional.empty();
        }
        double logLength = Arrays.stream(rows)
                .mapToDouble(row -> Math.log(Basis.dot(row, row, size)) / 2)
                .average()
                .orElseThrow();
        double noise = Math.sqrt(Arrays.stream(matrix)
                .mapToDouble(row -> Basis.dot(row, row, size))
                .sum());
        double length = Math.min(LONGEST_ROW, Math.pow(2, BITS_PER_SPIN * size / rows.length) * size);
        double scale = Math.min(length / Math.exp(logLength), 1 / Math.sqrt(noise));
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, i -> scale * row[i]));
        List<byte[]> found = new ArrayList<>();
        SignSearch.run(
                rows,
                ROOM,
                signs -> found.add(Arrays.copyOf(signs, ising.size())),
                random,
                meter,
                meter.stretch(Math.max(work, USUAL_WORK)));
        return found.stream().findFirst();
    }

    /** The fields couple to a last spin. */
    private static double[][] matrix(Ising ising) {
        int last = ising.size();
        double[][] matrix = new double[last + 1][last + 1];
        Couplings couplings = ising.couplings();
        for (int i = 0; i < last; i++) {
            matrix[i][last] = ising.field(i);
            matrix[last][i] = ising.field(i);
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                matrix[i][couplings.neighbour(k)] = couplings.weight(k);
            }
        }
        return matrix;
    }

    /** Turns each spin's unit vector against its field until they settle. The fields' lengths are the dual solution. */
    private static void restoreDiagonal(double[][] matrix, SplittableRandom random) {
        double[][] units = new double[matrix.length][MIXING_RANK];
        Arrays.stream(units).forEach(unit -> Arrays.setAll(unit, k -> random.nextDouble(-1, 1)));
        double[] lengths = new double[matrix.length];
        double[] field = new double[MIXING_RANK];
        for (int sweep = 0; sweep < MIXING_SWEEPS; sweep++) {
            for (int i = 0; i < matrix.length; i++) {
                Arrays.fill(field, 0);
                for (int j = 0; j < matrix.length; j++) {
                    Basis.add(field, matrix[i][j], units[j]);
                }
                lengths[i] = Math.sqrt(Basis.dot(field, field, MIXING_RANK));
                for (int k = 0; k < MIXING_RANK && lengths[i] > 0; k++) {
                    units[i][k] = -field[k] / lengths[i];
                }
            }
        }
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] = lengths[i];
        }
    }

    /** Returns rows whose squares add up to the matrix but for noise, and leaves that noise in it. */
    private static double[][] factor(double[][] matrix) {
        List<double[]> rows = new ArrayList<>();
        double floor = NOISE * matrix[pivot(matrix)][pivot(matrix)];
        for (int p = pivot(matrix); matrix[p][p] > floor; p = pivot(matrix)) {
            double root = Math.sqrt(matrix[p][p]);
            double[] row = Arrays.stream(matrix[p]).map(entry -> entry / root).toArray();
            for (int i = 0; i < matrix.length; i++) {
                Basis.add(matrix[i], -row[i], row);
            }
            rows.add(row);
        }
        return rows.toArray(double[][]::new);
    }

    private static int pivot(double[][] matrix) {
        int pivot = 0;
        for (int i = 1; i < matrix.length; i++) {
            pivot = matrix[i][i] > matrix[pivot][pivot] ? i : pivot;
        }
        return pivot;
    }
}
