package dev.splitq.internal.io;

import dev.splitq.model.Couplings;
import dev.splitq.model.ModelBuilder;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Triples kept aside while a file has yet to say what they belong to. */
public final class Terms {
    public int[] rows = new int[16];
    public int[] columns = new int[16];
    public double[] values = new double[16];
    public int size;

    public void add(int row, int column, double value) {
        if (size == rows.length) {
            InputLimits.check(size + 1L, InputLimits.TERMS, "terms");
            int capacity = Math.min(InputLimits.TERMS, size + (size >> 1));
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rows[size] = row;
        columns[size] = column;
        values[size++] = value;
    }

    /** Keeps the triples whose positions pass a test, in order. */
    public void retain(IntPredicate wanted) {
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (wanted.test(k)) {
                rows[kept] = rows[k];
                columns[kept] = columns[k];
                values[kept++] = values[k];
            }
        }
        size = kept;
    }

    /** Frees the memory before the model is built. */
    public void clear() {
        rows = new int[16];
        columns = new int[16];
        values = new double[16];
        size = 0;
    }

    /** Adds each triple as by {@link #addBias}, and frees the memory. */
    public void moveBiasesTo(ModelBuilder model) {
        for (int k = 0; k < size; k++) {
            addBias(model, rows[k], columns[k], values[k]);
        }
        clear();
    }

    /** Adds each triple as by {@link #addCutEdge}, and forgets them all. */
    public void moveCutEdgesTo(ModelBuilder model) {
        for (int k = 0; k < size; k++) {
            addCutEdge(model, rows[k], columns[k], values[k]);
        }
        size = 0;
    }

    public boolean hasDiagonal() {
        return IntStream.range(0, size).anyMatch(k -> rows[k] == columns[k]);
    }

    public boolean hasBothTriangles() {
        return IntStream.range(0, size).anyMatch(k -> rows[k] < columns[k])
                && IntStream.range(0, size).anyMatch(k -> rows[k] > columns[k]);
    }

    /** Returns whether the triples, as a matrix, equal their transpose. */
    public boolean isSymmetric() {
        // A row's few products among many variables must not cost time for each variable.
        int[] used = IntStream.concat(Arrays.stream(rows, 0, size), Arrays.stream(columns, 0, size))
                .toArray();
        int order = Arrays.stream(used).max().orElse(0) + 1;
        int[] distinct =
                order > used.length ? Arrays.stream(used).sorted().distinct().toArray() : null;
        Couplings.Builder difference = Couplings.builder();
        for (int k = 0; k < size; k++) {
            int row = distinct == null ? rows[k] : Arrays.binarySearch(distinct, rows[k]);
            int column = distinct == null ? columns[k] : Arrays.binarySearch(distinct, columns[k]);
            if (row != column) {
                difference.add(row, column, row < column ? values[k] : -values[k]);
            }
        }
        return difference.build(Math.min(order, used.length)).pairCount() == 0;
    }

    /** Adds a weight that counts when two binaries differ. */
    public static void addCutEdge(ModelBuilder model, int first, int second, double weight) {
        model.linear(first, weight).linear(second, weight).quadratic(first, second, -2 * weight);
    }

    /** Adds a product or, on the diagonal, a linear term, which is how lists of triples give a spin its field. */
    public static void addBias(ModelBuilder model, int first, int second, double bias) {
        if (first == second) {
            model.linear(first, bias);
        } else {
            model.quadratic(first, second, bias);
        }
    }
}
