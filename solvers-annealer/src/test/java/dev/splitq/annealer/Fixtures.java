package dev.splitq.annealer;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Option;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Models and contexts for the tests. */
public final class Fixtures {
    private Fixtures() {}

    public static Ising randomIsing(int size, double meanDegree, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Couplings.Builder couplings = Couplings.builder();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() * (size - 1) < meanDegree) {
                    couplings.add(i, j, random.nextDouble(-1, 1));
                }
            }
        }
        return new Ising(random.doubles(size, -1, 1).toArray(), couplings.build(size), 0);
    }

    public static Subproblem subproblem(Ising ising, Hints hints) {
        byte[] spins = new byte[ising.size()];
        Arrays.fill(spins, (byte) 1);
        return Subproblem.of(ising, spins, hints);
    }

    public static double groundEnergy(Ising ising) {
        double least = Double.POSITIVE_INFINITY;
        byte[] spins = new byte[ising.size()];
        for (int bits = 0; bits < 1 << spins.length; bits++) {
            for (int i = 0; i < spins.length; i++) {
                spins[i] = (byte) (2 * ((bits >> i) & 1) - 1);
            }
            least = Math.min(least, ising.energy(spins));
        }
        return least;
    }

    public static double metric(Backend backend, String name) {
        return backend.metrics().stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** A run of two threads with the given options. */
    public record Context(Map<String, String> options) implements BackendContext {
        @Override
        public <T> T option(Option<T> option) {
            return option.parse(options.getOrDefault(option.key(), option.defaultText()));
        }

        @Override
        public boolean isSet(Option<?> option) {
            return options.containsKey(option.key());
        }

        @Override
        public OptionalInt qubits() {
            return OptionalInt.empty();
        }

        @Override
        public int threads() {
            return 2;
        }

        @Override
        public void warn(String message) {}
    }
}
