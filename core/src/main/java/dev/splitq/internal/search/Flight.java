package dev.splitq.internal.search;

import dev.splitq.StopReason;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The tasks that are under way: how many there may be, and which one is merged next.
 *
 * <p>Where the clock may show in the result, that is the first to finish. Otherwise the number of tasks does not depend on the
 * threads, and they are merged in the order in which their planned work would end on a machine that had a core for each.
 */
final class Flight {
    private static final int UNTIMED_WIDTH = 4;

    /** A waiting backend is offered this many times its slots, so that one task fills the gaps of another. */
    private static final int OVERBOOKING = 2;

    /** A slot that stays idle for this many polls gets one more task. */
    private static final int IDLE_POLLS = 6;

    private static final int POLL_MILLIS = 5;

    /** From this many variables, a step that cannot be interrupted may take seconds. Such a task is awaited only so long. */
    private static final int HUGE = 100_000;

    private static final double LEAST_GRACE_SECONDS = 0.3;
    private static final double GRACE_SHARE = 0.03;

    /** A task's result, and the time that it took. */
    record Done(Task.Merge merge, double seconds) {}

    /** A task under way. {@code isTurn} says that it counts towards a round. */
    record Launch(Neighbourhood owner, Task task, boolean isTurn, double plannedEnd, CompletableFuture<Done> done) {}

    private final Run run;
    private final int slots;
    private final boolean firstComeFirstMerged;
    private final int width;
    private final double lastSecond;
    private final List<Launch> launches = new ArrayList<>();
    private final Semaphore finished = new Semaphore(0);
    private double plannedNow;
    private boolean starved;
    private boolean interrupted;

    Flight(Run run) {
        Limits limits = run.settings().limits();
        this.run = run;
        this.slots = run.sampler().callsInFlight();
        this.firstComeFirstMerged =
                run.isTimed() || (slots > 1 && limits.rounds().isEmpty());
        // A backend that waits for a device keeps its own deadline, and must be let cancel its jobs.
        boolean mayBeLeft =
                run.model().size() >= HUGE && slots == 1 && run.sampler().paid().isEmpty();
        this.lastSecond = limits.time()
                .filter(limit -> mayBeLeft)
                .map(limit -> limit.toNanos() / 1e9)
                .map(limit -> limit + Math.max(LEAST_GRACE_SECONDS, GRACE_SHARE * limit))
                .orElse(Double.POSITIVE_INFINITY);
        if (slots > 1) {
            this.width = OVERBOOKING * slots;
        } else {
            // Under a call limit each task is sized by the calls that are left, which another under way would change.
            this.width = run.isTimed() ? run.settings().threads() : limits.isPacedByCalls() ? 1 : UNTIMED_WIDTH;
        }
    }

    /** Returns whether timing cannot change the order of the merges. */
    boolean isReproducible() {
        return !firstComeFirstMerged;
    }

    boolean isEmpty() {
        return launches.isEmpty();
    }

    boolean hasRoom() {
        int booked = launches.stream()
                .mapToInt(launch -> slots == 1
                        ? 1
                        : launch.isTurn() ? Math.min(slots, launch.task().calls()) : 0)
                .sum();
        return booked < width || (starved && launches.size() < width);
    }

    void launch(Neighbourhood owner, Task task, boolean isTurn) {
        Supplier<Done> timed = () -> {
            long began = System.nanoTime();
            return new Done(task.body().get(), (System.nanoTime() - began) / 1e9);
        };
        CompletableFuture<Done> done =
                slots > 1 ? run.workers().startWaiting(timed) : run.workers().start(timed);
        var unused = done.whenComplete((result, fault) -> finished.release());
        launches.add(new Launch(owner, task, isTurn, plannedNow + task.work(), done));
        starved = false;
    }

    /** Waits for the next task to merge. It returns none if the backend has run short of work, or all were left behind. */
    Optional<Launch> next() {
        Launch due = Collections.min(launches, Comparator.comparingDouble(Launch::plannedEnd));
        for (int idlePolls = 0; idlePolls < IDLE_POLLS; idlePolls = isUnderused() ? idlePolls + 1 : 0) {
            for (Launch launch : firstComeFirstMerged ? launches : List.of(due)) {
                if (launch.done().isDone()) {
                    launches.remove(launch);
                    plannedNow = launch.plannedEnd();
                    return Optional.of(launch);
                }
            }
            if (run.stopper().seconds() > lastSecond) {
                launches.clear();
                return Optional.empty();
            }
            await();
        }
        starved = true;
        return Optional.empty();
    }

    private boolean isUnderused() {
        return firstComeFirstMerged && run.sampler().hasIdleSlot();
    }

    private void await() {
        try {
            var unused = finished.tryAcquire(
                    slots > 1 || Double.isFinite(lastSecond) ? POLL_MILLIS : Long.MAX_VALUE, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            run.stopper().stop(StopReason.INTERRUPTED);
            interrupted = true;
        }
    }

    /** Stops and awaits whatever is still under way, and hands back an interrupt that waiting has consumed. */
    void close() {
        while (!launches.isEmpty()) {
            run.stopper().stop(StopReason.INTERRUPTED);
            next();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
