package dev.splitq.cli.internal.terminal;

import java.util.function.BooleanSupplier;

/** The user's way to end a long command early. */
@FunctionalInterface
public interface Interruption {
    /**
     * From now on, Ctrl-C and SIGTERM let the command finish instead of ending the process.
     *
     * @return a cheap, thread-safe test of whether one has arrived
     */
    BooleanSupplier watch();
}
