package dev.splitq.classical.internal.exact;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Deadline;
import java.util.Arrays;

/**
 * Branch and bound for dense Ising models, as a Russian doll search: it solves the couplings among the last two spins,
 * then the last three, and so on. The free spins of a node can gain at most the optimum of their own doll plus the
 * sizes of the fields on them. A node costs O(n).
 *
 * <p>Position 0 is an extra spin, held at +1, whose couplings are the model's fields.
 */
final class DollSearch {
    private static final int NODES_PER_CLOCK_READ = 1 << 13;

    private final int size;
    private final int[] spinAt;
    private final double[][] weights;
    /** For each depth, the fields that the spins before it put on the others. */
    private final double[][] fields;

    private final double[] dollOptimum;
    private final byte[] path;
    private final byte[] best;
    private final Deadline deadline;
    private double bestEnergy;
    private int nodes;
    private boolean expired;

    DollSearch(Ising ising, Deadline deadline) {
        this.deadline = deadline;
        size = ising.size() + 1;
        spinAt = branchingOrder(ising);
        int[] positions = new int[ising.size()];
        for (int p = 1; p < size; p++) {
            positions[spinAt[p]] = p;
        }
        weights = new double[size][size];
        Couplings couplings = ising.couplings();
        for (int p = 1; p < size; p++) {
            weights[0][p] = ising.field(spinAt[p]);
            weights[p][0] = weights[0][p];
            for (int k = couplings.start(spinAt[p]); k < couplings.end(spinAt[p]); k++) {
                weights[p][positions[couplings.neighbour(k)]] = couplings.weight(k);
            }
        }
        fields = new double[size + 1][size];
        dollOptimum = new double[size + 1];
        path = new byte[size];
        best = new byte[size];
    }

    /** Overwrites {@code spins} if there is a better state, and returns whether the search ended before the deadline. */
    boolean improve(byte[] spins) {
        byte[] given = new byte[size];
        given[0] = 1;
        for (int p = 1; p < size; p++) {
            given[p] = spins[spinAt[p]];
        }
        for (int first = size - 1; first >= 0; first--) {
            if (expired) {
                return false;
            }
            solveDoll(first, given);
        }
        for (int p = 1; p < size; p++) {
            spins[spinAt[p]] = (byte) (best[p] * best[0]);
        }
        return !expired;
    }

    private void solveDoll(int first, byte[] given) {
        double field = pull(first, best);
        best[first] = (byte) (field > 0 ? -1 : 1);
        bestEnergy = dollOptimum[first + 1] - Math.abs(field);
        double givenEnergy = 0;
        for (int p = first; p < size; p++) {
            givenEnergy += given[p] * pull(p, given);
        }
        if (givenEnergy <= bestEnergy) {
            bestEnergy = givenEnergy;
            System.arraycopy(given, first, best, first, size - first);
        }
        Arrays.fill(fields[first], 0);
        visit(first, first, 1, 0);
        dollOptimum[first] = bestEnergy;
    }

    private double pull(int position, byte[] state) {
        double sum = 0;
        for (int p = position + 1; p < size; p++) {
            sum += weights[position][p] * state[p];
        }
        return sum;
    }

    private void visit(int first, int depth, double value, double energyBefore) {
        if (++nodes % NODES_PER_CLOCK_READ == 0 && deadline.expired()) {
            expired = true;
        }
        double[] before = fields[depth];
        double[] after = fields[depth + 1];
        double[] row = weights[depth];
        double energy = energyBefore + value * before[depth];
        double gain = 0;
        for (int p = depth + 1; p < size; p++) {
            after[p] = before[p] + value * row[p];
            gain += Math.abs(after[p]);
        }
        if (expired || energy - gain + dollOptimum[depth + 1] >= bestEnergy) {
            return;
        }
        path[depth] = (byte) value;
        if (depth + 1 == size) {
            bestEnergy = energy;
            System.arraycopy(path, first, best, first, size - first);
            return;
        }
        double likely = after[depth + 1] > 0 ? -1 : 1;
        visit(first, depth + 1, likely, energy);
        visit(first, depth + 1, -likely, energy);
    }

    /** Puts the most strongly coupled spins first, which leaves small dolls with little to gain. */
    private static int[] branchingOrder(Ising ising) {
        Couplings couplings = ising.couplings();
        double[] strength = new double[ising.size()];
        for (int i = 0; i < strength.length; i++) {
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                strength[i] += Math.abs(couplings.weight(k));
            }
        }
        int[] order = new int[strength.length + 1];
        for (int p = 1; p < order.length; p++) {
            int next = 0;
            for (int i = 1; i < strength.length; i++) {
                next = strength[i] > strength[next] ? i : next;
            }
            order[p] = next;
            strength[next] = Double.NEGATIVE_INFINITY;
            for (int k = couplings.start(next); k < couplings.end(next); k++) {
                strength[couplings.neighbour(k)] -= Math.abs(couplings.weight(k));
            }
        }
        return order;
    }
}
