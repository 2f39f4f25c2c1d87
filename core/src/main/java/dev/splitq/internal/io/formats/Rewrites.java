package dev.splitq.internal.io.formats;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.linear.QuadraticTerms;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.function.Consumer;

/**
 * Changes to a model that a user can ask for so that it fits a poorer format. All keep the order of the variables and
 * the ranking of the solutions.
 *
 * @param negate negates the objective and reverses the sense
 * @param toBinary substitutes {@code 2x - 1} for each spin
 * @param renumber names the variables 0, 1, 2 and so on
 * @param dropConstant leaves out the objective's constant, after the other changes
 */
public record Rewrites(boolean negate, boolean toBinary, boolean renumber, boolean dropConstant) {
    /** Returns the changed model. A dropped constant is reported to {@code notices}. */
    public Model apply(Model model, Consumer<String> notices) {
        if (!negate && !toBinary && !renumber && !dropConstant) {
            return model;
        }
        ModelBuilder copy = variables(model);
        int sign = negate ? -1 : 1;
        double[] constant = {sign * model.offset()};
        for (int i = 0; i < model.size(); i++) {
            copy.linear(i, sign * model.linear(i) * scale(model, i));
            constant[0] += sign * model.linear(i) * shift(model, i);
        }
        QuadraticTerms.forEach(model, (i, j, weight) -> {
            copy.quadratic(i, j, sign * weight * scale(model, i) * scale(model, j));
            copy.linear(i, sign * weight * scale(model, i) * shift(model, j));
            copy.linear(j, sign * weight * shift(model, i) * scale(model, j));
            constant[0] += sign * weight * shift(model, i) * shift(model, j);
        });
        model.constraints().forEach(row -> copyConstraint(model, row, copy));
        if (dropConstant && constant[0] != 0) {
            notices.accept(
                    "add " + Numbers.format(constant[0]) + " to the written model's objective to restore the constant");
        }
        boolean maximise = (model.sense() == Sense.MAXIMIZE) != negate;
        return copy.constant(dropConstant ? 0 : constant[0])
                .sense(maximise ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .build();
    }

    private ModelBuilder variables(Model model) {
        ModelBuilder copy = Model.builder().numbered(renumber ? model.size() : 0, 0, VarType.BINARY);
        for (int i = 0; i < model.size(); i++) {
            if (!renumber) {
                copy.binary(model.name(i));
            }
            copy.domain(
                    i,
                    isSubstituted(model, i) ? VarType.BINARY : model.type(i),
                    (model.lower(i) - shift(model, i)) / scale(model, i),
                    (model.upper(i) - shift(model, i)) / scale(model, i));
        }
        return copy;
    }

    private void copyConstraint(Model model, Constraint row, ModelBuilder copy) {
        ConstraintBuilder builder = copy.constraint(row.name());
        double constant = 0;
        Constraint linear = row.linearPart();
        for (int k = 0; k < linear.size(); k++) {
            builder.linear(linear.variable(k), linear.coefficient(k) * scale(model, linear.variable(k)));
            constant += linear.coefficient(k) * shift(model, linear.variable(k));
        }
        for (int k = 0; k < row.productCount(); k++) {
            int i = row.firstFactor(k);
            int j = row.secondFactor(k);
            double weight = row.productCoefficient(k);
            builder.quadratic(i, j, weight * scale(model, i) * scale(model, j))
                    .linear(i, weight * scale(model, i) * shift(model, j))
                    .linear(j, weight * shift(model, i) * scale(model, j));
            constant += weight * shift(model, i) * shift(model, j);
        }
        if (!row.isHard()) {
            builder.soft(row.weight(), row.penalty());
        }
        builder.between(row.lower() - constant, row.upper() - constant);
    }

    private boolean isSubstituted(Model model, int variable) {
        return toBinary && model.type(variable) == VarType.SPIN;
    }

    /** An old variable is {@code scale * new + shift}. */
    private int scale(Model model, int variable) {
        return isSubstituted(model, variable) ? 2 : 1;
    }

    private int shift(Model model, int variable) {
        return isSubstituted(model, variable) ? -1 : 0;
    }
}
