package dev.splitq.annealer.internal.emulator;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.SplittableRandom;

/** A model of control errors: each field, and each coupling that is not zero, is off by one normal draw for a problem. */
final class Noise {
    private Noise() {}

    static Ising add(Ising ising, double deviation, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        Couplings exact = ising.couplings();
        Couplings.Builder couplings = Couplings.builder();
        double[] fields = new double[ising.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = random.nextGaussian(ising.field(i), deviation);
            for (int k = exact.start(i); k < exact.end(i); k++) {
                if (exact.neighbour(k) > i) {
                    couplings.add(i, exact.neighbour(k), random.nextGaussian(exact.weight(k), deviation));
                }
            }
        }
        return new Ising(fields, couplings.build(fields.length), ising.offset());
    }
}
