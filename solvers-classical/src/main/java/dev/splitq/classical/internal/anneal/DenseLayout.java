package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A large dense model, as a few replicas with cached local fields. A rejected flip then costs O(1), and an accepted one
 * adds a matrix row, a loop that the JIT vectorises by itself. The replicas go in step, so that a row comes from memory
 * once for all that need it.
 */
final class DenseLayout implements Layout {
    private static final int SMALLEST = 1024;
    private static final int REPLICAS = 8;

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
        return new Cached(new SplittableRandom(seed));
    }

    private final class Cached implements Replicas {
        private final byte[][] spins = new byte[REPLICAS][fields.length];
        private final float[][] local = new float[REPLICAS][fields.length];
        private final float[] thresholds = new float[Noise.WORDS];
        private long random;
        private long flips;

        Cached(SplittableRandom source) {
            random = source.nextLong();
            for (byte[] replica : spins) {
                for (int i = 0; i < replica.length; i++) {
                    replica[i] = (byte) ((source.nextInt() & 2) - 1);
                }
            }
            refresh();
        }

        private void refresh() {
            for (float[] sums : local) {
                System.arraycopy(fields, 0, sums, 0, fields.length);
            }
            for (int i = 0; i < fields.length; i++) {
                for (int r = 0; r < REPLICAS; r++) {
                    addRow(local[r], matrix[i], spins[r][i]);
                }
            }
            flips = 0;
        }

        @Override
        public int count() {
            return REPLICAS;
        }

        @Override
        public void sweep(double temperature, int sweeps) {
            Noise.fill(thresholds, (float) (temperature / unit / 2));
            for (int sweep = 0; sweep < sweeps; sweep++) {
                for (int i = 0; i < fields.length; i++) {
                    offerFlip(i);
                }
                if (flips > (long) FLIPS_PER_REFRESH * REPLICAS * fields.length) {
                    refresh();
                }
            }
        }

        private void offerFlip(int spin) {
            random = Noise.next(random);
            int offset = Noise.offset(random);
            for (int r = 0; r < REPLICAS; r++) {
                if (spins[r][spin] * local[r][spin] + thresholds[offset + r] > 0) {
                    spins[r][spin] = (byte) -spins[r][spin];
                    addRow(local[r], matrix[spin], 2 * spins[r][spin]);
                    flips++;
                }
            }
        }

        @Override
        public void addEnergies(double[] totals) {
            for (int r = 0; r < REPLICAS; r++) {
                for (int i = 0; i < fields.length; i++) {
                    totals[r] += spins[r][i] * (local[r][i] + fields[i]) * unit / 2;
                }
            }
        }

        @Override
        public void copy(int from, int to) {
            System.arraycopy(spins[from], 0, spins[to], 0, fields.length);
            System.arraycopy(local[from], 0, local[to], 0, fields.length);
        }

        @Override
        public List<byte[]> spins(int[] replicas) {
            return Arrays.stream(replicas).mapToObj(r -> spins[r].clone()).toList();
        }
    }

    private static void addRow(float[] sums, float[] row, float factor) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += factor * row[j];
        }
    }
}
