package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.internal.structure.Bits;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Some of a model's bits as items. A state has 1 for each item that is chosen, and 0 for the others. */
final class Subsets {
    final int size;
    final int[] variables;
    final Terms terms;

    /** Takes the given bits, which are in ascending order. */
    Subsets(Bits bits, int[] variables) {
        this.variables = variables;
        size = variables.length;
        terms = new Terms(bits, variables, (first, second) -> false);
    }

    static int[] allBits(Bits bits) {
        return IntStream.range(0, bits.size()).filter(bits::isBit).toArray();
    }

    /** Returns a variable's item, or a negative number. */
    int itemOf(int variable) {
        return Arrays.binarySearch(variables, variable);
    }

    int[] read(boolean[] set) {
        return Arrays.stream(variables).map(v -> set[v] ? 1 : 0).toArray();
    }

    int[] setVariables(int[] state) {
        return IntStream.range(0, size)
                .filter(i -> state[i] == 1)
                .map(i -> variables[i])
                .toArray();
    }

    /** Returns a state that takes each item's value from one of two others. */
    int[] mix(int[] first, int[] second, SplittableRandom random) {
        return IntStream.range(0, size)
                .map(i -> random.nextBoolean() ? first[i] : second[i])
                .toArray();
    }

    /** Stores every item's field in a state, and returns the state's cost. */
    double evaluate(int[] state, double[] fields) {
        System.arraycopy(terms.linear, 0, fields, 0, size);
        double cost = 0;
        for (int i = 0; i < size; i++) {
            if (state[i] == 1) {
                cost += fields[i];
                terms.spread(i, 1, fields);
            }
        }
        return cost;
    }

    /** Returns the work of {@link #evaluate}. */
    long evaluationWork() {
        return 4L * size + terms.neighbours.length / 16;
    }
}
