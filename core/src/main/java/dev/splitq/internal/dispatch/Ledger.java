package dev.splitq.internal.dispatch;

import dev.splitq.spi.Cost;
import dev.splitq.spi.Metric;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

/** One backend's running counts. Thread-safe, and without contention. */
final class Ledger {
    private final Map<Integer, LongAdder> callsBySize = new ConcurrentHashMap<>();
    private final LongAdder fallbackCalls = new LongAdder();
    private final LongAdder failures = new LongAdder();
    private final LongAdder improvements = new LongAdder();
    private final LongAdder ties = new LongAdder();
    private final LongAdder shortfalls = new LongAdder();
    private final LongAdder nanos = new LongAdder();
    private final LongAdder samples = new LongAdder();
    private final LongAdder jobs = new LongAdder();
    private final LongAdder shotsBought = new LongAdder();
    private final AtomicLong roundTrips = new AtomicLong();

    void called(int size, boolean asFallback) {
        LongAdder calls = callsBySize.get(size);
        (calls != null ? calls : callsBySize.computeIfAbsent(size, unseen -> new LongAdder())).increment();
        if (asFallback) {
            fallbackCalls.increment();
        }
    }

    void answered(int standing) {
        (standing < 0 ? improvements : standing == 0 ? ties : shortfalls).increment();
    }

    void failed(int calls) {
        failures.add(calls);
    }

    void spent(long time) {
        nanos.add(time);
    }

    boolean isEmpty() {
        return callsBySize.isEmpty();
    }

    void addSizesTo(Map<Integer, Long> sizes) {
        callsBySize.forEach((size, calls) -> sizes.merge(size, calls.sum(), Long::sum));
    }

    void jobSent(int shotCount) {
        jobs.increment();
        shotsBought.add(shotCount);
    }

    /** Returns the longest series of jobs so far in which each waited for the one before. */
    long roundTrips() {
        return roundTrips.get();
    }

    void waitedFor(long series) {
        roundTrips.accumulateAndGet(series, Math::max);
    }

    void sampled(int count) {
        samples.add(count);
    }

    /** Adds the figures that the engine can count to those that the backend reports, which take precedence. */
    Tally tally(String name, List<Metric> reported, Optional<Cost> cost) {
        Map<String, Metric> metrics = new LinkedHashMap<>();
        reported.forEach(metric -> metrics.put(metric.name(), metric));
        List<Metric> counted = new ArrayList<>();
        if (samples.sum() > 0) {
            counted.add(Metric.total(Metric.SAMPLES, samples.doubleValue()));
        }
        cost.ifPresent(prices -> counted.addAll(List.of(
                Metric.total(Metric.QPU_SUBMISSIONS, jobs.doubleValue()),
                Metric.total(prices.metric(), jobs.sum() * prices.perJob() + shotsBought.sum() * prices.perShot()))));
        if (roundTrips.get() > 0) {
            counted.add(Metric.total(Metric.ROUND_TRIPS, roundTrips.doubleValue()));
        }
        counted.forEach(metric -> metrics.putIfAbsent(metric.name(), metric));
        return new Tally(
                name,
                callsBySize.values().stream().mapToLong(LongAdder::sum).sum(),
                failures.sum(),
                improvements.sum(),
                ties.sum(),
                shortfalls.sum(),
                fallbackCalls.sum(),
                nanos.sum() / 1e9,
                List.copyOf(metrics.values()));
    }
}
