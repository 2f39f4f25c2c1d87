package dev.splitq.internal.run;

import dev.splitq.spi.BackendProvider;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which backends a run uses, where they come from, and their options as the user typed them. */
public record Routing(
        List<String> backends,
        Optional<String> fallback,
        Map<String, String> options,
        List<Path> pluginDirectories,
        List<BackendProvider> providers,
        boolean offline) {
    /** Returns this routing with more options, which replace those of the same key. */
    public Routing withOptions(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(options);
        all.putAll(more);
        return new Routing(backends, fallback, Map.copyOf(all), pluginDirectories, providers, offline);
    }

    /** Leaves out option values, which may be secret. */
    @Override
    public String toString() {
        return "Routing" + backends;
    }
}
