package dev.splitq.model;

/**
 * An immutable constraint {@code lower <= left-hand side <= upper}. Either side may be infinite. A soft constraint may be
 * violated at a price, which is part of the objective.
 *
 * <p>The left-hand side is a sum of coefficient * variable, in which each variable appears once. A {@linkplain
 * #isQuadratic() quadratic} constraint adds products. So that code which knows only linear constraints cannot mistake it
 * for one, it refuses {@link #size}, {@link #variable} and {@link #coefficient}: ask its {@link #linearPart()}.
 */
public final class Constraint {
    private final String name;
    private final int[] variables;
    private final double[] coefficients;
    private final Products products;
    private final double lower;
    private final double upper;
    private final Penalty penalty;
    private final double weight;

    Constraint(
            String name,
            int[] variables,
            double[] coefficients,
            Products products,
            double lower,
            double upper,
            Penalty penalty,
            double weight) {
        this.name = name;
        this.variables = variables;
        this.coefficients = coefficients;
        this.products = products;
        this.lower = lower;
        this.upper = upper;
        this.penalty = penalty;
        this.weight = weight;
    }

    public String name() {
        return name;
    }

    /**
     * Returns the number of terms.
     *
     * @throws IllegalStateException if the constraint {@linkplain #isQuadratic() is quadratic}
     */
    public int size() {
        requireLinear();
        return variables.length;
    }

    /** Returns the model's index of a term's variable. Indices ascend with the term. */
    public int variable(int term) {
        requireLinear();
        return variables[term];
    }

    public double coefficient(int term) {
        requireLinear();
        return coefficients[term];
    }

    /** Returns whether the left-hand side has products. */
    public boolean isQuadratic() {
        return products.count() > 0;
    }

    /** Returns this constraint without its products. */
    public Constraint linearPart() {
        return isQuadratic()
                ? new Constraint(name, variables, coefficients, Products.NONE, lower, upper, penalty, weight)
                : this;
    }

    /** Returns the number of products. Each pair of variables has at most one, and so has each square. */
    public int productCount() {
        return products.count();
    }

    /** Returns the lower index of a product's two variables. */
    public int firstFactor(int product) {
        return products.first(product);
    }

    /** Returns the higher index of a product's two variables, or for a square the same one. */
    public int secondFactor(int product) {
        return products.second(product);
    }

    /** Returns a product's coefficient, with no factor of a half. */
    public double productCoefficient(int product) {
        return products.coefficient(product);
    }

    private void requireLinear() {
        if (isQuadratic()) {
            throw new IllegalStateException(
                    "constraint '" + name + "' is quadratic: read its linearPart() and its products");
        }
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public Penalty penalty() {
        return penalty;
    }

    /** Returns the weight of a soft constraint's penalty, and 0 for a hard one. */
    public double weight() {
        return weight;
    }

    public boolean isHard() {
        return penalty == Penalty.HARD;
    }

    /** Returns the left-hand side at the given values of all the model's variables. */
    public double activity(double[] values) {
        double sum = 0;
        for (int k = 0; k < variables.length; k++) {
            sum += coefficients[k] * values[variables[k]];
        }
        for (int k = 0; k < products.count(); k++) {
            sum += products.coefficient(k) * values[products.first(k)] * values[products.second(k)];
        }
        return sum;
    }

    /** Returns how far a left-hand side lies outside the bounds, or 0. */
    public double violation(double activity) {
        return Math.max(0, Math.max(lower - activity, activity - upper));
    }

    /** Returns whether a left-hand side is within {@link Model#TOLERANCE} of the bounds. */
    public boolean admits(double activity) {
        return violation(activity) <= Model.tolerance(activity);
    }

    /** Returns the price of a left-hand side, which is 0 for a hard constraint. */
    public double cost(double activity) {
        double violation = violation(activity);
        return switch (penalty) {
            case HARD -> 0;
            case LINEAR -> weight * violation;
            case QUADRATIC -> weight * violation * violation;
        };
    }
}
