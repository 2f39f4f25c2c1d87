package dev.splitq.classical.internal.structured.permutation;

/**
 * The change in cost from swapping each two items of one call's placement. It is kept in floats, which only guide the
 * search: {@link #cost} is what counts.
 */
interface SwapTable {
    /** Returns the cost of the placement, up to a constant. */
    double cost(int[] placement);

    /** Starts again from a placement. */
    void reset(int[] placement);

    /** Stores the change from swapping one item with each other. */
    void changes(int[] placement, int item, float[] into);

    /**
     * Follows a swap that has been made in the placement. It also updates the changes of all pairs without those two items,
     * in the upper triangle of a matrix with padded lines.
     */
    void swapped(int[] placement, int first, int second, float[] changes);

    /** Returns the work of one swap, with the choice of the next. */
    int swapWork();
}
