package dev.splitq.internal.linear;

import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** Makes models that a solver can take from ones that it cannot. Variables and rows keep their indices. */
public final class Rewrites {
    private Rewrites() {}

    /** Makes some soft rows hard, adding real variables that take up their violation and pay its price. */
    public static Model hardened(Model model, Predicate<Constraint> chosen) {
        if (model.constraints().stream().allMatch(row -> row.isHard() || !chosen.test(row))) {
            return model;
        }
        ModelBuilder builder = variables(model);
        addObjective(builder, model, 1, i -> 1);
        for (Constraint row : model.constraints()) {
            ConstraintBuilder copy = leftSide(builder, row, 1, i -> 1);
            if (!row.isHard() && chosen.test(row)) {
                addViolations(builder, copy, row, row.penalty(), row.weight());
            } else if (!row.isHard()) {
                copy.soft(row.weight(), row.penalty());
            }
            copy.between(row.lower(), row.upper());
        }
        return builder.build();
    }

    /** Makes every variable real. The model must have no spin. */
    public static Model relaxed(Model model) {
        ModelBuilder builder = variables(model);
        for (int i = 0; i < model.size(); i++) {
            builder.domain(i, VarType.REAL, model.lower(i), model.upper(i));
        }
        addObjective(builder, model, 1, i -> 1);
        for (Constraint row : model.constraints()) {
            ConstraintBuilder copy = leftSide(builder, row, 1, i -> 1);
            (row.isHard() ? copy : copy.soft(row.weight(), row.penalty())).between(row.lower(), row.upper());
        }
        return builder.build();
    }

    /**
     * Returns the model whose objective is the total violation of the hard rows. It always has an optimum, whose
     * multipliers are Farkas's certificate if the rows contradict each other.
     */
    public static Model elastic(Model model) {
        ModelBuilder builder = variables(model);
        for (Constraint row : model.constraints()) {
            ConstraintBuilder copy = leftSide(builder, row, 1, i -> 1);
            addViolations(builder, copy, row, Penalty.LINEAR, row.isHard() ? 1 : 0);
            copy.between(row.lower(), row.upper());
        }
        return builder.build();
    }

    /** Writes an Ising model in binaries, where 1 stands for spin +1. */
    public static Model binary(Ising ising) {
        ModelBuilder builder =
                Model.builder().numbered(ising.size(), 0, VarType.BINARY).constant(ising.offset());
        Couplings couplings = ising.couplings();
        for (int i = 0; i < ising.size(); i++) {
            builder.linear(i, 2 * ising.field(i)).constant(-ising.field(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                double weight = couplings.weight(k);
                builder.quadratic(i, couplings.neighbour(k), 2 * weight);
                builder.linear(i, -2 * weight).constant(weight / 2);
            }
        }
        return builder.build();
    }

    /** Returns a model with another's variables and nothing else. */
    public static Model variablesOf(Model model) {
        return variables(model).build();
    }

    /** Starts a model with another's variables. */
    static ModelBuilder variables(Model model) {
        ModelBuilder builder = Model.builder().numbered(model.size(), 0, VarType.REAL);
        for (int i = 0; i < model.size(); i++) {
            builder.domain(i, model.type(i), model.lower(i), model.upper(i));
        }
        return builder;
    }

    /** Adds a model's objective times a factor, with each variable counted in its own unit. */
    static void addObjective(ModelBuilder builder, Model model, double factor, IntToDoubleFunction units) {
        builder.constant(factor * model.offset());
        for (int i = 0; i < model.size(); i++) {
            builder.linear(i, factor * model.linear(i) * units.applyAsDouble(i));
        }
        QuadraticTerms.forEach(
                model, (i, j, weight) -> builder.quadratic(i, j, factor * weight * product(units, i, j)));
    }

    /** Starts a row with another's left-hand side times a factor, with each variable counted in its own unit. */
    static ConstraintBuilder leftSide(ModelBuilder builder, Constraint row, double factor, IntToDoubleFunction units) {
        ConstraintBuilder copy = builder.constraint(row.name());
        Constraint linear = row.linearPart();
        for (int k = 0; k < linear.size(); k++) {
            copy.linear(linear.variable(k), factor * linear.coefficient(k) * units.applyAsDouble(linear.variable(k)));
        }
        QuadraticTerms.forEach(row, (i, j, weight) -> copy.quadratic(i, j, factor * weight * product(units, i, j)));
        return copy;
    }

    private static double product(IntToDoubleFunction units, int first, int second) {
        return units.applyAsDouble(first) * units.applyAsDouble(second);
    }

    private static void addViolations(
            ModelBuilder builder, ConstraintBuilder copy, Constraint row, Penalty penalty, double weight) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (Double.isFinite(sign > 0 ? row.lower() : row.upper())) {
                int violation = builder.real("v" + builder.size(), 0, Double.POSITIVE_INFINITY)
                        .index();
                copy.linear(violation, sign);
                if (penalty == Penalty.LINEAR) {
                    builder.linear(violation, weight);
                } else {
                    builder.quadratic(violation, violation, weight);
                }
            }
        }
    }
}
