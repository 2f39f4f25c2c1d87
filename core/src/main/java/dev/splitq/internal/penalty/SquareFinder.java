package dev.splitq.internal.penalty;

import org.jspecify.annotations.Nullable;

/** One way to recognise a square in the couplings. */
interface SquareFinder {
    /** Returns a square that holds a bit, or null. It changes no term. */
    @Nullable
    Square at(int bit, Effort effort);
}
