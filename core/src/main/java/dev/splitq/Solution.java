package dev.splitq;

/** One feasible solution of a run. Immutable. Only splitq implements this interface, and later releases may add to it. */
public interface Solution {
    /** Returns the model's objective at {@link #values()}, in its own sense and with its constant. */
    double objective();

    /** Returns a copy of the values, in model order. */
    double[] values();
}
