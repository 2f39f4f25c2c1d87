package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The products of a program's quadratic rows, as a graph on the entries of the constraint matrix. Each product is listed
 * from both its factors. The arrays are empty if every row is linear, so ask {@link #any} first.
 */
public final class RowProducts {
    /** Where each entry's products begin, and where the last one's end. */
    public final int[] starts;

    /** The entry, in the same row, of each product's other factor. */
    public final int[] partners;

    public final double[] weights;

    /** The coefficient of each entry's square. A binary's is part of its linear one. */
    public final double[] squares;

    /**
     * Lays the products out, and folds the squares of binaries into {@code entryValue}.
     *
     * @param rowEntries each row's entries, in the order of {@link #variablesOf}
     */
    RowProducts(Model model, Constraint[] rows, int[] rowStarts, int[] rowEntries, double[] entryValue) {
        boolean any = Arrays.stream(rows).anyMatch(Constraint::isQuadratic);
        starts = new int[any ? entryValue.length + 1 : 0];
        squares = new double[any ? entryValue.length : 0];
        int total = Arrays.stream(rows).mapToInt(Constraint::productCount).sum();
        int[] ends = new int[2 * total];
        double[] coefficients = new double[total];
        int pairs = 0;
        for (int r = 0; r < rows.length; r++) {
            int[] variables = rows[r].isQuadratic() ? variablesOf(rows[r]) : starts;
            for (int p = 0; p < rows[r].productCount(); p++) {
                int first = rowEntries[rowStarts[r] + Arrays.binarySearch(variables, rows[r].firstFactor(p))];
                int second = rowEntries[rowStarts[r] + Arrays.binarySearch(variables, rows[r].secondFactor(p))];
                if (first != second) {
                    ends[2 * pairs] = first;
                    ends[2 * pairs + 1] = second;
                    coefficients[pairs++] = rows[r].productCoefficient(p);
                    starts[first + 1]++;
                    starts[second + 1]++;
                } else if (model.type(rows[r].firstFactor(p)) == VarType.BINARY) {
                    entryValue[first] += rows[r].productCoefficient(p);
                } else {
                    squares[first] = rows[r].productCoefficient(p);
                }
            }
        }
        for (int e = 1; e < starts.length; e++) {
            starts[e] += starts[e - 1];
        }
        partners = new int[2 * pairs];
        weights = new double[2 * pairs];
        int[] next = starts.clone();
        for (int end = 0; end < 2 * pairs; end++) {
            partners[next[ends[end]]] = ends[end ^ 1];
            weights[next[ends[end]]++] = coefficients[end / 2];
        }
    }

    /** Returns the variables of a row's terms and products, ascending. */
    static int[] variablesOf(Constraint row) {
        Constraint linear = row.linearPart();
        int[] terms = new int[linear.size()];
        Arrays.setAll(terms, linear::variable);
        if (!row.isQuadratic()) {
            return terms;
        }
        int[] all = Arrays.copyOf(terms, terms.length + 2 * row.productCount());
        for (int p = 0; p < row.productCount(); p++) {
            all[terms.length + 2 * p] = row.firstFactor(p);
            all[terms.length + 2 * p + 1] = row.secondFactor(p);
        }
        Arrays.sort(all);
        return IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] != all[k - 1])
                .map(k -> all[k])
                .toArray();
    }

    /** Returns whether any row is quadratic. */
    public boolean any() {
        return starts.length > 0;
    }

    /** Returns whether an entry's variable is a factor of one of its row's products. */
    public boolean involve(int entry) {
        return any() && (starts[entry] < starts[entry + 1] || squares[entry] != 0);
    }

    /** Returns the first of an entry's products. */
    public int start(int entry) {
        return any() ? starts[entry] : 0;
    }

    public int end(int entry) {
        return any() ? starts[entry + 1] : 0;
    }

    public double square(int entry) {
        return any() ? squares[entry] : 0;
    }
}
