package dev.splitq.classical.internal.ojalgo;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Writes a program whose rows are all hard as an ojAlgo model, with its own variables first.
 *
 * <p>ojAlgo reports wrong optima for non-convex objectives, so a product with a discrete factor is linearised: that
 * factor is written in bits, and each bit times the other factor is held by McCormick's inequalities.
 */
final class Translation {
    /** Wider ranges make McCormick's inequalities too weak to be of use, and too ill-scaled to trust. */
    private static final double MAX_RANGE = 1 << 16;

    private final Program program;
    private final ExpressionsBasedModel target = new ExpressionsBasedModel();
    private final Expression objective = target.addExpression().weight(1);
    private final Map<Integer, List<Variable>> bits = new HashMap<>();
    /** ojAlgo's tolerances are absolute, so the objective is divided by its largest coefficient. */
    private final double scale;

    private Translation(Program program) {
        this.program = program;
        double largest = 0;
        for (int i = 0; i < program.size; i++) {
            largest = Math.max(largest, Math.max(Math.abs(program.model.linear(i)), Math.abs(program.model.square(i))));
        }
        for (int k = 0; k < 2 * program.couplings.pairCount(); k++) {
            largest = Math.max(largest, Math.abs(program.couplings.weight(k)));
        }
        scale = largest > 0 ? Math.scalb(1.0, 10 - Math.getExponent(largest)) : 1;
        for (int i = 0; i < program.size; i++) {
            Variable variable = target.addVariable().integer(program.whole[i]);
            variable.lower(finite(program.lower[i])).upper(finite(program.upper[i]));
            objective.add(variable, scale * program.model.linear(i));
        }
        for (Constraint row : program.rows) {
            // ojAlgo rounds a row over integers wrongly when it has two different finite sides.
            if (row.lower() == row.upper()) {
                expression(row).level(row.lower());
                continue;
            }
            if (Double.isFinite(row.lower())) {
                expression(row).lower(row.lower());
            }
            if (Double.isFinite(row.upper())) {
                expression(row).upper(row.upper());
            }
        }
    }

    /** Returns a mixed-integer linear model, unless some product lacks a discrete factor or a finite range. */
    static Optional<ExpressionsBasedModel> linearised(Program program) {
        Translation translation = new Translation(program);
        return translation.forEachProduct(translation::addLinearised)
                ? Optional.of(translation.target)
                : Optional.empty();
    }

    /** Returns the model with its products as they are. It must be continuous and convex. */
    static ExpressionsBasedModel quadratic(Program program) {
        Translation translation = new Translation(program);
        translation.forEachProduct(translation::addQuadratic);
        return translation.target;
    }

    private Expression expression(Constraint row) {
        Expression expression = target.addExpression();
        for (int k = 0; k < row.size(); k++) {
            expression.set(target.getVariable(row.variable(k)), row.coefficient(k));
        }
        return expression;
    }

    private interface Product {
        boolean add(int first, int second, double weight);
    }

    private boolean forEachProduct(Product product) {
        Couplings couplings = program.couplings;
        boolean added = true;
        for (int i = 0; i < program.size && added; i++) {
            added = program.model.square(i) == 0 || product.add(i, i, scale * program.model.square(i));
            for (int k = couplings.start(i); k < couplings.end(i) && added; k++) {
                added = couplings.neighbour(k) < i
                        || product.add(i, couplings.neighbour(k), scale * couplings.weight(k));
            }
        }
        return added;
    }

    private boolean addQuadratic(int first, int second, double weight) {
        objective.set(target.getVariable(first), target.getVariable(second), weight);
        return true;
    }

    private boolean addLinearised(int first, int second, double weight) {
        boolean expandFirst = program.whole[first] && (!program.whole[second] || range(first) <= range(second));
        int expanded = expandFirst ? first : second;
        int other = expandFirst ? second : first;
        if (!program.whole[expanded] || range(expanded) > MAX_RANGE || range(other) > MAX_RANGE) {
            return false;
        }
        objective.add(target.getVariable(other), weight * program.lower[expanded]);
        double place = 1;
        for (Variable bit : bits.computeIfAbsent(expanded, this::expand)) {
            addBitProduct(bit, other, weight * place);
            place *= 2;
        }
        return true;
    }

    /** Only the two inequalities on the side to which the objective pushes the product are needed. */
    private void addBitProduct(Variable bit, int other, double weight) {
        double lower = program.lower[other];
        double upper = program.upper[other];
        double sign = Math.signum(weight);
        double near = weight > 0 ? lower : upper;
        double far = weight > 0 ? upper : lower;
        Variable product = target.addVariable().lower(Math.min(0, lower)).upper(Math.max(0, upper));
        objective.add(product, weight);
        if (near != 0) {
            target.addExpression().set(product, sign).set(bit, -sign * near).lower(0);
        }
        target.addExpression()
                .add(product, sign)
                .add(target.getVariable(other), -sign)
                .add(bit, -sign * far)
                .lower(-sign * far);
    }

    private List<Variable> expand(int variable) {
        if (program.lower[variable] == 0 && program.upper[variable] == 1) {
            return List.of(target.getVariable(variable));
        }
        List<Variable> digits = new ArrayList<>();
        Expression sum =
                target.addExpression().set(target.getVariable(variable), 1).level(program.lower[variable]);
        for (double place = 1; place <= range(variable); place *= 2) {
            Variable digit = target.addVariable().binary();
            sum.set(digit, -place);
            digits.add(digit);
        }
        return digits;
    }

    private double range(int variable) {
        return program.upper[variable] - program.lower[variable];
    }

    /** ojAlgo takes null for no bound. */
    private static @Nullable Double finite(double bound) {
        return Double.isFinite(bound) ? bound : null;
    }
}
