package dev.splitq.annealer.internal.emulator;

import dev.splitq.annealer.Emulator.Fault;
import java.time.Duration;
import java.util.Map;
import java.util.SplittableRandom;

/** Decides which requests and problems fail. Thread-safe. */
public final class Faults {
    private final Map<Fault, Double> rates;
    private final Duration latency;
    private final SplittableRandom random;

    public Faults(Map<Fault, Double> rates, Duration latency, long seed) {
        this.rates = Map.copyOf(rates);
        this.latency = latency;
        this.random = new SplittableRandom(seed).split();
    }

    synchronized boolean strikes(Fault fault) {
        return random.nextDouble() < rates.getOrDefault(fault, 0.0);
    }

    synchronized boolean coin() {
        return random.nextBoolean();
    }

    Duration delay() {
        return strikes(Fault.DELAY) ? latency : Duration.ZERO;
    }
}
