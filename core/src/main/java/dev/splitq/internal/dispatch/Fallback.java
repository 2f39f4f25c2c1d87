package dev.splitq.internal.dispatch;

import dev.splitq.StopReason;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Stopper;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Subproblem;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes over the subproblems that the chosen backends fail or refuse, and stops the run if it cannot. Thread-safe. */
final class Fallback {
    /** Faults often differ only in an id or a time, and the counts are in the result. */
    private static final int MOST_WARNINGS = 8;

    private final Optional<Supplier<Lane>> source;
    private final Stopper stopper;
    private final Notices notices;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();

    /** Takes the way to the fallback's lane, which opens it at the first need, or nothing if there is to be none. */
    Fallback(Optional<Supplier<Lane>> source, Stopper stopper, Notices notices) {
        this.source = source;
        this.stopper = stopper;
        this.notices = notices;
    }

    /** Answers a subproblem that {@code failed} did not, or with null one that no chosen backend takes. */
    Answer rescue(Subproblem subproblem, String fault, @Nullable Lane failed) {
        if (source.isEmpty()) {
            return giveUp(fault);
        } else if (stopper.stopped()) {
            report(fault, "");
            return Answer.NONE;
        }
        Lane lane;
        try {
            lane = source.get().get();
        } catch (InvalidInputException | BackendException e) {
            return giveUp(fault + "; " + e.getMessage());
        }
        if (lane.equals(failed)) {
            return giveUp(fault);
        } else if (!lane.accepts(subproblem)) {
            return giveUp(fault + "; the fallback '" + lane.name() + "' cannot take the subproblem");
        }
        report(fault, "; falling back to '" + lane.name() + "'");
        Reply reply = lane.call(subproblem, true);
        return reply.fault() == null ? reply.answer() : giveUp(fault + "; as the fallback, " + reply.fault());
    }

    /** Returns the error that stopped the run. */
    Optional<String> failure() {
        return Optional.ofNullable(failure.get());
    }

    private void report(String fault, String remedy) {
        if (reported.size() < MOST_WARNINGS && !reported.contains(fault) && reported.add(fault)) {
            notices.warn(fault + remedy);
        }
    }

    private Answer giveUp(String fault) {
        stopper.stop(StopReason.BACKEND_FAILURE);
        if (stopper.reason().equals(Optional.of(StopReason.BACKEND_FAILURE))) {
            failure.compareAndSet(null, fault);
        } else {
            report(fault, "");
        }
        return Answer.NONE;
    }
}
