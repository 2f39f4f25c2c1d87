package dev.splitq.external.internal.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Shows what the copies of a program write on standard error. A run keeps only so many warnings, so after the first
 * lines only those before a copy's end are shown, where the cause of a failure is. Thread-safe.
 */
public final class ErrorLog {
    private static final int FIRST_LINES = 40;
    private static final int LAST_LINES = 10;

    private final Consumer<String> warnings;
    private final Deque<String> heldBack = new ArrayDeque<>();
    private long lines;

    public ErrorLog(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    synchronized void add(String line) {
        if (++lines <= FIRST_LINES) {
            show(line);
            return;
        }
        heldBack.add(line);
        if (heldBack.size() > LAST_LINES) {
            heldBack.remove();
            warnings.accept("the external program's standard error is long, so only its last lines will be shown");
        }
    }

    synchronized void flush() {
        heldBack.forEach(this::show);
        heldBack.clear();
    }

    private void show(String line) {
        warnings.accept("external: " + line);
    }
}
