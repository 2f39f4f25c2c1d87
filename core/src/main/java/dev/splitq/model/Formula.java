package dev.splitq.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** An expression other than a variable: a factor times a sum or a product of others, or a bare constant. */
final class Formula implements Expression {
    private static final Expression[] NO_PARTS = {};

    interface LinearTerms {
        void add(int variable, double coefficient);
    }

    interface QuadraticTerms {
        void add(int first, int second, double coefficient);
    }

    private record Scaled(Expression expression, double factor) {}

    private final double factor;
    /** None for a constant, and two of degree 1 for a product. */
    private final Expression[] parts;

    private final boolean isProduct;
    private final int degree;

    private Formula(double factor, Expression[] parts, boolean isProduct, int degree) {
        if (!Double.isFinite(factor)) {
            throw new InvalidInputException("a number in an expression is " + factor);
        }
        this.factor = factor;
        this.parts = parts;
        this.isProduct = isProduct;
        this.degree = degree;
    }

    static Formula constant(double value) {
        return new Formula(value, NO_PARTS, false, 0);
    }

    static Formula sum(Expression[] parts) {
        int degree = 0;
        double constant = 0;
        for (Expression part : parts) {
            degree = Math.max(degree, degree(part));
            constant += part instanceof Formula formula && formula.degree == 0 ? formula.factor : 0;
        }
        return degree == 0 ? constant(constant) : new Formula(1, parts, false, degree);
    }

    static Formula scaled(Expression expression, double factor) {
        return expression instanceof Formula formula
                ? new Formula(factor * formula.factor, formula.parts, formula.isProduct, formula.degree)
                : new Formula(factor, new Expression[] {expression}, false, 1);
    }

    static Formula product(Expression first, Expression second) {
        if (first instanceof Formula formula && formula.degree == 0) {
            return scaled(second, formula.factor);
        }
        if (second instanceof Formula formula && formula.degree == 0) {
            return scaled(first, formula.factor);
        }
        int degree = degree(first) + degree(second);
        if (degree > 2) {
            throw new InvalidInputException("a product has degree " + degree
                    + ", and a model allows 2; give a part of it a variable of its own, defined by a constraint");
        }
        return new Formula(1, new Expression[] {first, second}, true, degree);
    }

    private static int degree(Expression expression) {
        return expression instanceof Formula formula ? formula.degree : 1;
    }

    /** Hands out an expression's terms from left to right. A sum grown in a loop is too deep for recursion. */
    static void expand(Expression whole, DoubleConsumer constants, LinearTerms linear, QuadraticTerms products) {
        Deque<Scaled> pending = new ArrayDeque<>();
        pending.push(new Scaled(whole, 1));
        while (!pending.isEmpty()) {
            Scaled next = pending.pop();
            if (next.expression() instanceof Variable variable) {
                linear.add(variable.index(), next.factor());
            } else if (next.expression() instanceof Formula formula) {
                double factor = next.factor() * formula.factor;
                if (formula.degree == 0) {
                    constants.accept(factor);
                } else if (formula.isProduct) {
                    formula.multiplyOut(factor, constants, linear, products);
                } else {
                    for (int k = formula.parts.length - 1; k >= 0; k--) {
                        pending.push(new Scaled(formula.parts[k], factor));
                    }
                }
            }
        }
    }

    private void multiplyOut(double scale, DoubleConsumer constants, LinearTerms linear, QuadraticTerms products) {
        if (parts[0] instanceof Variable first && parts[1] instanceof Variable second) {
            products.add(first.index(), second.index(), scale);
            return;
        }
        Affine left = new Affine(parts[0]);
        Affine right = new Affine(parts[1]);
        constants.accept(scale * left.constant * right.constant);
        right.terms.forEach((j, b) -> linear.add(j, scale * left.constant * b));
        left.terms.forEach((i, a) -> {
            linear.add(i, scale * a * right.constant);
            right.terms.forEach((j, b) -> products.add(i, j, scale * a * b));
        });
    }

    /** A factor of degree 1, with its repeated variables added up. */
    private static final class Affine {
        final Map<Integer, Double> terms = new LinkedHashMap<>();
        double constant;

        Affine(Expression factor) {
            expand(
                    factor,
                    value -> constant += value,
                    (variable, coefficient) -> terms.merge(variable, coefficient, Double::sum),
                    (first, second, coefficient) -> {
                        throw new IllegalStateException("a factor of degree 1 holds a product");
                    });
        }
    }
}
