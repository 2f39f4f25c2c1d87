package dev.splitq.cli.internal;

import dev.splitq.cli.internal.terminal.Interruption;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. A shutdown hook holds the JVM open until the command has printed its
 * result, and then gives the process the command's exit code instead of the signal's.
 */
final class Signals implements Interruption {
    /** A command that is stuck must not make the process unkillable. */
    private static final long PATIENCE_SECONDS = 30;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean received;
    private volatile int exitCode;

    @Override
    public BooleanSupplier watch() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::holdShutdown, "splitq-signal"));
        } catch (IllegalStateException alreadyShuttingDown) {
            received = true;
        }
        return () -> received;
    }

    /** Ends the process, along with any thread that a hung backend left behind. */
    void exit(int code) {
        exitCode = code;
        finished.countDown();
        System.exit(code);
    }

    private void holdShutdown() {
        if (finished.getCount() == 0) {
            return;
        }
        received = true;
        try {
            if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
