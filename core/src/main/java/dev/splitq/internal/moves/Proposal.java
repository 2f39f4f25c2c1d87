package dev.splitq.internal.moves;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;

/**
 * Moves that fit together, as an exact QUBO: making some changes the objective by their costs and their interactions.
 *
 * @param costs what each move would change alone
 */
@SuppressWarnings("ArrayRecordComponent")
public record Proposal(double[] costs, Couplings interactions, Maker maker) {
    /** Makes moves on the solution as it is by then, which other answers may have changed. */
    public interface Maker {
        /**
         * Makes those moves with spin +1 that are still possible, unless together they break a row or cost more than their
         * allowances. Returns the change in the objective, which is 0 if nothing was made.
         */
        double make(byte[] spins, double[] allowances);
    }

    public int size() {
        return costs.length;
    }

    /** Returns the model in which spin +1 makes a move, each cost is lower by its allowance, and no move has energy 0. */
    public Ising toIsing(double[] allowances) {
        int[] starts = new int[size() + 1];
        int[] neighbours = new int[2 * interactions.pairCount()];
        double[] weights = new double[neighbours.length];
        double[] fields = new double[size()];
        double offset = 0;
        for (int m = 0; m < size(); m++) {
            fields[m] = (costs[m] - allowances[m]) / 2;
            offset += fields[m];
            starts[m + 1] = interactions.end(m);
            for (int k = starts[m]; k < starts[m + 1]; k++) {
                neighbours[k] = interactions.neighbour(k);
                weights[k] = interactions.weight(k) / 4;
                fields[m] += weights[k];
                offset += weights[k] / 2;
            }
        }
        return new Ising(fields, Couplings.wrap(starts, neighbours, weights), offset);
    }
}
