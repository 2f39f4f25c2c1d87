package dev.splitq.model;

/**
 * A handle that a {@link ModelBuilder} gives out.
 *
 * @param index the variable's position in the model and in its solutions
 */
public record Variable(int index) implements Expression {}
