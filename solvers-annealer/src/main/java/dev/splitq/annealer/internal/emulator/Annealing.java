package dev.splitq.annealer.internal.emulator;

import dev.splitq.model.Ising;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Option;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Independent reads from the backend {@code sa}, which is reached through the SPI like any plug-in. Thread-safe. */
final class Annealing implements AutoCloseable {
    private final Backend backend;

    Annealing(int threads) {
        backend = ServiceLoader.load(BackendProvider.class, Annealing.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.name().equals("sa"))
                .findFirst()
                .orElseThrow(
                        () -> new BackendException("the emulator needs splitq-solvers-classical on the class path"))
                .open(new IndependentReads(threads));
    }

    /** Returns {@code count} reads, or fewer once abandoned. */
    List<byte[]> read(Ising ising, int count, long sweeps, long seed, BooleanSupplier abandoned) {
        if (ising.size() == 0) {
            return Collections.nCopies(count, new byte[0]);
        }
        Deadline deadline =
                () -> abandoned.getAsBoolean() ? Duration.ZERO : Deadline.none().remaining();
        byte[] start = new byte[ising.size()];
        Arrays.fill(start, (byte) 1);
        Hints hints = Hints.ofSeed(seed).withEffort(sweeps).withSamples(count).withDeadline(deadline);
        Samples samples = backend.sample(Subproblem.of(ising, start, hints));
        return IntStream.range(0, samples.count()).mapToObj(samples::spins).toList();
    }

    @Override
    public void close() {
        backend.close();
    }

    private record IndependentReads(int threads) implements BackendContext {
        @Override
        public <T> T option(Option<T> option) {
            return option.parse(isSet(option) ? "false" : option.defaultText());
        }

        @Override
        public boolean isSet(Option<?> option) {
            return option.key().equals("resample");
        }

        @Override
        public OptionalInt qubits() {
            return OptionalInt.empty();
        }

        @Override
        public void warn(String message) {
            System.getLogger("dev.splitq.annealer").log(System.Logger.Level.WARNING, message);
        }
    }
}
