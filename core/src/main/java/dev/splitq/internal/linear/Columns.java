package dev.splitq.internal.linear;

import dev.splitq.internal.linear.LinearProgram.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The columns of a linear program under construction. An added one knows its value from those before it. */
final class Columns {
    private record Column(double lower, double upper, boolean whole, ToDoubleFunction<double[]> definition) {}

    private final List<Column> columns = new ArrayList<>();

    /** Adds a column, and returns its index. */
    int add(double lower, double upper, boolean whole, ToDoubleFunction<double[]> definition) {
        columns.add(new Column(lower, upper, whole, definition));
        return columns.size() - 1;
    }

    int count() {
        return columns.size();
    }

    double lower(int column) {
        return columns.get(column).lower();
    }

    double upper(int column) {
        return columns.get(column).upper();
    }

    double range(int column) {
        return upper(column) - lower(column);
    }

    boolean isWhole(int column) {
        return columns.get(column).whole();
    }

    boolean areWhole(Row row) {
        for (int column : row.columns()) {
            if (!isWhole(column)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the least activity of a row within the bounds if {@code sign} is 1, and minus the greatest if it is -1. */
    double least(Row row, int sign) {
        double sum = 0;
        for (int k = 0; k < row.columns().length; k++) {
            double coefficient = sign * row.coefficients()[k];
            sum += coefficient * (coefficient > 0 ? lower(row.columns()[k]) : upper(row.columns()[k]));
        }
        return sum;
    }

    /** Extends values of the first columns to all. */
    double[] lift(double[] first) {
        double[] values = Arrays.copyOf(first, count());
        for (int j = 0; j < values.length; j++) {
            double value =
                    j < first.length ? first[j] : columns.get(j).definition().applyAsDouble(values);
            values[j] = Math.max(lower(j), Math.min(upper(j), value));
        }
        return values;
    }

    LinearProgram program(double[] costs, List<Row> rows) {
        boolean[] whole = new boolean[count()];
        for (int j = 0; j < whole.length; j++) {
            whole[j] = isWhole(j);
        }
        return new LinearProgram(
                costs,
                columns.stream().mapToDouble(Column::lower).toArray(),
                columns.stream().mapToDouble(Column::upper).toArray(),
                whole,
                List.copyOf(rows));
    }
}
