package dev.splitq.model;

/**
 * An immutable linear constraint {@code lower <= sum of coefficient * variable <= upper}. Either side may be infinite,
 * and each variable appears once. A soft constraint may be violated at a price, which is part of the objective.
 */
public final class Constraint {
    private final String name;
    private final int[] variables;
    private final double[] coefficients;
    private final double lower;
    private final double upper;
    private final Penalty penalty;
    private final double weight;

    Constraint(
            String name,
            int[] variables,
            double[] coefficients,
            double lower,
            double upper,
            Penalty penalty,
            double weight) {
        this.name = name;
        this.variables = variables;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
        this.penalty = penalty;
        this.weight = weight;
    }

    public String name() {
        return name;
    }

    /** Returns the number of terms. */
    public int size() {
        return variables.length;
    }

    /** Returns the model's index of a term's variable. Indices ascend with the term. */
    public int variable(int term) {
        return variables[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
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
