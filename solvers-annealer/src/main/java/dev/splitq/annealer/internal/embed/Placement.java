package dev.splitq.annealer.internal.embed;

/** The chains of one copy of a problem, by its place in the list that was packed. A variable with none is left out. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Placement(int problem, int[][] chains) {}
