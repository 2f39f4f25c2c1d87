package dev.splitq.classical.internal.anneal;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;

/**
 * The temperatures of an anneal, from the model alone. A spin glass orders near the root of the sum of a spin's squared
 * couplings, so most sweeps fall linearly from somewhat below that to about a tenth of it. A short tail then freezes the finest detail.
 */
record Schedule(double hottest, double cold) {
    private static final double HOT = 0.6;

    /** With this many neighbours a spin sees a mean field, and its valley is chosen closer to the transition. */
    private static final int MEAN_FIELD_DEGREE = 200;

    private static final double MEAN_FIELD_HOT = 0.8;
    private static final double COLD = 0.13;
    private static final double TAIL = 0.04;
    private static final double TAIL_COOLING = 0.02;
    private static final int SAMPLED_SPINS = 4096;

    static Schedule of(Ising ising) {
        Couplings couplings = ising.couplings();
        int stride = Math.max(1, ising.size() / SAMPLED_SPINS);
        double unit = FloatLayout.largestCoefficient(ising);
        double[] scales = new double[ising.size() / stride];
        int count = 0;
        double total = 0;
        for (int s = 0; s < scales.length; s++) {
            double squares = 0;
            for (int k = couplings.start(s * stride); k < couplings.end(s * stride); k++) {
                squares += (couplings.weight(k) / unit) * (couplings.weight(k) / unit);
            }
            if (squares > 0) {
                total += squares;
                scales[count++] = Math.sqrt(squares);
            }
        }
        if (count == 0) {
            return new Schedule(unit * 1e-3, unit * 1e-4);
        }
        Arrays.sort(scales, 0, count);
        double typical = Math.sqrt(total / count);
        double hot = 2.0 * couplings.pairCount() / ising.size() >= MEAN_FIELD_DEGREE ? MEAN_FIELD_HOT : HOT;
        return new Schedule(hot * unit * typical, COLD * unit * Math.min(typical, scales[count / 4]));
    }

    /** Returns the temperature when a share of the anneal, from 0 to 1, is done. */
    double at(double progress) {
        if (progress > 1 - TAIL) {
            return cold * StrictMath.pow(TAIL_COOLING, (progress - (1 - TAIL)) / TAIL);
        }
        return hottest + (cold - hottest) * progress / (1 - TAIL);
    }
}
