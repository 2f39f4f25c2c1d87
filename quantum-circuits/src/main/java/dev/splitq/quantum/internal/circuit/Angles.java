package dev.splitq.quantum.internal.circuit;

import java.util.Arrays;

/** The phase angle gamma and the mixer angle beta of each layer, for a cost in units of its scale. Immutable. */
public final class Angles {
    private static final double GAMMA_STEP = 1.2;
    private static final double BETA_STEP = 0.75;

    private final double[] values;

    /** Takes all the gammas, followed by all the betas. */
    public Angles(double[] values) {
        this.values = values.clone();
    }

    /** Returns a linear ramp, which is a discretised anneal: gamma rises from zero while beta falls to it. */
    public static Angles ramp(int layers) {
        return ramp(layers, BETA_STEP);
    }

    /** Returns a ramp for a start in one basis state, which the full mixer angles would scatter. */
    static Angles gentleRamp(int layers) {
        return ramp(layers, BETA_STEP / 2);
    }

    private static Angles ramp(int layers, double betaStep) {
        double[] values = new double[2 * layers];
        for (int layer = 0; layer < layers; layer++) {
            double progress = (layer + 0.5) / layers;
            values[layer] = GAMMA_STEP * progress;
            values[layers + layer] = betaStep * (1 - progress);
        }
        return new Angles(values);
    }

    public int layers() {
        return values.length / 2;
    }

    public double gamma(int layer) {
        return values[layer];
    }

    public double beta(int layer) {
        return values[layers() + layer];
    }

    /** Returns the angles of the first layers. */
    public Angles first(int layers) {
        double[] kept = Arrays.copyOf(values, 2 * layers);
        System.arraycopy(values, layers(), kept, layers, layers);
        return new Angles(kept);
    }

    /** Returns the values in the constructor's order. */
    public double[] toArray() {
        return values.clone();
    }
}
