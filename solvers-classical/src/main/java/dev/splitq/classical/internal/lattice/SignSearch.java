package dev.splitq.classical.internal.lattice;

import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Looks for signs that some heavy rows map to about zero. They are the shortest vectors of the lattice of whole vectors
 * of one parity, extended by their images (Coster et al.; Wassermann). Pruned enumerations of one reduced basis after
 * another find them (Gama, Nguyen and Regev). It proves nothing by failing.
 */
final class SignSearch {
    /** Beyond this many signs the enumeration takes too long. */
    static final int MOST_SIGNS = 80;

    private static final int BLOCK_SIZE = 20;
    private static final int TOURS = 4;
    private static final double LEEWAY = 0.05;

    /** A vector is long if it takes more than this share of the squared radius. */
    private static final double LONG_SHARE = 0.15;

    /** A basis of up to this many vectors is searched in full, once. */
    private static final int UNPRUNED = 24;

    private SignSearch() {}

    /**
     * Shows sign vectors, the last of whose signs is +1, to a visitor until it returns true or the stretch is over.
     *
     * @param room how large the squared image may be
     */
    static void run(
            double[][] rows,
            double room,
            Predicate<byte[]> visitor,
            SplittableRandom random,
            Meter meter,
            Meter.Stretch stretch) {
        int size = rows[0].length;
        double radius = size + room;
        Basis basis = new Basis(generators(rows, size), meter, stretch);
        while (basis.reduce(BLOCK_SIZE, TOURS)) {
            int rank = size;
            while (rank > 0 && basis.norms[rank - 1] > radius) {
                rank--;
            }
            // Pruning would rule out a last vector that is long, so each such one gets a search of its own.
            boolean isLong = true;
            for (int top = rank; top > 0 && isLong; top--) {
                int end = top;
                double share = basis.norms[end - 1] / radius;
                isLong = share > LONG_SHARE;
                Enumeration enumeration = new Enumeration(basis, 0, end, meter, stretch);
                if (enumeration.search(
                        radius,
                        end <= UNPRUNED ? 1 : isLong ? share : LEEWAY,
                        isLong,
                        found -> offer(basis.combine(found, 0, end), size, visitor))) {
                    return;
                }
            }
            if (rank <= UNPRUNED) {
                return;
            }
            basis.shuffle(rank, random);
        }
    }

    private static double[][] generators(double[][] rows, int size) {
        double[][] vectors = new double[size][size + rows.length];
        for (int i = 0; i + 1 < size; i++) {
            vectors[i][i] = 2;
        }
        Arrays.fill(vectors[size - 1], 0, size, 1);
        for (double[] vector : vectors) {
            for (int r = 0; r < rows.length; r++) {
                vector[size + r] = Basis.dot(rows[r], vector, size);
            }
        }
        return vectors;
    }

    private static boolean offer(double[] vector, int size, Predicate<byte[]> visitor) {
        byte[] signs = new byte[size];
        for (int i = 0; i < size; i++) {
            if (Math.abs(vector[i]) != 1) {
                return false;
            }
            signs[i] = (byte) (vector[i] * vector[size - 1]);
        }
        return visitor.test(signs);
    }
}
