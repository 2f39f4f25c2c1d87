package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.Emulator;
import dev.splitq.annealer.internal.sapi.Connection;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Journal;
import dev.splitq.spi.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The backend {@code dwave-sim}: the real client, talking over loopback to an emulator of its own. It takes the options
 * of {@code dwave}, so that an offline run needs no other change, but never reads an endpoint, token or proxy.
 */
public final class SimProvider implements BackendProvider {
    @Override
    public String name() {
        return "dwave-sim";
    }

    @Override
    public String description() {
        return "the dwave client against a local emulator, which anneals the embedded problem classically";
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(
                List.of(Emulated.TOPOLOGY, Emulated.SIZE, Emulated.YIELD, Emulated.NOISE, Emulated.CAP));
        options.addAll(Tuning.options());
        options.addAll(DwaveProvider.connectionOptions("ignored: "));
        return options;
    }

    @Override
    public Backend open(BackendContext context) {
        String token = UUID.randomUUID().toString();
        Emulator emulator = Emulator.builder()
                .token(token)
                .topology(context.option(Emulated.TOPOLOGY))
                .size(context.option(Emulated.SIZE))
                .workingShare(context.option(Emulated.YIELD))
                .noise(context.option(Emulated.NOISE))
                .threads(context.threads())
                .start();
        try {
            Connection connection = Connection.to(emulator.endpoint().toString(), token);
            // Its problems die with this process, so a resumed run would have nothing to collect.
            return AnnealerBackend.open(
                    connection, context.option(Emulated.CAP), Journal.none(), context, emulator::close);
        } catch (RuntimeException e) {
            emulator.close();
            throw e;
        }
    }

    /** Apart from the provider, so that a run on another backend does not load them. */
    private static final class Emulated {
        static final Option<String> TOPOLOGY = Option.ofChoice("topology", Topology.FAMILIES, "the chip's lattice");
        static final Option<Integer> SIZE =
                Option.ofInt("lattice-size", 0, 0, 24, "the lattice's size; 0 for P16, Z12 or C16");
        static final Option<Double> YIELD = Option.ofDouble("yield", 0.97, 0.5, 1, "the share of qubits that work");
        static final Option<Double> NOISE =
                Option.ofDouble("noise", 0, 0, 1, "the standard deviation of the error on each programmed bias");
        static final Option<Duration> CAP = DwaveProvider.cap(Duration.ofDays(1));
    }
}
