package dev.splitq.annealer;

import dev.splitq.annealer.internal.emulator.Faults;
import dev.splitq.annealer.internal.emulator.Hardware;
import dev.splitq.annealer.internal.emulator.Server;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.InvalidInputException;
import java.net.URI;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * A running emulator of D-Wave's Solver API, with an annealer and hybrid BQM and CQM solvers. Thread-safe. It needs the backends
 * {@code sa} and {@code auto} on the class path.
 *
 * <pre>{@code
 * try (Emulator emulator = Emulator.builder().topology("zephyr").start()) {
 *     Splitq.builder().backend("dwave").option("endpoint", emulator.endpoint().toString()).option("token", "any")
 *             .build().solve(model);
 * }
 * }</pre>
 */
public final class Emulator implements AutoCloseable {
    private final Server server;

    /** A failure that the emulator can inject. Later releases may add to these. */
    public enum Fault {
        /** A request is turned away with 429 and {@code Retry-After}. */
        THROTTLE,
        /** A request is answered with a 5xx status, half the time after it took effect. */
        SERVER_ERROR,
        /** A connection is closed without a reply, half the time after the request took effect. */
        DROP,
        /** A problem ends as {@code FAILED}. */
        FAILED_PROBLEM,
        /** A request waits for the {@linkplain Builder#latency latency}. Its rate is 1 unless set. */
        DELAY
    }

    private Emulator(Server server) {
        this.server = server;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the URL to give a client as its endpoint. */
    public URI endpoint() {
        return server.endpoint();
    }

    /** Returns how many problems have been accepted. */
    public long problemCount() {
        return server.problemCount();
    }

    /** Returns how many of them had the same data and parameters as an earlier one that was still stored. */
    public long repeatCount() {
        return server.repeatCount();
    }

    /** Returns the QPU access time of the problems that have completed, in seconds. */
    public double qpuSeconds() {
        return server.billedSeconds();
    }

    /** Stops listening and abandons unfinished problems. */
    @Override
    public void close() {
        server.close();
    }

    /** Collects settings. Not thread-safe. A value out of range throws {@link InvalidInputException}. */
    public static final class Builder {
        private static final int MAX_SIZE = 24;

        private String host = "127.0.0.1";
        private int port;
        private Optional<String> token = Optional.empty();
        private String topology = "pegasus";
        private int size;
        private double workingShare = 0.97;
        private double noise;
        private int problemsPerGraph;
        private Optional<Duration> quota = Optional.empty();
        private long seed = 1;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Duration latency = Duration.ZERO;
        private final Map<Fault, Double> rates = new EnumMap<>(Map.of(Fault.DELAY, 1.0));

        private Builder() {}

        /** Sets the address to listen on, 127.0.0.1 by default. Any but a loopback address needs a token. */
        public Builder host(String name) {
            host = name;
            return this;
        }

        /** Sets the port. The default, 0, picks a free one. */
        public Builder port(int number) {
            require(number >= 0 && number <= 65_535, "the port must be from 0 to 65535, not " + number);
            port = number;
            return this;
        }

        /** Sets the only token that is accepted. By default any token is, but a request must have one. */
        public Builder token(String secret) {
            require(secret.matches("[!-~]+"), "the token must be ASCII text without spaces");
            token = Optional.of(secret);
            return this;
        }

        /** Names the lattice: {@code pegasus}, the default, {@code zephyr} or {@code chimera}. */
        public Builder topology(String family) {
            topology = family;
            return this;
        }

        /** Sets the lattice's size. The default, 0, stands for that of D-Wave's chips: P16, Z12 or C16. */
        public Builder size(int side) {
            require(side >= 0 && side <= MAX_SIZE, "the lattice size must be at most " + MAX_SIZE + ", not " + side);
            size = side;
            return this;
        }

        /** Sets the yield, which is the chance that a qubit works: 0.97 by default. Below 1 a few couplers fail too. */
        public Builder workingShare(double share) {
            require(share >= 0.5 && share <= 1, "the yield must be from 0.5 to 1, not " + share);
            workingShare = share;
            return this;
        }

        /**
         * Sets the standard deviation of the error on each programmed bias, after scaling, where the greatest coupling is
         * 1. The default is 0. It is a simple model of a device's control errors.
         */
        public Builder noise(double deviation) {
            require(deviation >= 0 && deviation <= 1, "the noise must be from 0 to 1, not " + deviation);
            noise = deviation;
            return this;
        }

        /** Gives the chip another working graph each time that it has accepted so many problems; 0 for never. */
        public Builder recalibrateEvery(int problems) {
            require(problems >= 0, "the number of problems between recalibrations must be 0 or more, not " + problems);
            problemsPerGraph = problems;
            return this;
        }

        /** Makes the chip refuse problems once it has billed this much QPU time. */
        public Builder quota(Duration qpuTime) {
            require(!qpuTime.isNegative() && qpuTime.toDays() < 365, "the quota must be under a year");
            quota = Optional.of(qpuTime);
            return this;
        }

        /** Sets the source of the dead qubits, the faults and the reads, 1 by default. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Sets how many problems are annealed at once, and the hybrid solver's threads. By default one for each core. */
        public Builder threads(int count) {
            require(count >= 1, "threads must be 1 or more, not " + count);
            threads = count;
            return this;
        }

        /** Sets how long a request that meets {@link Fault#DELAY} waits. */
        public Builder latency(Duration delay) {
            require(!delay.isNegative() && delay.toHours() < 1, "the latency must be under an hour");
            latency = delay;
            return this;
        }

        /** Sets the chance, from 0 to 1, that a request or problem meets a fault. The kinds are drawn independently. */
        public Builder inject(Fault fault, double rate) {
            require(rate >= 0 && rate <= 1, "a fault's rate must be from 0 to 1, not " + rate);
            rates.put(fault, rate);
            return this;
        }

        /**
         * Starts serving.
         *
         * @throws InvalidInputException if the address cannot be used
         */
        public Emulator start() {
            WorkingGraph graph = Topology.ofSize(topology, size).perfect().withYield(workingShare, seed);
            Hardware chip = new Hardware(graph, noise, problemsPerGraph, quota);
            return new Emulator(new Server(host, port, token, chip, new Faults(rates, latency, seed), threads, seed));
        }

        private static void require(boolean holds, String message) {
            if (!holds) {
                throw new InvalidInputException(message);
            }
        }
    }
}
