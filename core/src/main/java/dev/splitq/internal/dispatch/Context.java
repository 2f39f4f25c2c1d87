package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Settings;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Journal;
import dev.splitq.spi.Option;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One backend's view of a run. It also knows the backend's secrets, so all the backend's text passes through it. */
final class Context implements BackendContext {
    private final Selection.Choice choice;
    private final Settings settings;
    private final Consumer<String> warnings;
    private final Journals journals;
    private volatile boolean askedForThreads;

    Context(Selection.Choice choice, Settings settings, Consumer<String> warnings, Journals journals) {
        this.journals = journals;
        this.choice = choice;
        this.settings = settings;
        this.warnings = warnings;
    }

    @Override
    public <T> T option(Option<T> option) {
        return option.parse(choice.options().getOrDefault(option.key(), option.defaultText()));
    }

    @Override
    public boolean isSet(Option<?> option) {
        return choice.options().containsKey(option.key());
    }

    @Override
    public OptionalInt qubits() {
        return settings.tactics().qubits();
    }

    @Override
    public int threads() {
        askedForThreads = true;
        return settings.threads();
    }

    @Override
    public void warn(String message) {
        warnings.accept(scrub(message));
    }

    @Override
    public Journal journal() {
        return journals.of(choice.backend().name());
    }

    Stream<Option<?>> capsOn(String metric) {
        return choice.backend().options().stream()
                .filter(option -> option.cappedMetric().equals(Optional.of(metric)));
    }

    /** Returns the least of the caps that the backend's options put on a metric, or infinity. */
    double cap(String metric) {
        return capsOn(metric)
                .map(this::option)
                .mapToDouble(value -> value instanceof Duration time
                        ? time.toNanos() / 1e9
                        : value instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns whether the backend's concurrency may have been derived from the thread count. */
    boolean askedForThreads() {
        return askedForThreads;
    }

    /** Returns one line that holds no secret option's value. */
    String scrub(String text) {
        String clean = text;
        for (Option<?> option : choice.backend().options()) {
            String value = choice.options().getOrDefault(option.key(), "").strip();
            if (option.isSecret() && !value.isEmpty()) {
                clean = clean.replace(value, "***");
            }
        }
        return Messages.oneLine(clean);
    }

    String explain(Throwable fault) {
        return scrub(Messages.explain(fault));
    }
}
