package dev.splitq.model;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable, sparse quadratic program with linear or quadratic constraints. Its objective is {@code offset + sum linear[i] x[i] +
 * sum square[i] x[i]^2 + sum over pairs weight x[i] x[j]}, worsened by the price of any violated soft constraint.
 *
 * <p>A solution is a {@code double[]} with one value for each variable, in the model's order.
 *
 * <p>Semi-continuous variables and SOS1 sets are reformulated with <em>auxiliary</em> binaries, which come after the
 * model's {@linkplain #ownSize() own} variables and whose values follow from theirs. Results leave them out, and {@link
 * #objective} and {@link #isFeasible} take a solution with or without them.
 */
public final class Model {
    /** How far a feasible point may lie outside a constraint or a real variable's bounds. See {@link Constraint#tolerance}. */
    public static final double TOLERANCE = 1e-6;

    private final Sense sense;
    private final Variables variables;
    private final double offset;
    private final double[] linear;
    private final double[] squares;
    private final Couplings couplings;
    private final List<Constraint> constraints;

    Model(
            Sense sense,
            Variables variables,
            double offset,
            double[] linear,
            double[] squares,
            Couplings couplings,
            List<Constraint> constraints) {
        this.sense = sense;
        this.variables = variables;
        this.offset = offset;
        this.linear = linear;
        this.squares = squares;
        this.couplings = couplings;
        this.constraints = constraints;
    }

    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    public Sense sense() {
        return sense;
    }

    /** Returns this model with the same objective and another sense. */
    public Model withSense(Sense other) {
        return new Model(other, variables, offset, linear, squares, couplings, constraints);
    }

    /**
     * Returns this model with other bounds, one pair for each variable. The two models share their terms.
     *
     * @throws InvalidInputException if a variable is left with no value
     */
    public Model withBounds(double[] lower, double[] upper) {
        checkLength(lower);
        checkLength(upper);
        Variables bounded = variables.snapshot();
        for (int i = 0; i < size(); i++) {
            bounded.setDomain(i, type(i), lower[i], upper[i]);
        }
        return new Model(sense, bounded, offset, linear, squares, couplings, constraints);
    }

    /** Returns the number of variables, auxiliary ones included. */
    public int size() {
        return linear.length;
    }

    /** Returns the number of variables that were declared. Those from this index on are auxiliary. */
    public int ownSize() {
        return variables.ownSize();
    }

    /** Returns a copy of a solution's own values, followed by the auxiliary values that they imply. */
    public double[] complete(double[] values) {
        if (values.length != ownSize()) {
            checkLength(values);
        }
        double[] all = Arrays.copyOf(values, size());
        for (int i = ownSize(); i < all.length; i++) {
            all[i] = Math.abs(values[variables.switchedBy(i)]) > TOLERANCE ? 1 : 0;
        }
        return all;
    }

    public String name(int variable) {
        return variables.name(variable);
    }

    /** Returns the index of the variable with a name, or -1. */
    public int indexOf(String name) {
        return variables.indexOf(name);
    }

    public VarType type(int variable) {
        return variables.type(variable);
    }

    public double lower(int variable) {
        return variables.lower(variable);
    }

    public double upper(int variable) {
        return variables.upper(variable);
    }

    /** Returns the objective's constant. */
    public double offset() {
        return offset;
    }

    public double linear(int variable) {
        return linear[variable];
    }

    /** Returns the coefficient of a variable's square, which is 0 for binaries and spins. */
    public double square(int variable) {
        return squares[variable];
    }

    public Couplings couplings() {
        return couplings;
    }

    public List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the objective at a solution, in the model's own sense, with the constant and soft penalties. */
    public double objective(double[] solution) {
        double[] values = solution.length == size() ? solution : complete(solution);
        Sum total = new Sum();
        total.add(offset);
        for (int i = 0; i < values.length; i++) {
            if (values[i] != 0) {
                total.add(linear[i], values[i]);
                total.add(squares[i], values[i], values[i]);
                for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                    if (couplings.neighbour(k) < i) {
                        total.add(couplings.weight(k), values[i], values[couplings.neighbour(k)]);
                    }
                }
            }
        }
        for (Constraint constraint : constraints) {
            if (!constraint.isHard()) {
                total.add(sense.sign() * constraint.cost(constraint.activity(values)));
            }
        }
        return total.value() + 0.0;
    }

    /** Returns whether a value has a variable's type and lies within its bounds. */
    public boolean admits(int variable, double value) {
        VarType type = type(variable);
        double slack = type == VarType.REAL ? Tolerance.ofReal(value) : 0;
        return Double.isFinite(value)
                && value >= lower(variable) - slack
                && value <= upper(variable) + slack
                && (type == VarType.REAL || value == Math.rint(value))
                && (type != VarType.SPIN || value != 0);
    }

    /** Returns whether a solution keeps every type, bound and hard constraint. */
    public boolean isFeasible(double[] solution) {
        double[] values = solution.length == size() ? solution : complete(solution);
        for (int i = 0; i < values.length; i++) {
            if (!admits(i, values[i])) {
                return false;
            }
        }
        for (Constraint constraint : constraints) {
            if (constraint.isHard() && !constraint.admits(constraint.activity(values))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether there is no constraint, and every variable is a binary or a spin that is free to flip. */
    public boolean isIsing() {
        for (int i = 0; i < size(); i++) {
            if (!type(i).isTwoValued() || lower(i) == upper(i)) {
                return false;
            }
        }
        return constraints.isEmpty();
    }

    /**
     * Returns the Ising model whose energy is {@code sense().sign()} times the objective. Spin +1 stands for a
     * variable's upper value and -1 for its lower one.
     *
     * @throws IllegalStateException unless {@link #isIsing()}
     */
    public Ising toIsing() {
        if (!isIsing()) {
            throw new IllegalStateException("the model has constraints, or variables that are not free bits");
        }
        double[] fields = new double[size()];
        double[] weights = new double[2 * couplings.pairCount()];
        double constant = offset;
        for (int i = 0; i < size(); i++) {
            constant += writeAsSpin(i, fields, weights);
        }
        return new Ising(fields, couplings.withWeights(weights), sense.sign() * constant);
    }

    /** Writes one variable's field and couplings, and returns its share of the constant. */
    private double writeAsSpin(int variable, double[] fields, double[] weights) {
        double radius = sense.sign() * (1 - midpoint(variable));
        double slope = linear[variable];
        double magnitude = Math.abs(slope);
        boolean whole = slope == Math.rint(slope);
        for (int k = couplings.start(variable), end = couplings.end(variable); k < end; k++) {
            double weight = couplings.weight(k);
            double other = midpoint(couplings.neighbour(k));
            slope += weight * other;
            magnitude += Math.abs(weight);
            whole &= weight == Math.rint(weight);
            weights[k] = weight * radius * (1 - other);
        }
        // A cut's fields cancel exactly on paper. Rounding residue would hide its flip symmetry.
        boolean exact = whole && magnitude < 0x1p52;
        fields[variable] = !exact && Math.abs(slope) <= 4e-15 * magnitude ? 0 : slope * radius;
        return midpoint(variable) * (linear[variable] + slope) / 2;
    }

    private double midpoint(int variable) {
        return type(variable) == VarType.BINARY ? 0.5 : 0;
    }

    private void checkLength(double[] values) {
        if (values.length != size()) {
            throw new InvalidInputException(values.length + " values for " + size() + " variables");
        }
    }
}
