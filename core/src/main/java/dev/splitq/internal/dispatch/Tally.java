package dev.splitq.internal.dispatch;

import dev.splitq.BackendReport;
import dev.splitq.spi.Metric;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A backend's counts at one moment. */
public record Tally(
        String name,
        long calls,
        long failures,
        long improvements,
        long ties,
        long shortfalls,
        long fallbackCalls,
        double seconds,
        List<Metric> readings)
        implements BackendReport {
    /** Returns these counts without the metrics that a test picks. */
    public Tally without(Predicate<String> metric) {
        List<Metric> rest = readings.stream()
                .filter(reading -> !metric.test(reading.name()))
                .toList();
        return new Tally(name, calls, failures, improvements, ties, shortfalls, fallbackCalls, seconds, rest);
    }

    @Override
    public Map<String, Double> metrics() {
        Map<String, Double> values = new LinkedHashMap<>();
        readings.forEach(metric -> values.put(metric.name(), metric.value()));
        return Collections.unmodifiableMap(values);
    }
}
