package dev.splitq.classical.internal;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Penalty;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates a discrete model without rounding. */
final class ExactArithmetic {
    private ExactArithmetic() {}

    static List<double[]> points(Model model) {
        Stream<double[]> points = Stream.of(new double[0]);
        for (int i = 0; i < model.size(); i++) {
            int variable = i;
            points = points.flatMap(prefix -> IntStream.rangeClosed(
                            (int) model.lower(variable), (int) model.upper(variable))
                    .filter(value -> model.admits(variable, value))
                    .mapToObj(value -> DoubleStream.concat(DoubleStream.of(prefix), DoubleStream.of(value))
                            .toArray()));
        }
        return points.toList();
    }

    /** Returns the objective, negated if it is to be maximised. */
    static BigDecimal cost(Model model, double[] x) {
        BigDecimal sum = term(model.offset(), 1);
        for (int i = 0; i < x.length; i++) {
            sum = sum.add(term(model.linear(i), x[i])).add(term(model.square(i), x[i] * x[i]));
            for (int k = model.couplings().start(i); k < model.couplings().end(i); k++) {
                sum = sum.add(term(
                        model.couplings().weight(k), x[i] * x[model.couplings().neighbour(k)] / 2));
            }
        }
        sum = sum.multiply(BigDecimal.valueOf(model.sense().sign()));
        for (Constraint row : model.constraints()) {
            BigDecimal price = violation(row, x).pow(row.penalty() == Penalty.QUADRATIC ? 2 : 1);
            sum = sum.add(price.multiply(new BigDecimal(row.weight())));
        }
        return sum;
    }

    static BigDecimal violation(Constraint row, double[] x) {
        BigDecimal activity = BigDecimal.ZERO;
        Constraint linear = row.linearPart();
        for (int t = 0; t < linear.size(); t++) {
            activity = activity.add(term(linear.coefficient(t), x[linear.variable(t)]));
        }
        for (int p = 0; p < row.productCount(); p++) {
            activity = activity.add(term(row.productCoefficient(p), x[row.firstFactor(p)] * x[row.secondFactor(p)]));
        }
        BigDecimal over = Double.isFinite(row.upper()) ? activity.subtract(term(row.upper(), 1)) : BigDecimal.ZERO;
        BigDecimal under = Double.isFinite(row.lower()) ? term(row.lower(), 1).subtract(activity) : BigDecimal.ZERO;
        return over.max(under).max(BigDecimal.ZERO);
    }

    private static BigDecimal term(double coefficient, double value) {
        return value == 0 ? BigDecimal.ZERO : new BigDecimal(coefficient).multiply(new BigDecimal(value));
    }
}
