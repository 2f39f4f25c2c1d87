package dev.splitq.classical.internal.structured.cut;

/** Nodes by their gains, largest first. Among equals the one changed last comes first, which keeps a cut's moves together. */
final class GainHeap {
    private final int[] nodes;
    private final double[] gains;
    private final int[] stamps;

    /** Each node's slot, counted from 1, or 0. */
    private final int[] slots;

    private int size;
    private int clock;

    GainHeap(int capacity) {
        nodes = new int[capacity + 1];
        gains = new double[capacity + 1];
        stamps = new int[capacity + 1];
        slots = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    int top() {
        return nodes[1];
    }

    void clear() {
        while (size > 0) {
            slots[nodes[size--]] = 0;
        }
        clock = 0;
    }

    /** Adds a node, or changes its gain. */
    void put(int node, double gain) {
        place(node, gain, ++clock, slots[node] == 0 ? ++size : slots[node]);
    }

    void pop() {
        slots[nodes[1]] = 0;
        int last = size--;
        if (size > 0) {
            place(nodes[last], gains[last], stamps[last], 1);
        }
    }

    private void place(int node, double gain, int stamp, int from) {
        int slot = from;
        while (slot > 1 && !precedes(slot / 2, gain, stamp)) {
            store(nodes[slot / 2], gains[slot / 2], stamps[slot / 2], slot);
            slot /= 2;
        }
        for (int child = 2 * slot; child <= size; child = 2 * slot) {
            child += child < size && precedes(child + 1, gains[child], stamps[child]) ? 1 : 0;
            if (!precedes(child, gain, stamp)) {
                break;
            }
            store(nodes[child], gains[child], stamps[child], slot);
            slot = child;
        }
        store(node, gain, stamp, slot);
    }

    private boolean precedes(int slot, double gain, int stamp) {
        return gains[slot] > gain || (gains[slot] == gain && stamps[slot] > stamp);
    }

    private void store(int node, double gain, int stamp, int slot) {
        nodes[slot] = node;
        gains[slot] = gain;
        stamps[slot] = stamp;
        slots[node] = slot;
    }
}
