package dev.splitq.internal.linear;

import dev.splitq.internal.linear.LinearProgram.Row;
import java.util.LinkedHashMap;
import java.util.Map;

/** A linear expression under construction, in which terms of one column add up. */
final class Sum {
    private final Map<Integer, Double> terms = new LinkedHashMap<>();

    Sum add(int column, double coefficient) {
        terms.merge(column, coefficient, Double::sum);
        return this;
    }

    Row between(double lower, double upper) {
        terms.values().removeIf(coefficient -> coefficient == 0);
        int[] columns = new int[terms.size()];
        double[] coefficients = new double[terms.size()];
        int count = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            columns[count] = term.getKey();
            coefficients[count++] = term.getValue();
        }
        return new Row(columns, coefficients, lower, upper);
    }
}
