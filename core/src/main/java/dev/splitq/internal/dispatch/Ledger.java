package dev.splitq.internal.dispatch;

import dev.splitq.spi.Metric;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    Tally tally(String name, List<Metric> metrics) {
        return new Tally(
                name,
                callsBySize.values().stream().mapToLong(LongAdder::sum).sum(),
                failures.sum(),
                improvements.sum(),
                ties.sum(),
                shortfalls.sum(),
                fallbackCalls.sum(),
                nanos.sum() / 1e9,
                metrics);
    }
}
