package dev.splitq.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** A run's stop rules. */
public record Limits(
        Optional<Duration> time,
        Optional<Duration> blockTime,
        OptionalLong rounds,
        OptionalLong calls,
        OptionalDouble target,
        OptionalDouble gap) {
    /** Returns whether nothing but a lack of progress is sure to end the run. */
    public boolean isOpenEnded() {
        return time.isEmpty() && rounds.isEmpty() && calls.isEmpty();
    }

    /** Returns whether the search should plan to end with the last call. */
    public boolean isPacedByCalls() {
        return calls.isPresent() && rounds.isEmpty();
    }
}
