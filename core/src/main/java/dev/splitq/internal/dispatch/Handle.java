package dev.splitq.internal.dispatch;

import dev.splitq.StopReason;
import dev.splitq.internal.run.Stopper;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** An open backend, wrapped so that its opening, closing and bookkeeping cannot hang a run or leak a secret. */
final class Handle implements AutoCloseable {
    private static final Duration OPEN_LIMIT = Duration.ofSeconds(30);
    private static final Duration REMOTE_OPEN_LIMIT = Duration.ofMinutes(2);

    /** Enough for a quick backend to find a fault in its options, however short the time limit. */
    private static final Duration LEAST_OPENING = Duration.ofMillis(50);

    /** Opening leaves the run this share of its time, up to this long, to put a result together. */
    private static final double WRAP_UP_SHARE = 0.2;

    private static final Duration LONGEST_WRAP_UP = Duration.ofMillis(100);

    private static final Duration CHORE_LIMIT = Duration.ofSeconds(3);
    private static final Duration HURRIED_CHORE_LIMIT = Duration.ofMillis(250);
    private static final Duration CHORE_LIMIT_AFTER_A_HANG = Duration.ofMillis(40);

    private final Installed installed;
    private final Context context;
    private final Stopper stopper;
    private final Guard guard;
    private final Opened opened;
    private volatile List<Metric> lastMetrics = List.of();
    private volatile boolean metricsHang;

    /** What is learnt by opening. {@code choosy} says that the backend has its own {@link Backend#accepts}. */
    private record Opened(Backend backend, Capabilities capabilities, boolean choosy) {}

    /** Stands in for a backend that was still opening when the run ended, and so is never called. */
    private static final class Unopened implements Backend {
        private static final int ANY_SIZE = 1_000_000;

        @Override
        public Capabilities capabilities() {
            return Capabilities.ofSize(ANY_SIZE);
        }

        @Override
        public Samples sample(Subproblem subproblem) {
            throw new BackendException("it did not open in time");
        }
    }

    /**
     * Opens a backend. If the run ends first, it gives a notice and leaves the backend to close itself.
     *
     * @throws InvalidInputException if it is not ready or its configuration is wrong
     * @throws BackendException if it fails in any other way
     */
    Handle(Installed installed, Context context, Stopper stopper) {
        this.installed = installed;
        this.context = context;
        this.stopper = stopper;
        this.guard = guardFor(installed, stopper);
        CompletableFuture<Opened> opening = new CompletableFuture<>();
        try {
            if (!prepare(installed, context, stopper, guard, () -> open(installed, context, opening))) {
                context.warn("backend '" + installed.name()
                        + "' was still opening when the run ended, so it was never called");
                Backend standIn = new Unopened();
                opening.complete(new Opened(standIn, standIn.capabilities(), false));
            }
        } catch (RuntimeException e) {
            opening.cancel(false);
            guard.close();
            throw e;
        }
        this.opened = opening.join();
    }

    private static void open(Installed installed, Context context, CompletableFuture<Opened> opening) {
        Backend backend = Objects.requireNonNull(installed.provider().open(context), "open() gave null");
        if (!opening.complete(new Opened(backend, Objects.requireNonNull(backend.capabilities()), isChoosy(backend)))) {
            backend.close();
        }
    }

    /** Throws what opening would throw if the provider says that it is not ready. */
    static void checkReady(Installed installed, Context context, Stopper stopper) {
        try (Guard guard = guardFor(installed, stopper)) {
            prepare(installed, context, stopper, guard, () -> {});
        }
    }

    private static Guard guardFor(Installed installed, Stopper stopper) {
        ClassLoader loader = installed.provider().getClass().getClassLoader();
        return new Guard(installed.name(), loader, () -> stopper.stop(StopReason.INTERRUPTED));
    }

    /** Returns false if the run ended first. No exception keeps its cause, whose message could hold a secret. */
    @SuppressWarnings("UnusedException")
    private static boolean prepare(Installed installed, Context context, Stopper stopper, Guard guard, Runnable step) {
        Callable<Boolean> whenReady = () -> {
            Optional<String> obstacle = installed.provider().whyNotReady(context);
            if (obstacle.isPresent()) {
                throw new InvalidInputException(obstacle.get());
            }
            step.run();
            return true;
        };
        Duration limit = installed.isRemote() ? REMOTE_OPEN_LIMIT : OPEN_LIMIT;
        long left = stopper.remaining().toNanos();
        long usable = left - Math.min(LONGEST_WRAP_UP.toNanos(), (long) (WRAP_UP_SHARE * left));
        Deadline atLeast = Deadline.after(LEAST_OPENING);
        Deadline atMost = new CallDeadline(stopper, Math.min(usable, limit.toNanos()));
        try {
            return guard.call(whenReady, () -> atLeast.expired() ? atMost.remaining() : LEAST_OPENING, Duration.ZERO);
        } catch (Guard.Abandoned e) {
            if (stopper.expired() || usable <= limit.toNanos()) {
                stopper.stop(StopReason.TIME_LIMIT);
                return false;
            }
            throw new BackendException(prefix(installed) + context.explain(e));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(prefix(installed) + context.explain(e));
        } catch (RuntimeException | LinkageError e) {
            throw new BackendException(prefix(installed) + context.explain(e));
        }
    }

    /** Returns how the message of a failure to open begins. */
    static String prefix(Installed installed) {
        return "cannot use backend '" + installed.name() + "': ";
    }

    private static boolean isChoosy(Backend backend) {
        try {
            return backend.getClass().getMethod("accepts", Subproblem.class).getDeclaringClass() != Backend.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("a backend has no accepts method", e);
        }
    }

    Installed installed() {
        return installed;
    }

    Context context() {
        return context;
    }

    Backend backend() {
        return opened.backend();
    }

    Capabilities capabilities() {
        return opened.capabilities();
    }

    Guard guard() {
        return guard;
    }

    /** Asks the backend whether it takes a subproblem, and throws if it fails to say. */
    boolean accepts(Subproblem subproblem, long limitNanos) {
        if (!opened.choosy()) {
            return true;
        } else if (installed.isBuiltIn()) {
            return backend().accepts(subproblem);
        }
        Deadline deadline = new CallDeadline(stopper, limitNanos);
        return guard.call(() -> backend().accepts(subproblem), deadline, HURRIED_CHORE_LIMIT);
    }

    /** Returns the backend's finite figures, or the last that it gave if it fails to answer. */
    List<Metric> metrics() {
        try {
            if (installed.isBuiltIn()) {
                lastMetrics = readMetrics();
            } else if (!metricsHang) {
                lastMetrics = guard.call(this::readMetrics, choreLimit());
            }
        } catch (RuntimeException e) {
            metricsHang = e instanceof Guard.Abandoned;
            context.warn("backend '" + installed.name() + "' did not report its metrics: " + Messages.explain(e));
        }
        return lastMetrics;
    }

    private List<Metric> readMetrics() {
        return backend().metrics().stream()
                .filter(metric -> metric.name() != null && metric.kind() != null && Double.isFinite(metric.value()))
                .toList();
    }

    @Override
    public void close() {
        try (guard) {
            if (installed.isBuiltIn() && !installed.isRemote()) {
                backend().close();
            } else {
                guard.call(this::closeBackend, choreLimit());
            }
        } catch (RuntimeException e) {
            context.warn("backend '" + installed.name() + "' did not close: " + Messages.explain(e));
        }
    }

    private boolean closeBackend() {
        backend().close();
        return true;
    }

    /** A run that is out of time waits only for built-in backends, which may have paid work to cancel. */
    private Duration choreLimit() {
        StopReason reason = stopper.reason().orElse(StopReason.CONVERGED);
        boolean hurried = reason == StopReason.TIME_LIMIT || reason == StopReason.INTERRUPTED;
        if (!hurried || installed.isBuiltIn()) {
            return CHORE_LIMIT;
        }
        return guard.hasAbandoned() ? CHORE_LIMIT_AFTER_A_HANG : HURRIED_CHORE_LIMIT;
    }
}
