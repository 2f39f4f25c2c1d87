package dev.splitq.internal.evaluator;

/** A set of small whole numbers, with constant-time changes and access by position. */
public final class IndexSet {
    final int[] members;
    /** One more than each member's position, and 0 for the others. */
    private final int[] places;

    private int size;

    public IndexSet(int capacity) {
        members = new int[capacity];
        places = new int[capacity];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int position) {
        return members[position];
    }

    /** Returns a member's position, or -1. */
    public int positionOf(int index) {
        return places[index] - 1;
    }

    public boolean contains(int index) {
        return places[index] != 0;
    }

    public void add(int index) {
        if (places[index] == 0) {
            members[size++] = index;
            places[index] = size;
        }
    }

    /** Removes a member, whose position goes to the last one. */
    public void remove(int index) {
        int place = places[index];
        if (place != 0) {
            int last = members[--size];
            members[place - 1] = last;
            places[last] = place;
            places[index] = 0;
        }
    }

    public void clear() {
        while (size > 0) {
            places[members[--size]] = 0;
        }
    }
}
