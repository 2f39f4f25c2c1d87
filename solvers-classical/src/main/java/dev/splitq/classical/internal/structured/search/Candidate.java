package dev.splitq.classical.internal.structured.search;

/** A state in a search's own encoding, which nothing changes any more, with its cost. That is infinite if it breaks a row. */
public final class Candidate {
    public final int[] state;
    public final double cost;

    public Candidate(int[] state, double cost) {
        this.state = state;
        this.cost = cost;
    }

    /** Returns the other candidate if it is better, and otherwise this one. */
    public Candidate or(Candidate other) {
        return other.cost < cost ? other : this;
    }
}
