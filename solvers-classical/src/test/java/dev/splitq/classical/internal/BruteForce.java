package dev.splitq.classical.internal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Small random models, and their optima by trying every assignment. */
public final class BruteForce {
    private BruteForce() {}

    /** Returns a model whose weights are whole or real, and which may have no fields, as the generator decides. */
    public static Ising randomIsing(int size, double density, SplittableRandom random) {
        boolean whole = random.nextBoolean();
        double fieldScale = random.nextInt(3);
        double[] fields = new double[size];
        Couplings.Builder couplings = Couplings.builder();
        for (int i = 0; i < size; i++) {
            fields[i] = fieldScale * (whole ? random.nextInt(-1, 2) : random.nextDouble(-1, 1));
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() < density) {
                    couplings.add(i, j, whole ? random.nextInt(-2, 3) : random.nextDouble(-1, 1));
                }
            }
        }
        return new Ising(fields, couplings.build(size), 3);
    }

    public static Subproblem allUp(Ising ising, Hints hints) {
        byte[] spins = new byte[ising.size()];
        Arrays.fill(spins, (byte) 1);
        return Subproblem.of(ising, spins, hints);
    }

    public static double minimum(Ising ising) {
        byte[] spins = new byte[ising.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int state = 0; state < 1 << spins.length; state++) {
            for (int i = 0; i < spins.length; i++) {
                spins[i] = (byte) (2 * (state >> i & 1) - 1);
            }
            least = Math.min(least, ising.energy(spins));
        }
        return least;
    }
}
