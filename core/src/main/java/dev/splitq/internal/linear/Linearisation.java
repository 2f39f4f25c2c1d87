package dev.splitq.internal.linear;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.linear.LinearProgram.Row;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A model written exactly as a linear program, in time linear in its terms. The model's variables and rows come first,
 * and further columns stand for products and for the violations of soft rows.
 *
 * @param unit the objective is the model's constant plus this much for each unit of cost
 * @param wholeCosts whether every point has a whole cost
 */
record Linearisation(LinearProgram program, Columns columns, double unit, boolean wholeCosts) {
    /** Solvers' tolerances are absolute, so costs with no common step are scaled until the largest is about 2^this. */
    private static final int COST_EXPONENT = 17;

    /** Whole costs up to this leave a solver's rounding errors far below 1. */
    private static final double LARGEST_WHOLE_COST = 1e9;

    /**
     * Returns nothing if some product lacks a whole factor or a finite range.
     *
     * @param box bounds that hold wherever the model is feasible
     */
    static Optional<Linearisation> of(Model model, Box box) {
        Columns columns = new Columns();
        for (int i = 0; i < model.size(); i++) {
            columns.add(box.lower[i], box.upper[i], model.type(i) != VarType.REAL, values -> 0);
        }
        Envelopes products = new Envelopes(columns);
        Sum objective = new Sum();
        for (int i = 0; i < model.size(); i++) {
            objective.add(i, model.linear(i));
        }
        QuadraticTerms.forEach(model, (i, j, weight) -> products.add(objective, i, j, weight, weight > 0, weight < 0));
        List<Row> rows = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            Sum sum = leftSide(constraint, products);
            if (!constraint.isHard()) {
                soften(constraint, sum, objective, columns, products);
            }
            Row row = sum.between(constraint.lower(), constraint.upper());
            rows.add(columns.areWhole(row) && constraint.isHard() ? WholeRows.normalised(row, constraint) : row);
        }
        rows.addAll(products.rows());
        return products.failed() ? Optional.empty() : Optional.of(scaled(columns, objective, rows));
    }

    private static Sum leftSide(Constraint constraint, Envelopes products) {
        Sum sum = new Sum();
        Constraint linear = constraint.linearPart();
        for (int k = 0; k < linear.size(); k++) {
            sum.add(linear.variable(k), linear.coefficient(k));
        }
        boolean capped = Double.isFinite(constraint.upper());
        boolean floored = Double.isFinite(constraint.lower());
        QuadraticTerms.forEach(
                constraint,
                (i, j, weight) ->
                        products.add(sum, i, j, weight, weight > 0 ? capped : floored, weight > 0 ? floored : capped));
        return sum;
    }

    /** A violation is counted in whole steps where the row allows, so that its square can be linearised too. */
    private static void soften(Constraint constraint, Sum sum, Sum objective, Columns columns, Envelopes products) {
        Row row = sum.between(constraint.lower(), constraint.upper());
        double[] numbers = DoubleStream.concat(
                        Arrays.stream(row.coefficients()), DoubleStream.of(row.lower(), row.upper()))
                .filter(Double::isFinite)
                .toArray();
        double grid = columns.areWhole(row) ? Grid.step(numbers) : 0;
        double step = grid > 0 ? grid : 1;
        for (int sign : new int[] {1, -1}) {
            double side = sign > 0 ? row.lower() : row.upper();
            double most = Double.isFinite(side) ? (sign * side - columns.least(row, sign)) / step : 0;
            if (most > 0) {
                int violation = columns.add(0, grid > 0 ? Math.rint(most) : most, grid > 0, values -> {
                    double amount = Math.max(0, sign * (side - row.activity(values))) / step;
                    return grid > 0 ? Math.rint(amount) : amount;
                });
                sum.add(violation, sign * step);
                if (constraint.penalty() == Penalty.LINEAR) {
                    objective.add(violation, constraint.weight() * step);
                } else {
                    products.add(objective, violation, violation, constraint.weight() * step * step, true, false);
                }
            }
        }
    }

    private static Linearisation scaled(Columns columns, Sum objective, List<Row> rows) {
        Row terms = objective.between(0, 0);
        double largest =
                Arrays.stream(terms.coefficients()).map(Math::abs).max().orElse(1);
        double step = terms.columns().length == 0 ? 1 : columns.areWhole(terms) ? Grid.step(terms.coefficients()) : 0;
        boolean whole = largest <= LARGEST_WHOLE_COST * step;
        double unit = whole ? step : Math.scalb(1.0, Math.getExponent(largest) - COST_EXPONENT);
        double[] costs = new double[columns.count()];
        IntStream.range(0, terms.columns().length).forEach(k -> {
            double cost = terms.coefficients()[k] / unit;
            costs[terms.columns()[k]] = whole ? Math.rint(cost) : cost;
        });
        return new Linearisation(columns.program(costs, rows), columns, unit, whole);
    }
}
