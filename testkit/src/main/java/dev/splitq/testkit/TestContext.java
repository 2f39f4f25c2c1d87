package dev.splitq.testkit;

import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Option;
import java.util.Map;
import java.util.OptionalInt;

/** A run of four threads with no qubit budget. */
record TestContext(Map<String, String> options) implements BackendContext {
    @Override
    public <T> T option(Option<T> option) {
        return option.parse(options.getOrDefault(option.key(), option.defaultText()));
    }

    @Override
    public boolean isSet(Option<?> option) {
        return options.containsKey(option.key());
    }

    @Override
    public OptionalInt qubits() {
        return OptionalInt.empty();
    }

    @Override
    public int threads() {
        return 4;
    }

    @Override
    public void warn(String message) {}
}
