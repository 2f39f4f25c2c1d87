package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Settings;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Option;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** One backend's view of a run. It also knows the backend's secrets, so all the backend's text passes through it. */
final class Context implements BackendContext {
    private final Selection.Choice choice;
    private final Settings settings;
    private final Consumer<String> warnings;
    private volatile boolean askedForThreads;

    Context(Selection.Choice choice, Settings settings, Consumer<String> warnings) {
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
