package dev.splitq.internal.structure;

/** The part of a {@link Structure} that stands for a row. A point that keeps that part keeps the row. */
public enum Role {
    GROUP,
    PERMUTATION,
    CARDINALITY,
    CAPACITY,
    CONFLICT,

    /** The variables' bounds imply the row. */
    REDUNDANT,
    /** A side constraint: a soft row, or one that the analysis does not explain. */
    SIDE
}
