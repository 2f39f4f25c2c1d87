package dev.splitq.classical.internal.structured.charge;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.internal.linear.MixedRows;
import dev.splitq.internal.linear.MixedRows.Row;
import dev.splitq.internal.linear.MixedRows.Term;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small linear program in which some amounts cost a fixed charge unless they are 0: each has a binary that appears in its
 * row {@code amount <= M * binary} alone. Fixed-charge transport and the sparsest solution of a linear system are such. The
 * cost is concave, so some vertex is optimal (Hirsch and Dantzig, 1968). Immutable.
 */
public final class FixedCharges {
    /** A pivot visits every cell, which beyond this is too slow for a search. */
    private static final int MOST_CELLS = 60_000;

    /** The equations, each with its right-hand side last. The columns are the amounts, and then the slacks. */
    final double[][] equations;

    final double[] rates;
    final double[] charges;
    private final int[] amounts;
    private final int[] switches;
    private final double[] upper;
    private final boolean[] whole;
    private final double[] idle;

    private FixedCharges(Model model, MixedRows mixed, int[] amounts, List<Row> links, List<Row> rows) {
        this.amounts = amounts;
        int columns = amounts.length
                + (int) rows.stream().filter(row -> row.lower() != row.upper()).count();
        rates = new double[columns];
        charges = new double[columns];
        switches = new int[amounts.length];
        Arrays.fill(switches, -1);
        upper = Arrays.stream(amounts).mapToDouble(v -> mixed.upper[v]).toArray();
        whole = new boolean[amounts.length];
        idle = mixed.lower.clone();
        IntStream.range(0, model.size())
                .filter(v -> mixed.isBinary(v) && model.sense().sign() * model.linear(v) < 0)
                .forEach(v -> idle[v] = 1);
        for (int column = 0; column < amounts.length; column++) {
            rates[column] = model.sense().sign() * model.linear(amounts[column]);
            whole[column] = mixed.isWhole(amounts[column]);
        }
        for (Row link : links) {
            Term amount = link.amounts().get(0);
            Term binary = link.binaries().get(0);
            int column = column(amount);
            switches[column] = binary.variable();
            charges[column] = model.sense().sign() * model.linear(binary.variable());
        }
        equations = new double[rows.size()][columns + 1];
        for (int r = 0, slack = amounts.length; r < equations.length; r++) {
            Row row = rows.get(r);
            double scale = Capacities.scale(row);
            for (Term term : row.amounts()) {
                equations[r][column(term)] = term.coefficient() / scale;
            }
            equations[r][columns] = Capacities.side(row) / scale;
            if (row.lower() != row.upper()) {
                equations[r][slack++] = Double.isFinite(row.upper()) ? 1 : -1;
            }
        }
    }

    /** Returns nothing unless the whole model is of this kind. */
    public static Optional<FixedCharges> of(Model model) {
        if (!MixedRows.takes(model) || !mayFit(model)) {
            return Optional.empty();
        }
        MixedRows mixed = new MixedRows(model);
        int[] amounts = IntStream.range(0, model.size())
                .filter(v -> mixed.lower[v] < mixed.upper[v] && !mixed.isBinary(v))
                .toArray();
        List<Row> links =
                mixed.rows.stream().filter(row -> !row.binaries().isEmpty()).toList();
        List<Row> rows =
                mixed.rows.stream().filter(row -> row.binaries().isEmpty()).toList();
        boolean suits = !links.isEmpty()
                && fits(rows, amounts)
                && Arrays.stream(amounts).allMatch(v -> mixed.lower[v] == 0)
                && rows.stream()
                        .allMatch(row -> row.lower() == row.upper()
                                || Double.isFinite(row.lower()) != Double.isFinite(row.upper()))
                && links.stream()
                        .allMatch(row -> isLink(row)
                                && model.sense().sign()
                                                * model.linear(
                                                        row.binaries().get(0).variable())
                                        > 0)
                && links.stream()
                                .flatMap(row -> Stream.of(
                                        row.binaries().get(0), row.amounts().get(0)))
                                .map(Term::variable)
                                .distinct()
                                .count()
                        == 2L * links.size();
        if (!suits) {
            return Optional.empty();
        }
        for (Row link : links) {
            Term amount = link.amounts().get(0);
            double most = -link.binaries().get(0).coefficient() / amount.coefficient();
            mixed.upper[amount.variable()] = Math.min(mixed.upper[amount.variable()], most);
        }
        List<Row> all = Stream.concat(rows.stream(), Capacities.of(model, mixed, amounts, rows).stream())
                .toList();
        return fits(all, amounts) ? Optional.of(new FixedCharges(model, mixed, amounts, links, all)) : Optional.empty();
    }

    /** Spares large models the copy of their rows. Bounds and links have no cells. */
    private static boolean mayFit(Model model) {
        return model.size() <= MOST_CELLS
                && model.constraints().stream()
                                .mapToLong(row -> row.size() > 2 ? row.size() : 0)
                                .sum()
                        <= MOST_CELLS;
    }

    private static boolean fits(List<Row> rows, int[] amounts) {
        return (long) rows.size() * (amounts.length + rows.size()) <= MOST_CELLS;
    }

    private static boolean isLink(Row row) {
        if (row.binaries().size() != 1 || row.amounts().size() != 1) {
            return false;
        }
        double coefficient = row.amounts().get(0).coefficient();
        return coefficient * row.binaries().get(0).coefficient() < 0
                && (coefficient > 0 ? row.upper() : row.lower()) == 0
                && Double.isInfinite(coefficient > 0 ? row.lower() : row.upper());
    }

    /** Returns a good point, or nothing if no vertex that was visited had whole amounts within their bounds. */
    public Optional<double[]> run(Call call) {
        return new VertexAnnealer(this, call).run().map(this::point);
    }

    /** Returns whether a column may take a value. The equations know of only some upper bounds, and not of whole numbers. */
    boolean admits(int column, double value) {
        return column >= amounts.length
                || (value <= upper[column] + Model.TOLERANCE
                        && (!whole[column] || Math.abs(value - Math.rint(value)) <= Model.TOLERANCE));
    }

    private double[] point(double[] columns) {
        double[] values = idle.clone();
        for (int column = 0; column < amounts.length; column++) {
            values[amounts[column]] =
                    Math.min(upper[column], whole[column] ? Math.rint(columns[column]) : columns[column]);
            if (switches[column] >= 0 && values[amounts[column]] > 0) {
                values[switches[column]] = 1;
            }
        }
        return values;
    }

    private int column(Term amount) {
        return Arrays.binarySearch(amounts, amount.variable());
    }
}
