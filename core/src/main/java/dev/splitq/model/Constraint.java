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
    private final Tolerance tolerance;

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
        this.tolerance = Tolerance.OF_WHOLE_TERMS;
    }

    private Constraint(Constraint other, Products products, Tolerance tolerance) {
        this.name = other.name;
        this.variables = other.variables;
        this.coefficients = other.coefficients;
        this.products = products;
        this.lower = other.lower;
        this.upper = other.upper;
        this.penalty = other.penalty;
        this.weight = other.weight;
        this.tolerance = tolerance;
    }

    /** Returns this constraint with the tolerance that its variables call for. */
    Constraint over(Variables all) {
        Tolerance found = Tolerance.OF_WHOLE_TERMS;
        for (int k = 0; k < variables.length; k++) {
            found = found.with(coefficients[k], reach(all, variables[k]), all.type(variables[k]) == VarType.REAL);
        }
        for (int k = 0; k < products.count(); k++) {
            int first = products.first(k);
            int second = products.second(k);
            boolean real = all.type(first) == VarType.REAL || all.type(second) == VarType.REAL;
            found = found.with(products.coefficient(k), reach(all, first) * reach(all, second), real);
        }
        return found.equals(tolerance) ? this : new Constraint(this, products, found);
    }

    private static double reach(Variables all, int variable) {
        return Math.max(1, Math.max(-all.lower(variable), all.upper(variable)));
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
        return isQuadratic() ? new Constraint(this, Products.NONE, tolerance) : this;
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

    /**
     * Returns the left-hand side at the given values of all the model's variables. It is right to the last digit even
     * where large terms cancel, and is rounded so that {@link #admits} judges the exact sum.
     */
    public double activity(double[] values) {
        Sum sum = new Sum();
        for (int k = 0; k < variables.length; k++) {
            sum.add(coefficients[k], values[variables[k]]);
        }
        for (int k = 0; k < products.count(); k++) {
            sum.add(products.coefficient(k), values[products.first(k)], values[products.second(k)]);
        }
        double nearest = sum.value();
        boolean over = sum.minus(upper) > tolerance(upper);
        boolean under = -sum.minus(lower) > tolerance(lower);
        if (admits(nearest) == !(over || under)) {
            return nearest;
        }
        return over || (!under && nearest < lower) ? Math.nextUp(nearest) : Math.nextDown(nearest);
    }

    /** Returns how far a left-hand side lies outside the bounds, or 0. */
    public double violation(double activity) {
        return Math.max(0, Math.max(lower - activity, activity - upper));
    }

    /**
     * Returns how far a feasible point may miss a side. That is {@link Model#TOLERANCE} unless doubles are too coarse for
     * it: where fractional terms or sides pass about 1e10, it is their rounding, and where a variable is real, it is at
     * least 1e-13 of the side.
     */
    public double tolerance(double side) {
        return tolerance.at(side);
    }

    /** Returns whether a left-hand side is within the {@link #tolerance} of both sides. This defines feasibility. */
    public boolean admits(double activity) {
        return activity - upper <= tolerance(upper) && lower - activity <= tolerance(lower);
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
