package dev.splitq.internal.cluster;

import dev.splitq.internal.run.Run;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Ends a cluster's tasks early enough for their replies to reach the driver within the run's time limit. */
final class Schedule {
    private static final Duration LEAST_MARGIN = Duration.ofMillis(250);
    /** How long after the time limit replies are still awaited. */
    private static final double GRACE_SECONDS = 1;

    private final Run run;
    private final Optional<Duration> limit;
    private Duration margin = LEAST_MARGIN;

    Schedule(Run run) {
        this.run = run;
        this.limit = run.settings().limits().time();
    }

    /** Returns the longest that a task may work if it is sent now. */
    Duration timeLeft() {
        return Collections.max(List.of(Duration.ZERO, run.stopper().remaining().minus(margin)));
    }

    /** Takes note of how much longer a job took than its tasks were allowed, which grows with the model. */
    void learn(Duration overrun) {
        Duration most = limit.orElse(Duration.ZERO).dividedBy(8);
        margin = Collections.max(List.of(LEAST_MARGIN, Collections.min(List.of(overrun, most))));
    }

    boolean interrupted() {
        return Thread.currentThread().isInterrupted()
                || run.settings().listeners().stopWhen().getAsBoolean();
    }

    /** Returns whether to stop waiting for replies. */
    boolean overdue() {
        return interrupted()
                || (limit.isPresent() && run.stopper().seconds() > limit.get().toNanos() / 1e9 + GRACE_SECONDS);
    }
}
