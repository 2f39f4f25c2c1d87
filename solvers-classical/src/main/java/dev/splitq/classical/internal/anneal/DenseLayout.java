package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A large dense model, as one replica with cached local fields. A rejected flip then costs O(1), and an accepted one adds
 * a matrix row. On such a model one long anneal beats several short ones.
 *
 * <p>Reading the row is what costs. So it comes from a {@link RoundedMatrix} while thermal noise masks the rounding, and
 * every anneal ends on the full matrix.
 */
final class DenseLayout implements Layout {
    private static final int SMALLEST = 1024;

    /** The rounded matrix serves at temperatures this many times above the error that it causes. */
    private static final double MASKING = 8;

    /** Rounding errors build up in the cached fields, so they are recomputed after this many flips of each spin. */
    private static final int FLIPS_PER_REFRESH = 64;

    private final double unit;
    private final float[] fields;
    private final float[][] matrix;
    private final RoundedMatrix rounded;

    DenseLayout(Ising ising) {
        Couplings couplings = ising.couplings();
        unit = FloatLayout.largestCoefficient(ising);
        fields = new float[ising.size()];
        matrix = new float[ising.size()][ising.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = (float) (ising.field(i) / unit);
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                matrix[i][couplings.neighbour(k)] = (float) (couplings.weight(k) / unit);
            }
        }
        rounded = new RoundedMatrix(matrix);
    }

    static boolean suits(Ising ising) {
        long size = ising.size();
        return size >= SMALLEST && ising.couplings().pairCount() >= size * size / 10;
    }

    @Override
    public Replicas replicas(long seed, Kernels kernels) {
        return new Cached(new SplittableRandom(seed), kernels);
    }

    private final class Cached implements Replicas {
        private final byte[] spins = new byte[fields.length];
        private final float[] local = new float[RoundedMatrix.paddedSize(fields.length)];
        private final float[] thresholds = new float[Noise.WORDS];
        private final Kernels kernels;
        private boolean rounding = true;
        private long random;
        private long flips;

        Cached(SplittableRandom source, Kernels kernels) {
            this.kernels = kernels;
            random = source.nextLong();
            for (int i = 0; i < spins.length; i++) {
                spins[i] = (byte) ((source.nextInt() & 2) - 1);
            }
            refresh();
        }

        private void refresh() {
            System.arraycopy(fields, 0, local, 0, fields.length);
            for (int i = 0; i < spins.length; i++) {
                addRow(i, spins[i]);
            }
            flips = 0;
        }

        private void addRow(int spin, float factor) {
            if (rounding) {
                rounded.addRow(local, spin, factor, kernels);
                return;
            }
            float[] row = matrix[spin];
            for (int j = 0; j < row.length; j++) {
                local[j] += factor * row[j];
            }
        }

        @Override
        public int count() {
            return 1;
        }

        @Override
        public void sweep(double temperature, int sweeps) {
            boolean masked = temperature / unit > MASKING * rounded.fieldError();
            if (masked != rounding) {
                rounding = masked;
                refresh();
            }
            Noise.fill(thresholds, (float) (temperature / unit / 2));
            for (int sweep = 0; sweep < sweeps; sweep++) {
                for (int i = 0; i < spins.length; i++) {
                    offerFlip(i);
                }
                if (flips > (long) FLIPS_PER_REFRESH * spins.length) {
                    refresh();
                }
            }
        }

        private void offerFlip(int spin) {
            random = Noise.next(random);
            if (spins[spin] * local[spin] + thresholds[Noise.offset(random)] > 0) {
                spins[spin] = (byte) -spins[spin];
                addRow(spin, 2 * spins[spin]);
                flips++;
            }
        }

        @Override
        public void addEnergies(double[] totals) {
            for (int i = 0; i < spins.length; i++) {
                totals[0] += spins[i] * (local[i] + fields[i]) * unit / 2;
            }
        }

        @Override
        public void copy(int from, int to) {
            // The only replica is a copy of itself.
        }

        @Override
        public List<byte[]> spins(int[] replicas) {
            return Arrays.stream(replicas).mapToObj(only -> spins.clone()).toList();
        }
    }
}
