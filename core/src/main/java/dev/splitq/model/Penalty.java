package dev.splitq.model;

/** What it costs to violate a constraint. */
public enum Penalty {
    /** No violation is allowed. */
    HARD,
    /** The weight times the violation. */
    LINEAR,
    /** The weight times the square of the violation. */
    QUADRATIC
}
