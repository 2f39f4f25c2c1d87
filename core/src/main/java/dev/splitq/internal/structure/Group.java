package dev.splitq.internal.structure;

/** Bits of which exactly one is set. Immutable. */
public final class Group {
    final int[] bits;

    Group(int[] bits) {
        this.bits = bits;
    }

    public int size() {
        return bits.length;
    }

    /** Returns the model's index of a member. Indices ascend. */
    public int variable(int member) {
        return bits[member];
    }

    public int[] variables() {
        return bits.clone();
    }
}
