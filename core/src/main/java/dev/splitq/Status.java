package dev.splitq;

/** What is known about a result's solution. */
public enum Status {
    /** It is feasible, and proven to be the best there is. */
    OPTIMAL,
    /** It keeps every hard constraint and bound. */
    FEASIBLE,
    /** It is proven that the model has no feasible solution. */
    INFEASIBLE,
    /** No feasible solution was found, and none was ruled out. */
    UNKNOWN;

    public boolean isFeasible() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
