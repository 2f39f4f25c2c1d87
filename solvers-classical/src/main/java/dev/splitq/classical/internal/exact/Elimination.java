package dev.splitq.classical.internal.exact;

import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Minimises an Ising model by variable elimination (Dechter's bucket elimination), in O(n 2^width) time and space. On a
 * complete graph it amounts to enumeration, at a constant cost for each state.
 *
 * <p>Each step tabulates the least energy of everything eliminated so far, for every state of its scope. Bit b of an
 * index is set when the scope's spin b is +1.
 */
final class Elimination {
    private static final int NONE = -1;

    private final Ising ising;
    private final int[] order;
    private final int[] scopeStarts;
    private final int[] scopes;
    private final int[] stepOf;
    private final int[] tableStarts;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final double[] tables;
    /** The better value of a step's spin for each entry of its table, or 0 for a tie. */
    private final byte[] choices;

    private final double[] whenUp;
    private final int[] childIndex;
    private final int[] strides;
    private final double[] weights;

    Elimination(Ising ising, EliminationOrder plan) {
        int size = ising.size();
        this.ising = ising;
        order = plan.spins();
        scopeStarts = plan.scopeStarts();
        scopes = plan.scopes();
        stepOf = new int[size];
        tableStarts = new int[size + 1];
        for (int step = 0; step < size; step++) {
            stepOf[order[step]] = step;
            tableStarts[step + 1] = tableStarts[step] + (1 << (scopeStarts[step + 1] - scopeStarts[step]));
        }
        firstChild = new int[size];
        Arrays.fill(firstChild, NONE);
        nextSibling = new int[size];
        tables = new double[plan.entries()];
        choices = new byte[plan.entries()];
        whenUp = new double[1 << plan.width()];
        childIndex = new int[1 << plan.width()];
        strides = new int[size];
        weights = new double[size];
    }

    /** Returns a ground state, choosing at random where both values of a spin are equally good. */
    byte[] groundState(SplittableRandom random) {
        for (int step = 0; step < order.length; step++) {
            eliminate(step);
        }
        byte[] spins = new byte[order.length];
        for (int step = order.length - 1; step >= 0; step--) {
            int index = 0;
            for (int k = scopeStarts[step + 1] - 1; k >= scopeStarts[step]; k--) {
                index = index << 1 | (spins[scopes[k]] + 1) >> 1;
            }
            byte choice = choices[tableStarts[step] + index];
            spins[order[step]] = choice != 0 ? choice : (byte) (random.nextInt() >> 31 | 1);
        }
        return spins;
    }

    private void eliminate(int step) {
        int base = tableStarts[step];
        int length = tableStarts[step + 1] - base;
        tabulateField(step);
        for (int t = 0; t < length; t++) {
            tables[base + t] = -whenUp[t];
        }
        for (int child = firstChild[step]; child != NONE; child = nextSibling[child]) {
            absorb(step, child);
        }
        for (int t = 0; t < length; t++) {
            double up = whenUp[t];
            double down = tables[base + t];
            tables[base + t] = Math.min(up, down);
            choices[base + t] = (byte) ((up < down ? 1 : 0) - (down < up ? 1 : 0));
        }
        if (length > 1) {
            int parent = order.length;
            for (int k = scopeStarts[step]; k < scopeStarts[step + 1]; k++) {
                parent = Math.min(parent, stepOf[scopes[k]]);
            }
            nextSibling[step] = firstChild[parent];
            firstChild[parent] = step;
        }
    }

    /** Fills {@link #whenUp} with the field on the step's spin from its own coefficient and the spins that remain. */
    private void tabulateField(int step) {
        int spin = order[step];
        Couplings couplings = ising.couplings();
        double allDown = ising.field(spin);
        for (int k = couplings.start(spin), end = couplings.end(spin); k < end; k++) {
            int other = couplings.neighbour(k);
            if (stepOf[other] > step) {
                weights[other] = couplings.weight(k);
                allDown -= weights[other];
            }
        }
        whenUp[0] = allDown;
        for (int k = scopeStarts[step], half = 1; k < scopeStarts[step + 1]; k++, half <<= 1) {
            double rise = 2 * weights[scopes[k]];
            weights[scopes[k]] = 0;
            for (int t = 0; t < half; t++) {
                whenUp[half + t] = whenUp[t] + rise;
            }
        }
    }

    /** Adds a child's table, whose scope lies within this step's scope and spin. */
    private void absorb(int step, int child) {
        for (int k = scopeStarts[child], stride = 1; k < scopeStarts[child + 1]; k++, stride <<= 1) {
            strides[scopes[k]] = stride;
        }
        childIndex[0] = tableStarts[child];
        int length = 1;
        for (int k = scopeStarts[step]; k < scopeStarts[step + 1]; k++, length <<= 1) {
            int stride = strides[scopes[k]];
            strides[scopes[k]] = 0;
            for (int t = 0; t < length; t++) {
                childIndex[length + t] = childIndex[t] + stride;
            }
        }
        int upStride = strides[order[step]];
        int base = tableStarts[step];
        for (int t = 0; t < length; t++) {
            tables[base + t] += tables[childIndex[t]];
            whenUp[t] += tables[childIndex[t] + upStride];
        }
    }
}
