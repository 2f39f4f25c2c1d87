package dev.splitq.internal.structure;

/** Bits of which exactly one is set. Immutable. */
public final class Group extends Members {

    Group(int[] bits) {
        super(bits);
    }
}
