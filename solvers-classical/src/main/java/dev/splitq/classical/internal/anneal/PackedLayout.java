package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A model whose weights are small multiples of one unit, as 64 replicas in 8-bit lanes or 32 in 16-bit lanes. */
final class PackedLayout implements Layout {
    /** Thresholds are capped at this many temperatures, which ignores flips less likely than e^-8 when hottest. */
    private static final int THRESHOLD_RANGE = 4;

    private static final int HEAVIEST_ROW = (1 << 14) - 1;

    /**
     * The rows of one {@link HeatClass}.
     *
     * @param wideRows those of hubs, whose sums overflow an 8-bit lane
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Band(double heat, int thresholdCap, int[] rows, int[] wideRows) {}

    private final int size;
    private final double unit;
    private final int bits;
    private final List<Band> bands = new ArrayList<>();

    private PackedLayout(Ising ising, double unit, int[] loads, int bits, int thresholdCap) {
        this.size = ising.size();
        this.unit = unit;
        this.bits = bits;
        int quarter = 1 << (bits - 2);
        for (HeatClass members : HeatClass.of(ising.couplings())) {
            int cap = (int) Math.min(quarter - 1, Math.ceil(thresholdCap * Math.max(1, members.heat())));
            int limit = rowLimit(bits, cap);
            int[] light =
                    IntStream.of(members.spins()).filter(i -> loads[i] <= limit).toArray();
            int[] heavy =
                    IntStream.of(members.spins()).filter(i -> loads[i] > limit).toArray();
            bands.add(new Band(
                    members.heat(),
                    cap,
                    encode(ising, light, quarter, ones()),
                    encode(ising, heavy, (1 << 15) - quarter, Kernels.SHORT_ONES)));
        }
    }

    /** Returns the layout, unless the weights need float lanes. */
    static Optional<Layout> of(Ising ising, double hottest) {
        double unit = commonUnit(ising);
        Couplings couplings = ising.couplings();
        int[] loads = new int[ising.size()];
        for (int i = 0; i < loads.length; i++) {
            double load = Math.abs(ising.field(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                load += Math.abs(couplings.weight(k));
            }
            if (!(load / unit <= HEAVIEST_ROW)) {
                return Optional.empty();
            }
            loads[i] = (int) Math.round(load / unit);
        }
        int cap = (int) Math.min(HEAVIEST_ROW, Math.ceil(THRESHOLD_RANGE * hottest / unit));
        long wideEntries = 0;
        for (int i = 0; i < loads.length; i++) {
            wideEntries += loads[i] > rowLimit(Byte.SIZE, cap) ? couplings.degree(i) : 0;
        }
        boolean bytes = cap < 1 << (Byte.SIZE - 2) && wideEntries <= couplings.pairCount();
        return Optional.of(new PackedLayout(ising, unit, loads, bytes ? Byte.SIZE : Short.SIZE, cap));
    }

    private static int rowLimit(int bits, int thresholdCap) {
        return (1 << (bits - 1)) - 1 - thresholdCap;
    }

    /** Returns the greatest common divisor of all coefficients. Euclid's algorithm is exact on doubles. */
    private static double commonUnit(Ising ising) {
        Couplings couplings = ising.couplings();
        double unit = 0;
        for (int i = 0; i < ising.size(); i++) {
            unit = gcd(ising.field(i), unit);
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                unit = gcd(couplings.weight(k), unit);
            }
            if (couplings.degree(i) > 0 && Math.abs(couplings.weight(couplings.start(i))) > unit * HEAVIEST_ROW) {
                // Too fine already for any lane, as the caller will find at this row.
                break;
            }
        }
        return unit == 0 ? 1 : unit;
    }

    private static double gcd(double value, double unit) {
        if (unit > 0 && Math.rint(value / unit) * unit == value) {
            return unit;
        }
        double a = Math.abs(value);
        double b = unit;
        while (b != 0) {
            double rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    /** Weights become -2 J, so that {@code base + sum of weight * bit} is {@code centre} less the local field. */
    private int[] encode(Ising ising, int[] spins, int centre, int ones) {
        int[] encoded = Rows.encode(ising, spins, value -> inBothHalves((int) Math.round(-2 * value / unit)));
        for (int row = 0; row < encoded.length; row = encoded[row + Rows.END]) {
            int twice = (short) encoded[row + Rows.FIELD];
            for (int k = row + Rows.HEADER; k < encoded[row + Rows.END]; k += 2) {
                twice -= (short) encoded[k + 1];
            }
            encoded[row + Rows.BASE] = (centre + twice / 2) * ones;
        }
        return encoded;
    }

    private static int inBothHalves(int weight) {
        return (weight & 0xFFFF) * Kernels.SHORT_ONES;
    }

    private int ones() {
        return bits == Byte.SIZE ? Kernels.BYTE_ONES : Kernels.SHORT_ONES;
    }

    @Override
    public Replicas replicas(long seed, Kernels kernels) {
        return new Packed(new SplittableRandom(seed), kernels);
    }

    /** Replica r is in word r mod 16, at lane r / 16 of that word. */
    private final class Packed implements Replicas {
        private final Kernels kernels;
        private final int[] spins = new int[size * Rows.WORDS];
        private final int[][] thresholds = new int[bands.size()][Noise.WORDS];
        private final int[] wordEnergies = new int[Rows.WORDS];
        private long random;

        Packed(SplittableRandom source, Kernels kernels) {
            this.kernels = kernels;
            this.random = source.nextLong();
            for (int k = 0; k < spins.length; k++) {
                spins[k] = source.nextInt() & ones();
            }
        }

        @Override
        public int count() {
            return Rows.WORDS * Integer.SIZE / bits;
        }

        @Override
        public void sweep(double temperature, int sweeps) {
            for (int b = 0; b < thresholds.length; b++) {
                Band band = bands.get(b);
                double mean = band.heat() * temperature / unit / 2;
                Arrays.fill(thresholds[b], ones() << (bits - 2));
                for (int column = 0; column < Integer.SIZE / bits; column++) {
                    Noise.addColumn(thresholds[b], column, column * bits, mean, band.thresholdCap());
                }
            }
            for (int sweep = 0; sweep < sweeps; sweep++) {
                for (int b = 0; b < thresholds.length; b++) {
                    Band band = bands.get(b);
                    random = kernels.sweepPacked(band.rows(), spins, thresholds[b], bits, random);
                    if (band.wideRows().length > 0) {
                        random = kernels.sweepWide(band.wideRows(), spins, thresholds[b], random);
                    }
                }
            }
        }

        @Override
        public void addEnergies(double[] totals) {
            int reference = 0;
            for (int first = 0; first < count(); first += Rows.WORDS) {
                Arrays.fill(wordEnergies, 0);
                for (Band band : bands) {
                    kernels.addPackedEnergies(band.rows(), spins, shift(first), wordEnergies);
                    kernels.addPackedEnergies(band.wideRows(), spins, shift(first), wordEnergies);
                }
                reference = first == 0 ? wordEnergies[0] : reference;
                for (int word = 0; word < Rows.WORDS; word++) {
                    // The sums may have wrapped, but their differences are right.
                    totals[first + word] += (wordEnergies[word] - reference) * unit / 2;
                }
            }
        }

        @Override
        public void copy(int from, int to) {
            int source = shift(from);
            int target = shift(to);
            int distance = from % Rows.WORDS - to % Rows.WORDS;
            for (int k = to % Rows.WORDS; k < spins.length; k += Rows.WORDS) {
                spins[k] = (spins[k] & ~(1 << target)) | (((spins[k + distance] >>> source) & 1) << target);
            }
        }

        @Override
        public List<byte[]> spins(int[] replicas) {
            List<byte[]> samples = new ArrayList<>();
            for (int r = 0; r < replicas.length; r++) {
                samples.add(new byte[size]);
            }
            // In tiles, so that a large model is read from memory once and not once for each replica.
            for (int from = 0; from < size; from += 256) {
                for (int r = 0; r < replicas.length; r++) {
                    byte[] sample = samples.get(r);
                    int word = replicas[r] % Rows.WORDS;
                    int shift = shift(replicas[r]);
                    for (int i = from, end = Math.min(size, from + 256); i < end; i++) {
                        sample[i] = (byte) (((spins[i * Rows.WORDS + word] >>> shift) & 1) * 2 - 1);
                    }
                }
            }
            return samples;
        }

        private int shift(int replica) {
            return replica / Rows.WORDS * bits;
        }
    }
}
