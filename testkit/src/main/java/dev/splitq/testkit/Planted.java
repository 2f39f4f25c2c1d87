package dev.splitq.testkit;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A subproblem whose one minimum is a random state. Every field and coupling favours that state, so even a shallow or
 * noisy sampler leans towards it, and nothing but the model gives it away.
 */
record Planted(Subproblem subproblem, List<Integer> minimum) {
    static Planted of(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> minimum =
                random.ints(size, 0, 2).mapToObj(bit -> 2 * bit - 1).toList();
        Couplings.Builder pairs = Couplings.builder();
        double[] fields = new double[size];
        byte[] current = new byte[size];
        for (int i = 0; i < size; i++) {
            fields[i] = -minimum.get(i) * random.nextDouble(0.5, 1.5);
            current[i] = (byte) (random.nextBoolean() ? 1 : -1);
            if (i > 0) {
                pairs.add(i - 1, i, -minimum.get(i - 1) * minimum.get(i) * random.nextDouble(0.25, 0.75));
            }
        }
        Ising ising = new Ising(fields, pairs.build(size), 0);
        return new Planted(Subproblem.of(ising, current, Hints.ofSeed(random.nextLong())), minimum);
    }

    /**
     * Returns the samples' mean agreement with the minimum, from -1 to 1. The best sample would not do, since enough
     * random shots hit any state.
     */
    double overlap(Samples samples, boolean backwards) {
        int size = minimum.size();
        double sum = 0;
        for (int k = 0; k < samples.count(); k++) {
            double[] values = samples.values(k);
            for (int i = 0; i < size; i++) {
                sum += minimum.get(i) * values[backwards ? size - 1 - i : i];
            }
        }
        return sum / size / samples.count();
    }
}
