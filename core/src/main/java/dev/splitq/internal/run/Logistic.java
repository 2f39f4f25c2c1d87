package dev.splitq.internal.run;

import java.util.SplittableRandom;

/** Standard logistic variates, from a table of quantiles because a logarithm would cost as much as a spin's fields. */
public final class Logistic {
    private static final int BITS = 12;
    private static final double[] QUANTILES = quantiles();

    private Logistic() {}

    public static double draw(SplittableRandom random) {
        return QUANTILES[random.nextInt() >>> (Integer.SIZE - BITS)];
    }

    private static double[] quantiles() {
        double[] quantiles = new double[1 << BITS];
        for (int k = 0; k < quantiles.length; k++) {
            quantiles[k] = StrictMath.log((k + 0.5) / (quantiles.length - k - 0.5));
        }
        return quantiles;
    }
}
