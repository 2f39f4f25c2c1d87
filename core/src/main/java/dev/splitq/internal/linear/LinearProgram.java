package dev.splitq.internal.linear;

import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Minimise {@code costs · x} within bounds and rows, with some columns whole. Nothing changes its arrays. */
@SuppressWarnings("ArrayRecordComponent")
public record LinearProgram(double[] costs, double[] lower, double[] upper, boolean[] whole, List<Row> rows) {
    /**
     * Solvers hold rows and whole numbers to about 1e-6. A larger coefficient turns that error into a real amount, and
     * a smaller one than its inverse is lost in it.
     */
    private static final double LARGEST_SAFE_COEFFICIENT = 2e5;

    private static final double LARGEST_SAFE_VALUE = 1e9;
    private static final double WIDEST_SAFE_COSTS = 1e9;

    /** The row {@code lower <= coefficients · x[columns] <= upper}. */
    public record Row(int[] columns, double[] coefficients, double lower, double upper) {
        public Row withSides(double least, double most) {
            return new Row(columns, coefficients, least, most);
        }

        public double activity(double[] values) {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += coefficients[k] * values[columns[k]];
            }
            return sum;
        }
    }

    public int size() {
        return costs.length;
    }

    /** Returns the number of coefficients in the rows. */
    public int entries() {
        return rows.stream().mapToInt(row -> row.columns().length).sum();
    }

    public boolean isContinuous() {
        return IntStream.range(0, size()).noneMatch(j -> whole[j]);
    }

    public boolean isBounded() {
        return IntStream.range(0, size()).allMatch(j -> Double.isFinite(upper[j] - lower[j]));
    }

    public double cost(double[] values) {
        return IntStream.range(0, size()).mapToDouble(j -> costs[j] * values[j]).sum();
    }

    /** Returns the least cost within the bounds, whatever the rows. */
    public double leastCost() {
        return IntStream.range(0, size())
                .filter(j -> costs[j] != 0)
                .mapToDouble(j -> costs[j] * (costs[j] > 0 ? lower[j] : upper[j]))
                .sum();
    }

    /** Returns whether a point keeps the bounds and rows, to a solver's tolerance. */
    public boolean admits(double[] values) {
        double tolerance = Model.TOLERANCE;
        return IntStream.range(0, size())
                        .allMatch(j -> values[j] >= lower[j] - tolerance && values[j] <= upper[j] + tolerance)
                && rows.stream().allMatch(row -> {
                    double activity = row.activity(values);
                    return activity >= row.lower() - tolerance && activity <= row.upper() + tolerance;
                });
    }

    /** Returns whether the numbers lie within the range where a floating-point branch and bound can be believed. */
    public boolean isWellScaled() {
        double[] sizes =
                Arrays.stream(costs).map(Math::abs).filter(c -> c > 0).sorted().toArray();
        return (sizes.length == 0 || sizes[sizes.length - 1] <= WIDEST_SAFE_COSTS * sizes[0])
                && Arrays.stream(lower).allMatch(LinearProgram::isSafeValue)
                && Arrays.stream(upper).allMatch(LinearProgram::isSafeValue)
                && rows.stream().allMatch(LinearProgram::isWellScaled);
    }

    LinearProgram withCosts(double[] other) {
        return new LinearProgram(other, lower, upper, whole, rows);
    }

    /** Returns the continuous program that is left when the whole columns are held at some values. */
    LinearProgram holding(double[] values) {
        double[] least = new double[size()];
        double[] most = new double[size()];
        Arrays.setAll(least, j -> whole[j] ? values[j] : lower[j]);
        Arrays.setAll(most, j -> whole[j] ? values[j] : upper[j]);
        return new LinearProgram(costs, least, most, new boolean[size()], rows);
    }

    /** Returns the program over the directions, at most 1 long in each column, that no bound or row ever stops. */
    LinearProgram recessionCone() {
        DoubleUnaryOperator reach = bound -> Double.isFinite(bound) ? 0 : Math.signum(bound);
        DoubleUnaryOperator side = bound -> Double.isFinite(bound) ? 0 : bound;
        return new LinearProgram(
                costs,
                Arrays.stream(lower).map(reach).toArray(),
                Arrays.stream(upper).map(reach).toArray(),
                new boolean[size()],
                rows.stream()
                        .map(row -> row.withSides(side.applyAsDouble(row.lower()), side.applyAsDouble(row.upper())))
                        .toList());
    }

    private static boolean isWellScaled(Row row) {
        double least = 1;
        double most = 1;
        for (double coefficient : row.coefficients()) {
            least = Math.min(least, Math.abs(coefficient));
            most = Math.max(most, Math.abs(coefficient));
        }
        return most <= LARGEST_SAFE_COEFFICIENT * least && isSafeValue(row.lower()) && isSafeValue(row.upper());
    }

    static boolean isSafeValue(double value) {
        return Double.isInfinite(value) || Math.abs(value) <= LARGEST_SAFE_VALUE;
    }
}
