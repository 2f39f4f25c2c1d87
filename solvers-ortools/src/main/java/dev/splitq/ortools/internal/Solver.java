package dev.splitq.ortools.internal;

import dev.splitq.internal.linear.LinearSolver;

/** A solver for one model, which may keep its search between the calls of a series. */
interface Solver extends LinearSolver, AutoCloseable {
    @Override
    default void close() {}
}
