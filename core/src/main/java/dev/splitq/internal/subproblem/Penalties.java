package dev.splitq.internal.subproblem;

/** How strong and how dense the penalties of encoded blocks are. Both adapt to the backend's answers. */
public final class Penalties {
    private double strength = 1;
    private double density = 11;

    /** Returns the price of a typical violation, in units of a typical move's cost. */
    double strength() {
        return strength;
    }

    /** Returns how many couplings for each qubit the penalties of a block may add. A row of n variables adds n / 2. */
    public double density() {
        return density;
    }

    public Penalties copy() {
        Penalties copy = new Penalties();
        copy.strength = strength;
        copy.density = density;
        return copy;
    }

    /**
     * Learns from one answer. The strength settles where three best samples in four are feasible, since any more would
     * only drown the objective. The density settles where as many answers match the current values, since a device that
     * cannot do that on a large block does better on a smaller one.
     */
    void observe(boolean feasible, boolean keptUp) {
        strength = Math.max(0.05, Math.min(1000, strength * (feasible ? 0.87 : 1.5)));
        density = Math.max(8, Math.min(64, density * (keptUp ? 1.02 : 0.94)));
    }
}
