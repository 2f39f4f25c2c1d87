package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Kernels;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Permutation;
import java.util.Arrays;

/** An assignment with any quadratic objective. A swap takes O(n^2), beside the terms of its four bits. */
final class TermCosts {
    private final int size;
    private final int items;
    private final Terms terms;
    private final double[][] linear;

    /** Brings the costs into the range of floats. */
    private final double scale;

    TermCosts(Permutation permutation, Bits bits) {
        int positions = permutation.positions();
        int[] variables = new int[positions * positions];
        Arrays.setAll(
                variables,
                c -> c / positions < permutation.items() ? permutation.variable(c / positions, c % positions) : -1);
        size = positions;
        items = permutation.items();
        terms = new Terms(bits, variables, (a, b) -> a / positions == b / positions || a % positions == b % positions);
        double reach = size * Arrays.stream(terms.weights).map(Math::abs).max().orElse(0);
        linear = Placements.costs(permutation, reach);
        scale = reach > 0 ? 1 / reach : 1;
    }

    boolean isLinear() {
        return terms.isLinear();
    }

    SwapTable table() {
        return new Table();
    }

    private final class Table implements SwapTable {
        private final int stride = Kernels.stride(size);
        private final double[] fields = new double[size * size];

        /** For each two items, the product of their bits now plus that after a swap, which the fields count wrongly. */
        private final double[][] corrections = new double[size][size];

        @Override
        public double cost(int[] placement) {
            double cost = 0;
            for (int i = 0; i < size; i++) {
                cost += linear[i][placement[i]];
                for (int j = 0; j < i; j++) {
                    cost += terms.pair(i * size + placement[i], j * size + placement[j]);
                }
            }
            return cost * scale;
        }

        @Override
        public void reset(int[] placement) {
            for (int i = 0; i < size; i++) {
                System.arraycopy(linear[i], 0, fields, i * size, size);
            }
            for (int i = 0; i < size; i++) {
                terms.spread(i * size + placement[i], 1, fields);
                correct(placement, i);
            }
        }

        private void correct(int[] placement, int i) {
            for (int j = 0; j < size; j++) {
                corrections[i][j] = terms.pair(i * size + placement[i], j * size + placement[j])
                        + terms.pair(i * size + placement[j], j * size + placement[i]);
                corrections[j][i] = corrections[i][j];
            }
        }

        private float change(int[] placement, int i, int j) {
            double first = fields[i * size + placement[j]] - fields[i * size + placement[i]];
            double second = fields[j * size + placement[i]] - fields[j * size + placement[j]];
            return (float) (scale * (first + second + corrections[i][j]));
        }

        @Override
        public void changes(int[] placement, int item, float[] into) {
            for (int j = 0; j < size; j++) {
                into[j] = change(placement, item, j);
            }
        }

        @Override
        public void swapped(int[] placement, int first, int second, float[] changes) {
            terms.spread(first * size + placement[second], -1, fields);
            terms.spread(second * size + placement[first], -1, fields);
            terms.spread(first * size + placement[first], 1, fields);
            terms.spread(second * size + placement[second], 1, fields);
            correct(placement, first);
            correct(placement, second);
            for (int i = 0; i < items; i++) {
                for (int j = i + 1; j < size; j++) {
                    changes[i * stride + j] = change(placement, i, j);
                }
            }
        }

        @Override
        public int swapWork() {
            return 24 * size + size * size / 2 + terms.neighbours.length / terms.size / 2;
        }
    }
}
