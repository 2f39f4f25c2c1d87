package dev.splitq.internal.linear;

import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.Arrays;

/**
 * Changes the units of a model's real variables, of the rows that hold them and of its objective, so that coefficients,
 * sides and bounds lie near 1. It is Curtis and Reid's least squares on the logarithms (1972), by a limited number of
 * passes over the terms. The factors are powers of two, so nothing is rounded.
 */
public final class Scaling {
    /** The passes visit about this many terms, within a range. A long chain of rows needs many. */
    private static final double WORK = 1e6;

    private static final int FEWEST_PASSES = 8;
    private static final int MOST_PASSES = 200;
    private static final double OVER_RELAXATION = 1.5;

    /** No exponent moves by more than this in the last pass. */
    private static final double SETTLED = 0.02;

    /** A bound or side says less about a unit than a coefficient does, since it is often just a large number. */
    private static final double BOUND_WEIGHT = 0.25;

    private final Model original;
    /** Base-2 logarithms: of each variable's unit, then of the factor of each row, and last of the objective's. */
    private final double[] exponents;

    private final double[] errors;
    private final double[] weights;
    private final int objective;

    private Scaling(Model original) {
        this.original = original;
        objective = original.size() + original.constraints().size();
        exponents = new double[objective + 1];
        errors = new double[exponents.length];
        weights = new double[exponents.length];
    }

    public static Scaling of(Model model) {
        Scaling scaling = new Scaling(model);
        double terms = 1.0
                + model.size()
                + model.constraints().stream()
                        .mapToDouble(row -> row.linearPart().size() + row.productCount())
                        .sum();
        double passes = Math.min(MOST_PASSES, FEWEST_PASSES + WORK / terms);
        double moved = 1;
        for (int pass = 0; pass < passes && moved > SETTLED; pass++) {
            moved = Math.max(scaling.correct(model.size(), scaling.exponents.length), scaling.correct(0, model.size()));
        }
        Arrays.setAll(scaling.exponents, k -> Math.rint(scaling.exponents[k]));
        return scaling;
    }

    /** Returns the scaling that changes nothing. */
    static Scaling none(Model model) {
        return new Scaling(model);
    }

    /** Returns the model in the new units. */
    public Model model() {
        if (Arrays.stream(exponents).allMatch(exponent -> exponent == 0)) {
            return original;
        }
        ModelBuilder builder = Rewrites.variables(original);
        for (int i = 0; i < original.size(); i++) {
            builder.domain(i, original.type(i), original.lower(i) / factor(i), original.upper(i) / factor(i));
        }
        Rewrites.addObjective(builder, original, objectiveFactor(), this::factor);
        for (int r = 0; r < original.constraints().size(); r++) {
            Constraint row = original.constraints().get(r);
            double factor = factor(original.size() + r);
            ConstraintBuilder copy = Rewrites.leftSide(builder, row, factor, this::factor);
            if (!row.isHard()) {
                double violationFactor = row.penalty() == Penalty.LINEAR ? factor : factor * factor;
                copy.soft(row.weight() * objectiveFactor() / violationFactor, row.penalty());
            }
            copy.between(factor * row.lower(), factor * row.upper());
        }
        return builder.build();
    }

    /** Returns what the objective is multiplied by. */
    public double objectiveFactor() {
        return factor(objective);
    }

    public double[] toScaled(double[] values) {
        double[] scaled = new double[original.size()];
        Arrays.setAll(scaled, i -> values[i] / factor(i));
        return scaled;
    }

    /** Returns a direction in the original units. Further entries are ignored. */
    public double[] toOriginalRay(double[] scaled) {
        double[] ray = new double[original.size()];
        Arrays.setAll(ray, i -> scaled[i] * factor(i));
        return ray;
    }

    /** Returns a point in the original units, moved to the nearest values that the variables may take. */
    public double[] toOriginal(double[] scaled) {
        double[] values = toOriginalRay(scaled);
        for (int i = 0; i < values.length; i++) {
            double value = original.type(i) == VarType.REAL ? values[i] : Math.rint(values[i]);
            values[i] = Math.max(original.lower(i), Math.min(original.upper(i), Double.isFinite(value) ? value : 0));
            values[i] += 0.0;
        }
        return values;
    }

    /** Returns the multipliers of the original rows. Further entries are ignored. */
    public double[] toOriginalMultipliers(double[] scaled) {
        double[] multipliers = new double[original.constraints().size()];
        Arrays.setAll(multipliers, r -> scaled[r] * factor(original.size() + r) / objectiveFactor());
        return multipliers;
    }

    private double factor(int index) {
        return Math.scalb(1.0, (int) exponents[index]);
    }

    /** Moves some exponents to where they fit best while the others are held, and returns the largest move. */
    private double correct(int from, int to) {
        Arrays.fill(errors, 0);
        Arrays.fill(weights, 0);
        for (int i = 0; i < original.size(); i++) {
            if (isReal(i)) {
                measureBound(i, -1, original.lower(i));
                measureBound(i, -1, original.upper(i));
                measure(objective, i, 1, original.linear(i));
                measure(objective, i, 2, original.square(i));
            }
        }
        for (int r = 0; r < original.constraints().size(); r++) {
            measure(original.size() + r, original.constraints().get(r));
        }
        double largest = 0;
        for (int k = from; k < to; k++) {
            double move = weights[k] > 0 ? OVER_RELAXATION * errors[k] / weights[k] : 0;
            exponents[k] -= move;
            largest = Math.max(largest, Math.abs(move));
        }
        return largest;
    }

    private void measure(int index, Constraint row) {
        Constraint linear = row.linearPart();
        for (int k = 0; k < linear.size(); k++) {
            if (isReal(linear.variable(k))) {
                measure(index, linear.variable(k), 1, linear.coefficient(k));
            }
        }
        QuadraticTerms.forEach(row, (i, j, weight) -> {
            if (isReal(i) && i == j) {
                measure(index, i, 2, weight);
            }
        });
        if (weights[index] > 0) {
            measureBound(index, 1, row.lower());
            measureBound(index, 1, row.upper());
        }
    }

    /** Counts the term {@code coefficient * variable^power}. */
    private void measure(int row, int variable, int power, double coefficient) {
        if (coefficient != 0) {
            double error = Math.getExponent(coefficient) + exponents[row] + power * exponents[variable];
            errors[row] += error;
            weights[row]++;
            errors[variable] += power * error;
            weights[variable] += power * power;
        }
    }

    private void measureBound(int index, int sign, double bound) {
        if (bound != 0 && Double.isFinite(bound)) {
            errors[index] += BOUND_WEIGHT * (sign * Math.getExponent(bound) + exponents[index]);
            weights[index] += BOUND_WEIGHT;
        }
    }

    private boolean isReal(int variable) {
        return original.type(variable) == VarType.REAL;
    }
}
