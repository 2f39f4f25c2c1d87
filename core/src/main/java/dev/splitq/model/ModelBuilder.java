package dev.splitq.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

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
 * <p>Every method throws {@link InvalidInputException} for a repeated variable name, an unknown variable, an empty
 * range or a coefficient that is not finite.
 */
public final class ModelBuilder {
    private final Variables variables = new Variables();
    private final Couplings.Builder couplings = Couplings.builder();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Logic logic = new Logic();
    /** The constraints that may still lack a side, the latest last. */
    private final Deque<ConstraintBuilder> started = new ArrayDeque<>();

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

    /** Adds binaries named {@code name_0}, {@code name_1} and so on. */
    public Variable[] binaries(String name, int count) {
        return variables(name, count, VarType.BINARY, 0, 1);
    }

    /** Adds a table of binaries named {@code name_row_column}. */
    public Variable[][] binaries(String name, int rows, int columns) {
        return variables(name, rows, columns, VarType.BINARY, 0, 1);
    }

    /** Adds variables of one type and range, named {@code name_0}, {@code name_1} and so on. */
    public Variable[] variables(String name, int count, VarType type, double lower, double upper) {
        Variable[] added = new Variable[checkCount(name, count)];
        Arrays.setAll(added, i -> variable(name + "_" + i, type, lower, upper));
        return added;
    }

    /** Adds a table of variables of one type and range, named {@code name_row_column}. */
    public Variable[][] variables(String name, int rows, int columns, VarType type, double lower, double upper) {
        Variable[][] added = new Variable[checkCount(name, rows)][];
        Arrays.setAll(added, row -> variables(name + "_" + row, columns, type, lower, upper));
        return added;
    }

    /**
     * Lets an integer or real variable be 0 as well as within its bounds. It needs finite bounds, stated or implied by
     * hard linear constraints.
     */
    public ModelBuilder semiContinuous(Variable variable) {
        checkTerm(variable.index(), 0);
        if (variables.type(variable.index()) == VarType.SPIN) {
            throw new InvalidInputException(
                    "the spin '" + variables.name(variable.index()) + "' cannot be semi-continuous");
        }
        logic.semiContinuous.set(variable.index());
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

    /** Sets the sense, and adds an expression to the objective. */
    public ModelBuilder minimize(Expression objective) {
        Formula.expand(objective, this::constant, this::linear, this::quadratic);
        return sense(Sense.MINIMIZE);
    }

    /** Sets the sense, and adds an expression to the objective. */
    public ModelBuilder maximize(Expression objective) {
        return minimize(objective).sense(Sense.MAXIMIZE);
    }

    /**
     * Starts a constraint, which needs a side before {@link #build}. Names only label messages and may repeat: each call
     * starts a constraint of its own, and a written LP or MPS file numbers the repeats.
     */
    public ConstraintBuilder constraint(String name) {
        return new ConstraintBuilder(this, name);
    }

    /** Starts a constraint with its left-hand side. */
    public ConstraintBuilder constraint(String name, Expression left) {
        return constraint(name).plus(left);
    }

    /** Requires that exactly one of some binaries is 1. */
    public ModelBuilder exactlyOne(String name, Variable... binaries) {
        return count(name, binaries).equalTo(1);
    }

    /** Requires that at most one of some binaries is 1. */
    public ModelBuilder atMostOne(String name, Variable... binaries) {
        return count(name, binaries).atMost(1);
    }

    /** Requires one 1 in each row and each column of a square table of binaries: {@code name_row_0} and so on. */
    public ModelBuilder permutation(String name, Variable[][] table) {
        if (Arrays.stream(table).anyMatch(row -> row.length != table.length)) {
            throw new InvalidInputException("the permutation '" + name + "' needs a square table");
        }
        for (int k = 0; k < table.length; k++) {
            exactlyOne(name + "_row_" + k, table[k]);
        }
        IntStream.range(0, table.length)
                .forEach(k -> exactlyOne(
                        name + "_column_" + k,
                        Arrays.stream(table).map(row -> row[k]).toArray(Variable[]::new)));
        return this;
    }

    /** Requires that at most one of some variables is not 0. Each needs bounds as for {@link #semiContinuous}. */
    public ModelBuilder sos1(String name, Variable... members) {
        Arrays.stream(members).forEach(member -> checkTerm(member.index(), 0));
        logic.sets.add(new Logic.Sos1(name, List.of(members)));
        return this;
    }

    /**
     * Returns the model as it stands.
     *
     * @throws InvalidInputException if a constraint was given no side, or a reformulation lacks a bound
     */
    public Model build() {
        for (ConstraintBuilder constraint : started) {
            if (constraint.awaitsSide()) {
                throw new InvalidInputException("constraint '" + constraint.name()
                        + "' is unfinished: end it with atMost, atLeast, equalTo or between");
            }
        }
        Variables all = variables.snapshot();
        List<Constraint> rows = new ArrayList<>(constraints);
        if (!logic.isEmpty()) {
            Reformulation.apply(logic, all, rows);
        }
        int size = all.size();
        double[] foldedLinear = Arrays.copyOf(linear, size);
        double[] foldedSquares = Arrays.copyOf(squares, size);
        double foldedOffset = offset;
        for (int i = 0; i < size; i++) {
            if (all.type(i) == VarType.BINARY) {
                foldedLinear[i] += foldedSquares[i];
                foldedSquares[i] = 0;
            } else if (all.type(i) == VarType.SPIN) {
                foldedOffset += foldedSquares[i];
                foldedSquares[i] = 0;
            }
        }
        return new Model(
                sense,
                all,
                foldedOffset,
                foldedLinear,
                foldedSquares,
                couplings.build(size),
                rows.stream().map(row -> row.over(all)).toList());
    }

    ModelBuilder add(Constraint constraint) {
        constraints.add(constraint);
        return this;
    }

    ModelBuilder add(Logic.Indicator indicator) {
        logic.indicators.add(indicator);
        return this;
    }

    /** Notes a constraint that awaits its side, and lets go of the finished ones before it. */
    void await(ConstraintBuilder constraint) {
        while (!started.isEmpty() && !started.getLast().awaitsSide()) {
            started.removeLast();
        }
        started.addLast(constraint);
    }

    private ConstraintBuilder count(String name, Variable[] binaries) {
        for (Variable variable : binaries) {
            checkTerm(variable.index(), 0);
            if (variables.type(variable.index()) != VarType.BINARY) {
                throw new InvalidInputException("constraint '" + name + "' counts binaries, and '"
                        + variables.name(variable.index()) + "' is none");
            }
        }
        return constraint(name).sum(List.of(binaries));
    }

    private static int checkCount(String name, int count) {
        if (count < 0) {
            throw new InvalidInputException("'" + name + "' cannot have " + count + " variables");
        }
        return count;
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
