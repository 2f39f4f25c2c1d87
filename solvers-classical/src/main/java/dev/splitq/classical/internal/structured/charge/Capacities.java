package dev.splitq.classical.internal.structured.charge;

import dev.splitq.internal.linear.MixedRows;
import dev.splitq.internal.linear.MixedRows.Row;
import dev.splitq.internal.linear.MixedRows.Term;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;

/**
 * Tells the upper bounds that shape the vertices from those that are only a big M. A {@link Vertex} knows no bounds, and a
 * row for each would slow every pivot. A wrong guess costs solution quality, never feasibility.
 */
final class Capacities {
    /** A flow leaves one node and enters another. */
    private static final int ROWS_OF_A_FLOW = 2;

    private Capacities() {}

    /** Returns a row for each bound that the other rows do not imply, on an amount that pays or on a flow that may reach it. */
    static List<Row> of(Model model, MixedRows mixed, int[] amounts, List<Row> rows) {
        double[] implied = new double[model.size()];
        Arrays.fill(implied, Double.POSITIVE_INFINITY);
        int[] entries = new int[model.size()];
        for (Row row : rows) {
            boolean oneSign = row.amounts().stream()
                            .map(term -> term.coefficient() > 0)
                            .distinct()
                            .count()
                    == 1;
            for (Term term : row.amounts()) {
                entries[term.variable()]++;
                double most = (term.coefficient() > 0 ? row.upper() : row.lower()) / term.coefficient();
                if (oneSign) {
                    implied[term.variable()] = Math.min(implied[term.variable()], most);
                }
            }
        }
        double totalFlow = rows.stream()
                        .mapToDouble(row -> Math.abs(side(row)) / scale(row))
                        .sum()
                / ROWS_OF_A_FLOW;
        return Arrays.stream(amounts)
                .filter(v -> mixed.upper[v] < implied[v] - Model.TOLERANCE)
                .filter(v -> model.sense().sign() * model.linear(v) < 0
                        || (entries[v] <= ROWS_OF_A_FLOW && mixed.upper[v] < totalFlow - Model.TOLERANCE))
                .mapToObj(v -> new Row(List.of(), List.of(new Term(v, 1)), Double.NEGATIVE_INFINITY, mixed.upper[v]))
                .toList();
    }

    /** Returns the finite side of an equation or a one-sided row. */
    static double side(Row row) {
        return Double.isFinite(row.upper()) ? row.upper() : row.lower();
    }

    /** Returns the size of a row's largest coefficient. */
    static double scale(Row row) {
        return row.amounts().stream()
                .mapToDouble(term -> Math.abs(term.coefficient()))
                .max()
                .orElse(1);
    }
}
