package dev.splitq.internal.moves;

import dev.splitq.internal.run.Logistic;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The fading noise of a walk. Each move gets a logistic allowance for going uphill, so that a lone one follows Boltzmann's
 * law (perturb-and-MAP, after Papandreou and Yuille). The temperature is steered by the share of uphill moves that it lets
 * pass, as in Lam's schedule, so it needs no scale.
 */
final class Thermostat {
    /** The share of uphill moves that may pass falls from the first of these to the second. */
    private static final double HOT = 0.08;

    private static final double COLD = 0.0006;

    /** The last part of an anneal has no noise, so that it ends in a minimum. */
    private static final double QUIET_SHARE = 0.02;

    /** How far one move can pull the temperature. More would make it jitter, and less would make it lag. */
    private static final double GAIN = 0.002;

    private static final double MOST_EXCESS = 20;

    private double temperature;

    /** Returns each move's allowance at a point, from 0 to 1, of an anneal. */
    double[] allowances(double[] costs, double progress, SplittableRandom random) {
        double wanted = HOT * StrictMath.pow(COLD / HOT, progress);
        if (temperature == 0) {
            temperature = Arrays.stream(costs).map(Math::abs).average().orElse(0) / -StrictMath.log(wanted);
        }
        double[] allowances = new double[costs.length];
        for (int m = 0; m < costs.length && progress < 1 - QUIET_SHARE; m++) {
            allowances[m] = temperature * Logistic.draw(random);
            if (costs[m] > 0) {
                double passing = 1 / (1 + StrictMath.exp(costs[m] / temperature));
                temperature *= 1 - GAIN * Math.min(MOST_EXCESS, passing / wanted - 1);
            }
        }
        return allowances;
    }
}
