package dev.splitq.internal.program;

/**
 * The weight of penalties, relative to a typical move's cost. It settles where the best sample of about three calls in
 * four is feasible: any stronger, and the penalties would only drown the objective.
 */
public final class Strength {
    private double value = 1;

    public double value() {
        return value;
    }

    public Strength copy() {
        Strength copy = new Strength();
        copy.value = value;
        return copy;
    }

    void observe(boolean feasible) {
        value = Math.max(0.05, Math.min(1000, value * (feasible ? 0.87 : 1.5)));
    }
}
