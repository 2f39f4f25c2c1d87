package dev.splitq.internal.structure;

/**
 * An equality that gives one variable's value from those of its other variables. That value may still lie outside the
 * variable's bounds.
 *
 * @param variable the model's index of a variable that is in the row's linear part, and in none of its products
 * @param row the model's index of the constraint, which may be quadratic
 */
public record Definition(int variable, int row) {}
