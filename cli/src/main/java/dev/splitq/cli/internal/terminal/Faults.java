package dev.splitq.cli.internal.terminal;

import java.util.Optional;

/** Words for the errors that are no fault of splitq's. */
public final class Faults {
    private Faults() {}

    /** Returns what to tell the user, if the heap ran out. */
    public static Optional<String> outOfMemory(Throwable fault) {
        // A worker thread's error arrives wrapped.
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return Optional.of("out of memory: the model needs more than the " + megabytes
                        + " MB that Java may use;" + " allow more with SPLITQ_OPTS=-Xmx<size>, or use fewer --threads");
            }
        }
        return Optional.empty();
    }
}
