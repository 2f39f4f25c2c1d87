package dev.splitq.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a {@link Model}. Repeated terms add up. The sense is to minimise unless set. Not thread-safe.
 *
 * <pre>{@code
 * ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
 * Variable x = builder.binary("x");
 * Variable y = builder.integer("y", 0, 5);
 * builder.term(3, x).term(2, y).term(-1, x, y);
 * builder.constraint("budget").term(4, x).term(1, y).atMost(6);
 * Model model = builder.build();
 * }</pre>
 *
 * <p>Every method throws {@link InvalidInputException} for a repeated name, an unknown variable, an empty range or a
 * coefficient that is not finite.
 */
public final class ModelBuilder {
    private final Variables variables = new Variables();
    private final Couplings.Builder couplings = Couplings.builder();
    private final List<Constraint> constraints = new ArrayList<>();
    private double[] linear = new double[0];
    private double[] squares = new double[0];
    private double offset;
    private Sense sense = Sense.MINIMIZE;

    ModelBuilder() {}

    public ModelBuilder sense(Sense sense) {
        this.sense = sense;
        return this;
    }

    public Variable binary(String name) {
        return variable(name, VarType.BINARY, 0, 1);
    }

    public Variable spin(String name) {
        return variable(name, VarType.SPIN, -1, 1);
    }

    public Variable integer(String name, double lower, double upper) {
        return variable(name, VarType.INTEGER, lower, upper);
    }

    public Variable real(String name, double lower, double upper) {
        return variable(name, VarType.REAL, lower, upper);
    }

    /** Adds a variable. Bounds may be infinite, and are tightened to the values of the type. */
    public Variable variable(String name, VarType type, double lower, double upper) {
        int index = variables.add(name, type);
        variables.setDomain(index, type, lower, upper);
        return new Variable(index);
    }

    /**
     * Adds {@code count} variables named by consecutive numbers from {@code firstNumber}, before any other. Their
     * indices start at 0. Integer and real ones range from 0 upwards.
     */
    public ModelBuilder numbered(int count, int firstNumber, VarType type) {
        variables.addNumbered(count, firstNumber, type);
        return this;
    }

    /** Replaces the type and bounds of the variable at an index. */
    public ModelBuilder domain(int variable, VarType type, double lower, double upper) {
        checkTerm(variable, 0);
        variables.setDomain(variable, type, lower, upper);
        return this;
    }

    /** Returns the number of variables so far. */
    public int size() {
        return variables.size();
    }

    /** Returns the index of the variable with a name, or -1. */
    public int indexOf(String name) {
        return variables.indexOf(name);
    }

    /** Adds a constant to the objective. */
    public ModelBuilder constant(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("the objective's constant is " + value);
        }
        offset += value;
        return this;
    }

    /** Adds {@code coefficient * variable} to the objective. */
    public ModelBuilder term(double coefficient, Variable variable) {
        return linear(variable.index(), coefficient);
    }

    /** Adds {@code coefficient * first * second} to the objective. The two may be the same variable. */
    public ModelBuilder term(double coefficient, Variable first, Variable second) {
        return quadratic(first.index(), second.index(), coefficient);
    }

    /** Adds a linear term by index. */
    public ModelBuilder linear(int variable, double coefficient) {
        checkTerm(variable, coefficient);
        linear = covering(linear, variable);
        linear[variable] += coefficient;
        return this;
    }

    /** Adds a product by indices. The square of a binary is itself, and that of a spin is 1. */
    public ModelBuilder quadratic(int first, int second, double coefficient) {
        checkTerm(first, coefficient);
        checkTerm(second, coefficient);
        if (first == second) {
            squares = covering(squares, first);
            squares[first] += coefficient;
        } else {
            couplings.add(first, second, coefficient);
        }
        return this;
    }

    /** Starts a linear constraint. */
    public ConstraintBuilder constraint(String name) {
        return new ConstraintBuilder(this, name);
    }

    /** Returns the model as it stands. */
    public Model build() {
        int size = size();
        double[] foldedLinear = Arrays.copyOf(linear, size);
        double[] foldedSquares = Arrays.copyOf(squares, size);
        double foldedOffset = offset;
        for (int i = 0; i < size; i++) {
            if (variables.type(i) == VarType.BINARY) {
                foldedLinear[i] += foldedSquares[i];
                foldedSquares[i] = 0;
            } else if (variables.type(i) == VarType.SPIN) {
                foldedOffset += foldedSquares[i];
                foldedSquares[i] = 0;
            }
        }
        return new Model(
                sense,
                variables.snapshot(),
                foldedOffset,
                foldedLinear,
                foldedSquares,
                couplings.build(size),
                List.copyOf(constraints));
    }

    ModelBuilder add(Constraint constraint) {
        constraints.add(constraint);
        return this;
    }

    void checkTerm(int variable, double coefficient) {
        if (variable < 0 || variable >= size()) {
            throw new InvalidInputException("there is no variable at index " + variable);
        }
        if (!Double.isFinite(coefficient)) {
            throw new InvalidInputException("a coefficient of '" + variables.name(variable) + "' is " + coefficient);
        }
    }

    private double[] covering(double[] array, int index) {
        return index < array.length ? array : Arrays.copyOf(array, Math.max(size(), 2 * array.length));
    }
}
