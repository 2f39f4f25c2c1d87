package dev.splitq.internal.run;

import dev.splitq.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Tells the listener of a run's progress, and keeps its improvements, thinned to a few hundred. Not thread-safe. */
final class History {
    private static final int LONGEST = 400;

    record Moment(
            double seconds,
            double objective,
            boolean feasible,
            long rounds,
            long calls,
            OptionalDouble bound,
            OptionalDouble gap)
            implements Progress {}

    private final Consumer<Progress> listener;
    private final List<Progress> improvements = new ArrayList<>();

    History(Consumer<Progress> listener) {
        this.listener = listener;
    }

    Progress announce(Progress now) {
        listener.accept(now);
        return now;
    }

    void record(Progress improvement) {
        if (improvements.size() == LONGEST) {
            for (int k = LONGEST - 1; k > 0; k -= 2) {
                improvements.remove(k);
            }
        }
        improvements.add(improvement);
    }

    List<Progress> improvements() {
        return List.copyOf(improvements);
    }
}
