package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Any model, as 16 replicas in float lanes. */
final class FloatLayout implements Layout {
    private final int size;
    private final double unit;
    private final int[] rows;

    FloatLayout(Ising ising) {
        this.size = ising.size();
        this.unit = largestCoefficient(ising);
        this.rows = Rows.encode(
                ising, IntStream.range(0, size).toArray(), value -> Float.floatToRawIntBits((float) (value / unit)));
    }

    /** Returns a positive number by which to divide the coefficients so that floats can hold them. */
    static double largestCoefficient(Ising ising) {
        Couplings couplings = ising.couplings();
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < ising.size(); i++) {
            largest = Math.max(largest, Math.abs(ising.field(i)));
        }
        for (int k = 0; k < 2 * couplings.pairCount(); k++) {
            largest = Math.max(largest, Math.abs(couplings.weight(k)));
        }
        return largest;
    }

    @Override
    public Replicas replicas(long seed, Kernels kernels) {
        return new Floats(new SplittableRandom(seed), kernels);
    }

    private final class Floats implements Replicas {
        private final Kernels kernels;
        private final float[] spins = new float[size * Rows.WORDS];
        private final float[] thresholds = new float[Noise.WORDS];
        private final float[] energies = new float[Rows.WORDS];
        private long random;

        Floats(SplittableRandom source, Kernels kernels) {
            this.kernels = kernels;
            this.random = source.nextLong();
            for (int k = 0; k < spins.length; k++) {
                spins[k] = (source.nextInt() & 2) - 1;
            }
        }

        @Override
        public int count() {
            return Rows.WORDS;
        }

        @Override
        public void sweep(double temperature, int sweeps) {
            Noise.fill(thresholds, (float) (temperature / unit / 2));
            for (int sweep = 0; sweep < sweeps; sweep++) {
                random = kernels.sweepFloats(rows, spins, thresholds, random);
            }
        }

        @Override
        public void addEnergies(double[] totals) {
            kernels.floatEnergies(rows, spins, energies);
            for (int lane = 0; lane < Rows.WORDS; lane++) {
                totals[lane] += energies[lane] * unit / 2;
            }
        }

        @Override
        public void copy(int from, int to) {
            for (int k = 0; k < spins.length; k += Rows.WORDS) {
                spins[k + to] = spins[k + from];
            }
        }

        @Override
        public List<byte[]> spins(int[] replicas) {
            List<byte[]> samples = new ArrayList<>();
            for (int replica : replicas) {
                byte[] sample = new byte[size];
                for (int i = 0; i < size; i++) {
                    sample[i] = (byte) spins[i * Rows.WORDS + replica];
                }
                samples.add(sample);
            }
            return samples;
        }
    }
}
