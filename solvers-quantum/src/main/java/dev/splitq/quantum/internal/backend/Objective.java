package dev.splitq.quantum.internal.backend;

import dev.splitq.quantum.internal.circuit.Problem;
import dev.splitq.quantum.internal.simulate.Diagonal;
import dev.splitq.quantum.internal.simulate.Register;
import java.util.Arrays;

/**
 * Scores a final state by the mean cost of its best outcomes: the conditional value at risk (Barkoutsos and others,
 * 2020), which for a share of 1 is the expectation. It uses the exact distribution, as unlimited shots would.
 */
final class Objective {
    /** A cost and a place in the ranking. */
    static final int BYTES_PER_STATE = Float.BYTES + Long.BYTES;

    private final double share;
    private final float[] costs;
    private final long[] ranking;

    Objective(Problem problem, double share) {
        this.share = share;
        this.costs = Diagonal.of(problem);
        this.ranking = new long[share < 1 ? costs.length : 0];
        for (int state = 0; state < ranking.length; state++) {
            // Flipping the magnitude of negative floats makes their bits sort as their values do.
            int bits = Float.floatToIntBits(costs[state]);
            ranking[state] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | state;
        }
        Arrays.sort(ranking);
    }

    double of(Register register) {
        return share < 1 ? bestShare(register) : expectation(register);
    }

    private double expectation(Register register) {
        double sum = 0;
        double total = 0;
        for (int state = 0; state < costs.length; state++) {
            double probability = register.probability(state);
            sum += probability * costs[state];
            total += probability;
        }
        return sum / total;
    }

    private double bestShare(Register register) {
        double sum = 0;
        double left = share;
        for (int place = 0; place < ranking.length && left > 0; place++) {
            int state = (int) ranking[place];
            double taken = Math.min(left, register.probability(state));
            sum += taken * costs[state];
            left -= taken;
        }
        return sum / (share - left);
    }
}
