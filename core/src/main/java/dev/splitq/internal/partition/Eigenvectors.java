package dev.splitq.internal.partition;

import dev.splitq.model.Couplings;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The leading eigenvectors of a graph's normalised adjacency {@code D^-1/2 W D^-1/2}, which are the lowest of its
 * normalised Laplacian.
 *
 * <p>This is Chebyshev-filtered subspace iteration: a polynomial in the sparse matrix damps the unwanted part of the
 * spectrum, and ojAlgo solves the small dense problem on what remains. Working on a block of vectors, it finds repeated
 * eigenvalues, which lattices and disconnected graphs have. A round takes O(d m k + n k^2) time for n nodes, m edges, k
 * vectors and a polynomial of degree d.
 */
final class Eigenvectors {
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_DEGREE = 40;

    /** The logarithm of how far a filter may stretch one direction beyond another before digits are lost. */
    private static final double MOST_STRETCH = 10;

    @SuppressWarnings("ArrayRecordComponent")
    private record Spectrum(double[] values, double[][] vectors) {}

    private final Couplings graph;
    private final double[] entries;
    private final int width;

    /** The vectors side by side, one row for each node. */
    private double[][] block;

    private double[][] spare;
    private double[] values = new double[0];

    /** Computes at least {@code count} vectors of a graph with positive weights. */
    Eigenvectors(Couplings graph, int count, SplittableRandom random, Deadline deadline) {
        if (System.getProperty("shut.up.ojAlgo") == null) {
            System.setProperty("shut.up.ojAlgo", "true"); // Or it prints a notice on standard output.
        }
        this.graph = graph;
        int size = graph.size();
        width = Math.min(size, count + 3 + count / 6);
        entries = normalised(graph);
        block = new double[size][width];
        spare = new double[size][width];
        for (double[] row : block) {
            Arrays.setAll(row, j -> random.nextDouble() - 0.5);
        }
        rotate();
        for (int round = 0; round < MOST_ROUNDS && width < size && !deadline.expired(); round++) {
            double before = values[count - 1];
            filter(Math.max(-0.9, Math.min(values[width - 1], 1 - 1e-9)), deadline);
            rotate();
            if (values[count - 1] - before <= 1e-3 * (1 - before)) {
                break;
            }
        }
    }

    /** Returns an eigenvalue. They descend from 1. */
    double value(int index) {
        return values[index];
    }

    /** Returns a node's entries in the first {@code count} vectors, scaled to length 1 as Ng, Jordan and Weiss do. */
    double[] direction(int node, int count) {
        double[] row = Arrays.copyOf(block[node], count);
        double length = Math.sqrt(Arrays.stream(row).map(x -> x * x).sum());
        Arrays.setAll(row, j -> length > 0 ? row[j] / length : 0);
        return row;
    }

    private static double[] normalised(Couplings graph) {
        double[] roots = new double[graph.size()];
        Arrays.setAll(
                roots,
                i -> Math.sqrt(IntStream.range(graph.start(i), graph.end(i))
                        .mapToDouble(graph::weight)
                        .sum()));
        double[] entries = new double[2 * graph.pairCount()];
        for (int i = 0; i < roots.length; i++) {
            for (int k = graph.start(i); k < graph.end(i); k++) {
                entries[k] = graph.weight(k) / roots[i] / roots[graph.neighbour(k)];
            }
        }
        return entries;
    }

    /** Applies the Chebyshev polynomial that stays small from -1 to {@code edge} and grows fastest above it. */
    private void filter(double edge, Deadline deadline) {
        double centre = (edge - 1) / 2;
        double radius = (edge + 1) / 2;
        double top = (1 - centre) / radius;
        double degree = Math.min(MOST_DEGREE, MOST_STRETCH / Math.log(top + Math.sqrt(top * top - 1)));
        for (int d = 0; d < degree && !deadline.expired(); d++) {
            multiply(centre, (d == 0 ? 1 : 2) / radius, d == 0 ? 0 : -1);
            swap();
        }
    }

    /** Sets {@code spare = factor * (A - shift) * block + keep * spare}. */
    private void multiply(double shift, double factor, double keep) {
        for (int i = 0; i < block.length; i++) {
            double[] out = spare[i];
            for (int j = 0; j < out.length; j++) {
                out[j] *= keep;
            }
            addScaled(out, -shift * factor, block[i]);
            for (int k = graph.start(i), end = graph.end(i); k < end; k++) {
                addScaled(out, factor * entries[k], block[graph.neighbour(k)]);
            }
        }
    }

    /** The Rayleigh-Ritz step: replaces the block by the best orthonormal eigenvectors within its span. */
    private void rotate() {
        Spectrum gram = decompose(inner(block, block));
        double[][] whitening = gram.vectors();
        for (double[] row : whitening) {
            Arrays.setAll(row, j -> row[j] / Math.sqrt(Math.max(gram.values()[j], 1e-14 * gram.values()[0])));
        }
        multiply(0, 1, 0);
        double[][] half = times(inner(block, spare), whitening, new double[width][width]);
        Spectrum ritz = decompose(inner(whitening, half));
        values = ritz.values();
        times(block, times(whitening, ritz.vectors(), half), spare);
        swap();
    }

    private void swap() {
        double[][] other = block;
        block = spare;
        spare = other;
    }

    /** Returns the transpose of one matrix times another. */
    private double[][] inner(double[][] left, double[][] right) {
        double[][] product = new double[width][width];
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < width; j++) {
                addScaled(product[j], left[i][j], right[i]);
            }
        }
        return product;
    }

    private double[][] times(double[][] left, double[][] right, double[][] product) {
        for (int i = 0; i < left.length; i++) {
            Arrays.fill(product[i], 0);
            for (int j = 0; j < width; j++) {
                addScaled(product[i], left[i][j], right[j]);
            }
        }
        return product;
    }

    private static void addScaled(double[] sum, double factor, double[] row) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * row[j];
        }
    }

    /** Returns a symmetric matrix's eigenvalues in descending order, with its eigenvectors as columns. */
    private Spectrum decompose(double[][] symmetric) {
        R064Store matrix = R064Store.FACTORY.make(width, width);
        for (int i = 0; i < width; i++) {
            for (int j = 0; j < width; j++) {
                matrix.set(i, j, (symmetric[i][j] + symmetric[j][i]) / 2);
            }
        }
        Eigenvalue<Double> solver = Eigenvalue.R064.make(matrix, true);
        solver.decompose(matrix);
        MatrixStore<Double> diagonal = solver.getD();
        MatrixStore<Double> columns = solver.getV();
        int[] order = IntStream.range(0, width)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -diagonal.doubleValue(j, j)))
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] vectors = new double[width][];
        Arrays.setAll(
                vectors,
                i -> Arrays.stream(order)
                        .mapToDouble(j -> columns.doubleValue(i, j))
                        .toArray());
        return new Spectrum(
                Arrays.stream(order)
                        .mapToDouble(j -> diagonal.doubleValue(j, j))
                        .toArray(),
                vectors);
    }
}
