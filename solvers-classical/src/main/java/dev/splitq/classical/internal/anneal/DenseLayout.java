package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A large dense model, as one replica with cached local fields. A rejected flip then costs O(1), and an accepted one
 * adds a matrix row, a loop that the JIT vectorises by itself.
 */
final class DenseLayout implements Layout {
    private static final int SMALLEST = 1024;

    /** Rounding errors build up in the cached fields, so they are recomputed after this many flips of each spin. */
    private static final int FLIPS_PER_REFRESH = 64;

    private final double unit;
    private final float[] fields;
    private final float[][] matrix;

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
    }

    static boolean suits(Ising ising) {
        long size = ising.size();
        return size >= SMALLEST && ising.couplings().pairCount() >= size * size / 10;
    }

    @Override
    public Replicas replicas(long seed, Kernels kernels) {
        return new Single(new SplittableRandom(seed));
    }

    private final class Single implements Replicas {
        private final byte[] spins = new byte[fields.length];
        private final float[] local = new float[fields.length];
        private final float[] thresholds = new float[Noise.WORDS];
        private long random;
        private long flips;

        Single(SplittableRandom source) {
            random = source.nextLong();
            for (int i = 0; i < spins.length; i++) {
                spins[i] = (byte) ((source.nextInt() & 2) - 1);
            }
            refresh();
        }

        private void refresh() {
            System.arraycopy(fields, 0, local, 0, local.length);
            for (int i = 0; i < spins.length; i++) {
                addRow(local, matrix[i], spins[i]);
            }
            flips = 0;
        }

        @Override
        public int count() {
            return 1;
        }

        @Override
        public void sweep(double temperature, int sweeps) {
            Noise.fill(thresholds, (float) (temperature / unit / 2));
            for (int sweep = 0; sweep < sweeps; sweep++) {
                for (int i = 0; i < spins.length; i++) {
                    random = Noise.next(random);
                    if (spins[i] * local[i] + thresholds[Noise.offset(random)] > 0) {
                        spins[i] = (byte) -spins[i];
                        addRow(local, matrix[i], 2 * spins[i]);
                        flips++;
                    }
                }
                if (flips > (long) FLIPS_PER_REFRESH * spins.length) {
                    refresh();
                }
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
            // The only replica is already a copy of itself.
        }

        @Override
        public List<byte[]> spins(int[] replicas) {
            return List.of(spins.clone());
        }
    }

    private static void addRow(float[] sums, float[] row, float factor) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += factor * row[j];
        }
    }
}
