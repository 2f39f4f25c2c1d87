package dev.splitq.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each different warning on once, and keeps them for the result. Thread-safe. */
public final class Notices {
    private static final int MOST = 100;

    private final Set<String> seen = new LinkedHashSet<>();
    private final Consumer<String> listener;

    public Notices(Consumer<String> listener) {
        this.listener = listener;
    }

    public synchronized void warn(String message) {
        String line = seen.size() < MOST ? message : "further warnings are not shown";
        if (seen.add(line)) {
            listener.accept(line);
        }
    }

    public synchronized List<String> all() {
        return List.copyOf(seen);
    }
}
