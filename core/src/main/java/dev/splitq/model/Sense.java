package dev.splitq.model;

/** The direction of optimisation. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE;

    /** Returns the factor, 1 or -1, that turns an objective of this sense into one to minimise. */
    public int sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
