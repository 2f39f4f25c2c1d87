package dev.splitq;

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
}
