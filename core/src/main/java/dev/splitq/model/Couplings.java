package dev.splitq.model;

import java.util.Arrays;

/**
 * The products of two different variables in an objective, as an immutable weighted graph in compressed rows.
 *
 * <p>Each pair is listed from both ends at its full weight, and counts once in the objective:
 *
 * <pre>{@code
 * for (int k = couplings.start(i); k < couplings.end(i); k++) {
 *     field += couplings.weight(k) * x[couplings.neighbour(k)];
 * }
 * }</pre>
 */
public final class Couplings {
    private final int[] starts;
    private final int[] neighbours;
    private final double[] weights;

    private Couplings(int[] starts, int[] neighbours, double[] weights) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
    }

    /**
     * Adopts compressed rows without copying or checking them. The caller must not change them afterwards.
     *
     * @param starts where each row begins, followed by where the last one ends
     * @param neighbours every pair from both ends, with no repeats and no variable in its own row
     * @param weights the weight of each entry, equal at both ends
     */
    public static Couplings wrap(int[] starts, int[] neighbours, double[] weights) {
        return new Couplings(starts, neighbours, weights);
    }

    /** Starts an empty list of pairs. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of variables. */
    public int size() {
        return starts.length - 1;
    }

    /** Returns the number of coupled pairs. */
    public int pairCount() {
        return starts[size()] / 2;
    }

    /** Returns the first entry of a variable's row. */
    public int start(int variable) {
        return starts[variable];
    }

    /** Returns the entry after the last of a variable's row. */
    public int end(int variable) {
        return starts[variable + 1];
    }

    /** Returns the number of a variable's neighbours. */
    public int degree(int variable) {
        return end(variable) - start(variable);
    }

    /** Returns the variable at the other end of an entry. */
    public int neighbour(int entry) {
        return neighbours[entry];
    }

    /** Returns the coefficient of an entry's product. */
    public double weight(int entry) {
        return weights[entry];
    }

    Couplings withWeights(double[] replacements) {
        return new Couplings(starts, neighbours, replacements);
    }

    /** Collects pairs in any order. Repeats add up, and pairs that come to zero are dropped. */
    public static final class Builder {
        private int[] heads = new int[16];
        private int[] tails = new int[16];
        private double[] values = new double[16];
        private int count;

        private Builder() {}

        /** Adds {@code weight} to the product of two different variables. */
        public Builder add(int first, int second, double weight) {
            if (first == second || first < 0 || second < 0) {
                throw new InvalidInputException("cannot couple variables " + first + " and " + second);
            }
            if (count == heads.length) {
                int capacity = count + (count >> 1);
                heads = Arrays.copyOf(heads, capacity);
                tails = Arrays.copyOf(tails, capacity);
                values = Arrays.copyOf(values, capacity);
            }
            heads[count] = first;
            tails[count] = second;
            values[count++] = weight;
            return this;
        }

        /** Builds the graph on {@code size} variables, in time linear in the variables and pairs. */
        public Couplings build(int size) {
            int[] starts = new int[size + 1];
            for (int e = 0; e < count; e++) {
                if (heads[e] >= size || tails[e] >= size) {
                    throw new InvalidInputException("a coupling names a variable beyond the " + size + " there are");
                }
                starts[heads[e] + 1]++;
                starts[tails[e] + 1]++;
            }
            for (int i = 0; i < size; i++) {
                starts[i + 1] += starts[i];
            }
            int[] neighbours = new int[2 * count];
            double[] weights = new double[2 * count];
            RowSorter rows = new RowSorter(starts, neighbours, weights);
            for (int e = 0; e < count; e++) {
                rows.add(heads[e], tails[e], values[e]);
                rows.add(tails[e], heads[e], values[e]);
            }
            rows.finish();
            return merged(starts, neighbours, weights);
        }

        /** Both ends sum their repeats in the same order, so the weights stay exactly symmetric. */
        private static Couplings merged(int[] starts, int[] neighbours, double[] weights) {
            int size = starts.length - 1;
            int[] position = new int[size];
            Arrays.fill(position, -1);
            int kept = 0;
            for (int i = 0; i < size; i++) {
                int from = starts[i];
                int distinct = kept;
                starts[i] = kept;
                for (int k = from; k < starts[i + 1]; k++) {
                    int j = neighbours[k];
                    if (position[j] >= 0) {
                        weights[position[j]] += weights[k];
                    } else {
                        position[j] = distinct;
                        neighbours[distinct] = j;
                        weights[distinct++] = weights[k];
                    }
                }
                for (int k = starts[i]; k < distinct; k++) {
                    position[neighbours[k]] = -1;
                    if (weights[k] != 0) {
                        neighbours[kept] = neighbours[k];
                        weights[kept++] = weights[k];
                    }
                }
            }
            starts[size] = kept;
            boolean mostlyUnused = kept < neighbours.length / 4 * 3;
            return mostlyUnused
                    ? new Couplings(starts, Arrays.copyOf(neighbours, kept), Arrays.copyOf(weights, kept))
                    : new Couplings(starts, neighbours, weights);
        }
    }
}
