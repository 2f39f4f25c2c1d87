package dev.splitq.model;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded Ising models that are small enough for brute force. */
public final class SmallIsings {
    private SmallIsings() {}

    /** Varies size, density, fields, and whether weights are whole numbers, which makes ties common. */
    public static Ising of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 1 + random.nextInt(11);
        double density = random.nextDouble(0.15, 0.8);
        double fieldShare = random.nextInt(3) / 2.0;
        boolean whole = random.nextBoolean();
        double[] fields = new double[size];
        Couplings.Builder pairs = Couplings.builder();
        for (int i = 0; i < size; i++) {
            fields[i] = random.nextDouble() < fieldShare ? weight(random, whole) : 0;
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() < density) {
                    pairs.add(i, j, weight(random, whole));
                }
            }
        }
        return new Ising(fields, pairs.build(size), weight(random, whole));
    }

    private static double weight(SplittableRandom random, boolean whole) {
        return whole ? random.nextInt(-2, 3) : random.nextGaussian();
    }

    public static Stream<byte[]> states(int size) {
        return IntStream.range(0, 1 << size).mapToObj(bits -> state(size, bits));
    }

    public static byte[] state(int size, int bits) {
        byte[] spins = new byte[size];
        for (int i = 0; i < size; i++) {
            spins[i] = (byte) (((bits >> i) & 1) * 2 - 1);
        }
        return spins;
    }

    public static double minimum(Ising ising) {
        return states(ising.size()).mapToDouble(ising::energy).min().orElseThrow();
    }
}
