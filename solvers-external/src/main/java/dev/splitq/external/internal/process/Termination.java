package dev.splitq.external.internal.process;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Ends a process and its descendants: first by the end of their input, then by SIGTERM, and last by force. That gives
 * them time to cancel paid work. No caller waits for it, but the JVM does not exit before it is done.
 */
final class Termination {
    private static final long PATIENCE_NANOS = 500_000_000;
    private static final long POLL_NANOS = 2_000_000;

    private final Process process;
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
    private final Thread atExit = new Thread(this::finish, "splitq-external-exit");
    private volatile boolean endsByItself;

    Termination(Process process) {
        this.process = process;
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            process.destroyForcibly();
        }
    }

    /** Call this before closing the process's input. A busy process would not notice that, and is signalled at once. */
    void begin(boolean busy) {
        endsByItself = !busy;
        noteFamily();
        Thread thread = new Thread(
                () -> {
                    finish();
                    forget();
                },
                "splitq-external-end");
        thread.setDaemon(true);
        thread.start();
    }

    /** Descendants can be found only while their ancestors live. */
    private void noteFamily() {
        if (process.isAlive()) {
            family.add(process.toHandle());
            process.descendants().forEach(family::add);
        }
    }

    private synchronized void finish() {
        if (endsByItself) {
            awaitEnd();
        }
        noteFamily();
        family.forEach(ProcessHandle::destroy);
        awaitEnd();
        noteFamily();
        family.forEach(ProcessHandle::destroyForcibly);
        family.clear();
    }

    private void awaitEnd() {
        long began = System.nanoTime();
        while (family.stream().anyMatch(ProcessHandle::isAlive) && System.nanoTime() - began < PATIENCE_NANOS) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void forget() {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
