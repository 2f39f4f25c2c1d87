package dev.splitq.internal.structure;

/** The bits of one part of a structure. Immutable. */
public abstract sealed class Members permits Group, Cardinality, Capacity {
    final int[] bits;

    Members(int[] bits) {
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
