package dev.splitq.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects the left-hand side of one constraint. {@link #atMost}, {@link #atLeast}, {@link #equalTo} or {@link #between}
 * adds it to the model. Repeated variables add up. {@link ModelBuilder#build} refuses a constraint that has no side, or
 * was changed after its last one.
 */
public final class ConstraintBuilder {
    private final ModelBuilder model;
    private final String name;
    private int[] variables = new int[4];
    private double[] coefficients = new double[4];
    private final Products.Builder products = new Products.Builder();
    private int count;
    private Penalty penalty = Penalty.HARD;
    private double weight;
    private double constant;
    private @Nullable Variable condition;
    private boolean conditionValue;
    private boolean awaitsSide;

    ConstraintBuilder(ModelBuilder model, String name) {
        this.model = model;
        this.name = name;
        changed();
    }

    /** Adds {@code coefficient * variable}. */
    public ConstraintBuilder term(double coefficient, Variable variable) {
        return linear(variable.index(), coefficient);
    }

    /** Adds {@code coefficient * first * second}. The two may be the same variable. */
    public ConstraintBuilder term(double coefficient, Variable first, Variable second) {
        return quadratic(first.index(), second.index(), coefficient);
    }

    /** Adds a product by indices. */
    public ConstraintBuilder quadratic(int first, int second, double coefficient) {
        model.checkTerm(first, coefficient);
        model.checkTerm(second, coefficient);
        products.add(first, second, coefficient);
        return changed();
    }

    /** Adds an expression. Its constant moves to the other side. */
    public ConstraintBuilder plus(Expression expression) {
        Formula.expand(expression, value -> constant += value, this::linear, this::quadratic);
        return changed();
    }

    /** Adds each variable with coefficient 1. */
    public ConstraintBuilder sum(Iterable<Variable> summands) {
        summands.forEach(variable -> term(1, variable));
        return this;
    }

    /** Adds {@code coefficient} times the variable at an index. */
    public ConstraintBuilder linear(int variable, double coefficient) {
        model.checkTerm(variable, coefficient);
        if (count == variables.length) {
            variables = Arrays.copyOf(variables, 2 * count);
            coefficients = Arrays.copyOf(coefficients, 2 * count);
        }
        variables[count] = variable;
        coefficients[count++] = coefficient;
        return changed();
    }

    /** Lets the constraint be violated at a price, which worsens the objective in either sense. */
    public ConstraintBuilder soft(double weight, Penalty penalty) {
        if (penalty == Penalty.HARD || !(weight > 0 && Double.isFinite(weight))) {
            throw new InvalidInputException(
                    "soft constraint '" + name + "' needs a positive weight and a linear or quadratic penalty");
        }
        this.weight = weight;
        this.penalty = penalty;
        return changed();
    }

    /**
     * Makes this an indicator constraint, which holds only where a binary is 1, or with {@code false} 0. It must be hard
     * and linear, and the bounds of its variables, stated or implied by hard linear constraints, must limit how far it
     * can be violated.
     */
    public ConstraintBuilder onlyIf(Variable binary, boolean value) {
        model.checkTerm(binary.index(), 0);
        condition = binary;
        conditionValue = value;
        return changed();
    }

    /** Gives up a constraint that has no side yet. */
    public void discard() {
        awaitsSide = false;
    }

    public ModelBuilder atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    public ModelBuilder atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    public ModelBuilder equalTo(double value) {
        return between(value, value);
    }

    public ModelBuilder atMost(Expression right) {
        return compare(right, Double.NEGATIVE_INFINITY, 0);
    }

    public ModelBuilder atLeast(Expression right) {
        return compare(right, 0, Double.POSITIVE_INFINITY);
    }

    public ModelBuilder equalTo(Expression right) {
        return compare(right, 0, 0);
    }

    public ModelBuilder between(double lower, double upper) {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new InvalidInputException(
                    "constraint '" + name + "' has the impossible range [" + lower + ", " + upper + "]");
        }
        long[] order = new long[count];
        for (int k = 0; k < count; k++) {
            order[k] = (long) variables[k] << 32 | k;
        }
        Arrays.sort(order);
        int[] distinct = new int[count];
        double[] sums = new double[count];
        int kept = 0;
        for (int k = 0; k < count; ) {
            int variable = variables[(int) order[k]];
            double sum = 0;
            while (k < count && variables[(int) order[k]] == variable) {
                sum += coefficients[(int) order[k++]];
            }
            if (sum != 0) {
                distinct[kept] = variable;
                sums[kept++] = sum;
            }
        }
        Constraint row = new Constraint(
                name,
                Arrays.copyOf(distinct, kept),
                Arrays.copyOf(sums, kept),
                products.build(),
                lower - constant,
                upper - constant,
                penalty,
                weight);
        awaitsSide = false;
        return condition == null
                ? model.add(row)
                : model.add(new Logic.Indicator(row, condition.index(), conditionValue));
    }

    /** The left-hand side is restored, so that it can be given a second side. */
    private ModelBuilder compare(Expression right, double lower, double upper) {
        plus(right.times(-1)).between(lower, upper);
        plus(right).discard();
        return model;
    }

    String name() {
        return name;
    }

    boolean awaitsSide() {
        return awaitsSide;
    }

    private ConstraintBuilder changed() {
        if (!awaitsSide) {
            model.await(this);
            awaitsSide = true;
        }
        return this;
    }
}
