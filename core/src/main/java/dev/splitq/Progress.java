package dev.splitq;

import java.util.OptionalDouble;

/** The state of a run at one moment. Only splitq implements this interface, and later releases may add to it. */
public interface Progress {
    /** Returns the time since the run began. */
    double seconds();

    /** Returns the objective of the best solution so far, in the model's sense. */
    double objective();

    /** Returns whether that solution is feasible. */
    boolean feasible();

    long rounds();

    long calls();

    /** Returns the best bound so far, as {@link Result#bound()} does. */
    default OptionalDouble bound() {
        return OptionalDouble.empty();
    }

    /** Returns the relative gap so far, as {@link Result#gap()} does. */
    default OptionalDouble gap() {
        return OptionalDouble.empty();
    }
}
