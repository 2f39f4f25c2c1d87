package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.sapi.Connection;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The backend {@code dwave}: a quantum annealer behind D-Wave's Solver API. */
public final class DwaveProvider implements BackendProvider {
    @Override
    public String name() {
        return "dwave";
    }

    @Override
    public String description() {
        return "a D-Wave quantum annealer, with your Leap token";
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(connectionOptions(""));
        options.add(cap());
        options.addAll(Tuning.options());
        return options;
    }

    /** Returns the options that say where to connect, each description after a prefix. */
    static List<Option<String>> connectionOptions(String prefix) {
        return List.of(
                Option.ofText("token", "", prefix + "the API token; DWAVE_API_TOKEN keeps it off the command line")
                        .asSecret(),
                Option.ofText("endpoint", "", prefix + "the URL of the Solver API"),
                Option.ofText("region", "", prefix + "the Leap region, such as eu-central-1"),
                Option.ofText("solver", "", prefix + "a solver's name or a JSON filter; by default the largest chip"),
                Option.ofText("profile", "", prefix + "the section of dwave.conf to use"));
    }

    static Option<Duration> cap(Duration fallback) {
        return Option.ofDuration("max-qpu-time", fallback, "a hard cap on the run's QPU access time")
                .asCapOn(Metric.QPU_SECONDS);
    }

    private static Option<Duration> cap() {
        return cap(Duration.ofSeconds(5));
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public Optional<String> offlineSubstitute() {
        return Optional.of("dwave-sim");
    }

    @Override
    public Optional<String> whyNotReady(BackendContext context) {
        try {
            connection(context);
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    @Override
    public Backend open(BackendContext context) {
        Duration cap = context.option(cap());
        Connection connection = connection(context);
        connection.notice().ifPresent(notice -> context.warn("dwave: " + notice));
        AnnealerBackend backend = AnnealerBackend.open(connection, cap, context.journal(), context, () -> {});
        if (!context.isSet(cap())) {
            context.warn("dwave: this run uses at most " + cap().defaultText() + " of QPU time on "
                    + backend.solverName() + "; -O max-qpu-time=... changes the cap");
        }
        return backend;
    }

    private static Connection connection(BackendContext context) {
        Map<String, String> given = new HashMap<>();
        connectionOptions("").forEach(option -> given.put(option.key(), context.option(option)));
        return Connection.configure(given, System.getenv());
    }
}
