package dev.splitq.model;

import java.util.Arrays;

/**
 * Collects the left-hand side of one constraint. {@link #atMost}, {@link #atLeast}, {@link #equalTo} or {@link #between}
 * adds it to the model. Repeated variables add up.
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

    ConstraintBuilder(ModelBuilder model, String name) {
        this.model = model;
        this.name = name;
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
        return this;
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
        return this;
    }

    /** Lets the constraint be violated at a price, which worsens the objective in either sense. */
    public ConstraintBuilder soft(double weight, Penalty penalty) {
        if (penalty == Penalty.HARD || !(weight > 0 && Double.isFinite(weight))) {
            throw new InvalidInputException(
                    "soft constraint '" + name + "' needs a positive weight and a linear or quadratic penalty");
        }
        this.weight = weight;
        this.penalty = penalty;
        return this;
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
        return model.add(new Constraint(
                name,
                Arrays.copyOf(distinct, kept),
                Arrays.copyOf(sums, kept),
                products.build(),
                lower,
                upper,
                penalty,
                weight));
    }
}
