package dev.splitq.quantum.internal.backend;

import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A run of four threads that keeps its warnings. */
record Context(Map<String, String> options, OptionalInt qubits, List<String> warnings) implements BackendContext {
    /** Takes options as {@code key=value}. */
    static Context of(String... settings) {
        Map<String, String> options = new HashMap<>();
        for (String setting : settings) {
            options.put(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return new Context(options, OptionalInt.empty(), new ArrayList<>());
    }

    Context withQubits(int budget) {
        return new Context(options, OptionalInt.of(budget), warnings);
    }

    @Override
    public <T> T option(Option<T> option) {
        return option.parse(options.getOrDefault(option.key(), option.defaultText()));
    }

    @Override
    public boolean isSet(Option<?> option) {
        return options.containsKey(option.key());
    }

    @Override
    public int threads() {
        return 4;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
