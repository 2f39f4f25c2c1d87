package dev.splitq.cli.internal.command;

import dev.splitq.annealer.Emulator;
import dev.splitq.annealer.Emulator.Fault;
import dev.splitq.cli.internal.terminal.Terminal;
import dev.splitq.model.InvalidInputException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code splitq serve}. */
@Command(
        name = "serve",
        description = {
            "Emulate D-Wave's Solver API.",
            "Serves an emulated annealer and hybrid solvers that run splitq, for Ocean's samplers and --backend"
                    + " dwave. Prints the endpoint's URL, and runs until Ctrl-C."
        },
        footer = {
            "  splitq serve --port 8765 --topology zephyr",
            "  splitq serve --latency 200ms --inject drop=0.2,server-error=0.2"
        })
public final class ServeCommand extends Subcommand {
    private static final Duration SIGNAL_CHECK = Duration.ofMillis(50);

    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8765); 0 picks a free one.")
    int port = 8765;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen (default: 127.0.0.1). Beyond loopback a token is required.")
    String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "T",
            description = "The only token to accept (default: SPLITQ_SERVE_TOKEN, or else any).")
    String token = "";

    @Option(names = "--topology", paramLabel = "NAME", description = "pegasus (the default), zephyr or chimera.")
    String topology = "pegasus";

    @Option(names = "--lattice-size", paramLabel = "M", description = "The lattice's size (default: P16, Z12 or C16).")
    int size;

    @Option(names = "--yield", paramLabel = "SHARE", description = "The share of qubits that work (default: 0.97).")
    double workingShare = 0.97;

    @Option(
            names = "--noise",
            paramLabel = "SIGMA",
            description = "The error on each programmed bias, such as 0.03 (default: 0).")
    double noise;

    @Option(names = "--quota", paramLabel = "TIME", description = "Refuse problems after this much QPU time.")
    Optional<Duration> quota = Optional.empty();

    @Option(names = "--recalibrate", paramLabel = "N", description = "Change the working graph after every N problems.")
    int problemsPerGraph;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the dead qubits, the faults and the reads.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Computing threads (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--latency", paramLabel = "TIME", description = "Delay requests by this long.")
    Duration latency = Duration.ZERO;

    @Option(
            names = "--inject",
            paramLabel = "FAULT=RATE",
            split = ",",
            description = "The chance of a fault: throttle, server-error, drop, failed-problem or delay.")
    Map<String, Double> faults = new LinkedHashMap<>();

    @Override
    public int run(Terminal terminal) {
        Emulator.Builder builder = Emulator.builder()
                .host(host)
                .port(port)
                .topology(topology.toLowerCase(Locale.ROOT))
                .size(size)
                .workingShare(workingShare)
                .noise(noise)
                .recalibrateEvery(problemsPerGraph)
                .seed(seed)
                .threads(threads)
                .latency(latency);
        quota.ifPresent(builder::quota);
        String secret = token.isEmpty() ? terminal.variable("SPLITQ_SERVE_TOKEN") : token;
        if (!secret.isEmpty()) {
            builder.token(secret);
        }
        faults.forEach((name, rate) -> builder.inject(fault(name), rate));
        BooleanSupplier interrupted = terminal.watchInterruption();
        try (Emulator emulator = builder.start()) {
            terminal.print(emulator.endpoint().toString());
            terminal.out().flush();
            terminal.tell("serving until Ctrl-C; set DWAVE_API_ENDPOINT to this URL, and DWAVE_API_TOKEN to "
                    + (secret.isEmpty() ? "anything" : "the token"));
            while (!interrupted.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(SIGNAL_CHECK.toNanos());
            }
            terminal.tell("problems accepted: " + emulator.problemCount() + ", repeats among them: "
                    + emulator.repeatCount());
            terminal.tell(String.format(Locale.ROOT, "QPU seconds billed: %.6f", emulator.qpuSeconds()));
        }
        return ExitCode.OK;
    }

    private static Fault fault(String name) {
        List<String> names = Stream.of(Fault.values())
                .map(fault -> fault.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        if (!names.contains(name)) {
            throw new InvalidInputException("unknown fault '" + name + "'; the faults are " + String.join(", ", names));
        }
        return List.of(Fault.values()).get(names.indexOf(name));
    }
}
