package dev.splitq.classical.internal.structured.search;

import java.util.List;

/** One model, laid out for a search in the terms of its structure. It is immutable, and does not refer to the model. */
public interface Search {
    /**
     * Returns the set variables of some good points, best first. The caller checks them against the model.
     *
     * @param start whether each variable is set now, which may break rows
     */
    List<int[]> run(boolean[] start, Call call);

    /** Returns whether a bound shows that no feasible point is better than this feasible one. */
    default boolean isOptimal(int[] setVariables) {
        return false;
    }
}
