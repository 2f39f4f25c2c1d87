package dev.splitq.internal.spending;

import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.dispatch.Tally;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.spi.Metric;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What some part of a run asked of its backends.
 *
 * @param calls the calls that count against the call limit
 * @param sizes how many subproblems there were of each size
 */
public record Usage(long calls, Map<Integer, Long> sizes, List<Tally> tallies) {
    public static final Usage NONE = new Usage(0, Map.of(), List.of());

    static final String UNCONFIRMED_CALLS = "unconfirmedCalls";

    /** Returns what a dispatcher has sent so far. */
    public static Usage of(Dispatcher dispatcher) {
        List<Tally> tallies = dispatcher.tallies();
        return new Usage(tallies.stream().mapToLong(Tally::calls).sum(), dispatcher.sizes(), tallies);
    }

    /** Returns a charge for calls that may have been made. A metric tells them from those that are known. */
    static Usage unconfirmedCalls(String backend, long calls) {
        return calls == 0 ? NONE : charge(backend, calls, List.of(Metric.total(UNCONFIRMED_CALLS, (double) calls)));
    }

    /** Returns a charge for QPU time, or another capped total, that may have been spent. */
    static Usage unconfirmed(String backend, String metric, double amount) {
        return amount > 0
                ? charge(
                        backend,
                        0,
                        List.of(Metric.total(metric, amount), Metric.total(unconfirmedName(metric), amount)))
                : NONE;
    }

    /** Returns the name of the metric that tells how much of another is unconfirmed. */
    static String unconfirmedName(String metric) {
        return "unconfirmed" + Character.toUpperCase(metric.charAt(0)) + metric.substring(1);
    }

    static Usage charge(String backend, long calls, List<Metric> readings) {
        return readings.isEmpty()
                ? NONE
                : new Usage(calls, Map.of(), List.of(new Tally(backend, calls, 0, 0, 0, 0, 0, 0, readings)));
    }

    public Usage plus(Usage other) {
        Map<Integer, Long> allSizes = new TreeMap<>(sizes);
        other.sizes.forEach((size, count) -> allSizes.merge(size, count, Long::sum));
        return new Usage(
                calls + other.calls,
                Collections.unmodifiableMap(allSizes),
                merged(tallies, other.tallies, Tally::name, Usage::sum));
    }

    /** Returns this usage without some of a backend's metrics. */
    Usage without(String backend, Predicate<String> metric) {
        List<Tally> rest = tallies.stream()
                .map(tally -> tally.name().equals(backend) ? tally.without(metric) : tally)
                .filter(tally -> tally.calls() > 0 || !tally.readings().isEmpty())
                .toList();
        return new Usage(calls, sizes, rest);
    }

    /** Returns a backend's reading of a metric, or 0. */
    public double reading(String backend, String metric) {
        return tallies.stream()
                .filter(tally -> tally.name().equals(backend))
                .mapToDouble(tally -> tally.metrics().getOrDefault(metric, 0.0))
                .sum();
    }

    /** Returns how many calls the backends that a test picks have answered. */
    public long answered(Predicate<String> backend) {
        return tallies.stream()
                .filter(tally -> backend.test(tally.name()))
                .mapToLong(tally -> tally.improvements() + tally.ties() + tally.shortfalls())
                .sum();
    }

    /** Returns the calls and the QPU time in words, for a notice. */
    public String describe() {
        double qpuSeconds = tallies.stream()
                .mapToDouble(tally -> reading(tally.name(), Metric.QPU_SECONDS))
                .sum();
        return calls
                + (calls == 1 ? " call" : " calls")
                + (qpuSeconds > 0 ? " and " + (float) qpuSeconds + " s of QPU time" : "");
    }

    /** Checkpoints store this encoding, so it must not change. */
    public void write(Encoder out) {
        out.putLong(calls);
        out.putAll(sizes.entrySet(), size -> out.putInt(size.getKey()).putLong(size.getValue()));
        out.putAll(
                tallies,
                tally -> out.putText(tally.name())
                        .putLong(tally.calls())
                        .putLong(tally.failures())
                        .putLong(tally.improvements())
                        .putLong(tally.ties())
                        .putLong(tally.shortfalls())
                        .putLong(tally.fallbackCalls())
                        .putDouble(tally.seconds())
                        .putAll(
                                tally.readings(),
                                metric -> out.putText(metric.name())
                                        .putEnum(metric.kind())
                                        .putDouble(metric.value())
                                        .putDouble(metric.weight())));
    }

    public static Usage read(Decoder in) {
        long calls = in.getLong();
        Map<Integer, Long> sizes = new TreeMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            sizes.put(in.getInt(), in.getLong());
        }
        return new Usage(calls, sizes, in.getAll(() -> readTally(in)));
    }

    private static Tally readTally(Decoder in) {
        return new Tally(
                in.getText(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getDouble(),
                in.getAll(
                        () -> new Metric(in.getText(), in.getEnum(Metric.Kind.class), in.getDouble(), in.getDouble())));
    }

    private static Tally sum(Tally first, Tally second) {
        return new Tally(
                first.name(),
                first.calls() + second.calls(),
                first.failures() + second.failures(),
                first.improvements() + second.improvements(),
                first.ties() + second.ties(),
                first.shortfalls() + second.shortfalls(),
                first.fallbackCalls() + second.fallbackCalls(),
                first.seconds() + second.seconds(),
                merged(first.readings(), second.readings(), Metric::name, Metric::plus));
    }

    private static <T> List<T> merged(List<T> first, List<T> second, Function<T, String> name, BinaryOperator<T> sum) {
        Map<String, T> byName = new LinkedHashMap<>();
        first.forEach(item -> byName.merge(name.apply(item), item, sum));
        second.forEach(item -> byName.merge(name.apply(item), item, sum));
        return List.copyOf(byName.values());
    }
}
