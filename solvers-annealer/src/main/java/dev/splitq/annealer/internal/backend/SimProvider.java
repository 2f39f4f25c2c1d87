package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.Emulator;
import dev.splitq.annealer.internal.sapi.Connection;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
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
        List<Option<?>> options = new ArrayList<>(List.of(Chip.TOPOLOGY, Chip.SIZE, Chip.YIELD, Chip.CAP));
        options.addAll(Tuning.options());
        options.addAll(DwaveProvider.connectionOptions("ignored: "));
        return options;
    }

    @Override
    public Backend open(BackendContext context) {
        String token = UUID.randomUUID().toString();
        Emulator emulator = Emulator.builder()
                .token(token)
                .topology(context.option(Chip.TOPOLOGY))
                .size(context.option(Chip.SIZE))
                .workingShare(context.option(Chip.YIELD))
                .threads(context.threads())
                .start();
        try {
            Connection connection = Connection.to(emulator.endpoint().toString(), token);
            return AnnealerBackend.open(connection, context.option(Chip.CAP), context, emulator::close);
        } catch (RuntimeException e) {
            emulator.close();
            throw e;
        }
    }

    /** Apart from the provider, so that a run on another backend does not load them. */
    private static final class Chip {
        static final Option<String> TOPOLOGY = Option.ofChoice("topology", Topology.FAMILIES, "the chip's lattice");
        static final Option<Integer> SIZE =
                Option.ofInt("lattice-size", 0, 0, 24, "the lattice's size; 0 for P16, Z12 or C16");
        static final Option<Double> YIELD = Option.ofDouble("yield", 0.97, 0.5, 1, "the share of qubits that work");
        static final Option<Duration> CAP = DwaveProvider.cap(Duration.ofDays(1));
    }
}
