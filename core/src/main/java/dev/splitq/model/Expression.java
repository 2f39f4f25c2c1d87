package dev.splitq.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An immutable polynomial of degree two at most in a builder's variables, for objectives and constraints. A {@link
 * Variable} is one.
 *
 * <pre>{@code
 * Variable[] x = builder.binaries("x", weights.length);
 * builder.minimize(Expression.weightedSum(weights, x).minus(target).squared());
 * }</pre>
 *
 * <p>Each operation takes constant time, so a sum may grow in a loop. An expression is expanded when a builder takes it,
 * in time linear in the terms that it expands to. A product of degree three or more throws {@link
 * InvalidInputException}.
 */
public sealed interface Expression permits Variable, Formula {
    static Expression constant(double value) {
        return Formula.constant(value);
    }

    static Expression sum(Expression... summands) {
        return sum(List.of(summands));
    }

    static Expression sum(Collection<? extends Expression> summands) {
        return Formula.sum(summands.toArray(Expression[]::new));
    }

    /** Returns the sum of {@code summand(i)} for i from 0 to {@code count - 1}. */
    static Expression sum(int count, IntFunction<? extends Expression> summand) {
        Expression[] summands = new Expression[count];
        Arrays.setAll(summands, summand);
        return Formula.sum(summands);
    }

    /** Returns the sum of {@code weights[i] * summands[i]}. The two must be equally long. */
    static Expression weightedSum(double[] weights, Expression... summands) {
        if (weights.length != summands.length) {
            throw new InvalidInputException(weights.length + " weights for " + summands.length + " summands");
        }
        return sum(weights.length, i -> summands[i].times(weights[i]));
    }

    default Expression plus(Expression other) {
        return Formula.sum(new Expression[] {this, other});
    }

    default Expression plus(double value) {
        return plus(constant(value));
    }

    default Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    default Expression minus(double value) {
        return plus(-value);
    }

    default Expression times(double factor) {
        return Formula.scaled(this, factor);
    }

    default Expression times(Expression other) {
        return Formula.product(this, other);
    }

    default Expression squared() {
        return times(this);
    }

    /** Returns the value at a solution of the model. */
    default double valueAt(double[] solution) {
        double[] total = {0};
        Formula.expand(
                this,
                value -> total[0] += value,
                (variable, coefficient) -> total[0] += coefficient * solution[variable],
                (first, second, coefficient) -> total[0] += coefficient * solution[first] * solution[second]);
        return total[0];
    }
}
