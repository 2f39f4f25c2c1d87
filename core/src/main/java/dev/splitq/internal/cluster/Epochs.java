package dev.splitq.internal.cluster;

import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Run;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Cuts a run's time and rounds into epochs, each of which is one job. The first is short, so that there is soon a
 * solution to report and to save. Later ones double, up to a quarter of the time limit or a minute.
 */
final class Epochs {
    private static final Duration LONGEST = Duration.ofMinutes(1);

    private final Run run;
    private final Schedule schedule;
    private final Limits limits;
    private final Duration last;
    private Duration length;

    /** Plans epochs that begin at {@code first} and leave {@code last} for a final one. */
    Epochs(Run run, Schedule schedule, Duration first, Duration last) {
        this.run = run;
        this.schedule = schedule;
        this.limits = run.settings().limits();
        this.length = first;
        this.last = last;
    }

    /** Returns the order to do some work for the next epoch. */
    Fleet.Order order(Task.Work work, OptionalDouble target) {
        Duration available = schedule.timeLeft().minus(last);
        Duration time = available.compareTo(length.plus(length.dividedBy(2))) > 0 ? length : available;
        OptionalLong rounds = limits.rounds().isPresent()
                ? OptionalLong.of(
                        Math.max(1, (limits.rounds().getAsLong() - run.stopper().rounds()) / 2))
                : OptionalLong.empty();
        return new Fleet.Order(
                work,
                0,
                limits.time().isPresent() && time.compareTo(last) > 0 ? Optional.of(time) : Optional.empty(),
                rounds,
                target);
    }

    /** Counts an epoch's rounds, which are those of its quickest task. */
    void end(List<TaskResult> results) {
        if (results.isEmpty()) {
            return;
        }
        long rounds = results.stream().mapToLong(TaskResult::rounds).max().orElseThrow();
        for (long k = 0; k < rounds && run.stopper().rounds() < limits.rounds().orElse(Long.MAX_VALUE); k++) {
            run.stopper().endRound();
        }
        run.pool().announce();
        Duration doubled = length.multipliedBy(2);
        Duration limit = limits.time().orElse(Duration.ZERO);
        boolean tooShort = rounds == 0 && length.compareTo(limit) < 0;
        if (tooShort || (doubled.compareTo(LONGEST) <= 0 && doubled.compareTo(limit.dividedBy(4)) <= 0)) {
            length = doubled;
        }
    }

    /** Returns whether an epoch that improved nothing should end the run: nothing else will, or its tasks gave up. */
    boolean endsWithoutGain(List<Receipt> receipts) {
        return !receipts.isEmpty() && (limits.isOpenEnded() || receipts.stream().allMatch(Receipt::endedByItself));
    }
}
