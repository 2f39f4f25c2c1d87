package dev.splitq.model;

/** The values that a variable may take. */
public enum VarType {
    /** 0 or 1. */
    BINARY,
    /** -1 or +1. */
    SPIN,
    /** A whole number between the variable's bounds. */
    INTEGER,
    /** Any number between the variable's bounds. */
    REAL;

    /** Returns whether the type has exactly two values. */
    public boolean isTwoValued() {
        return this == BINARY || this == SPIN;
    }
}
