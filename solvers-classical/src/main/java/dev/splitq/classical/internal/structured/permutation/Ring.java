package dev.splitq.classical.internal.structured.permutation;

/** Places in a cyclic order. Every change is made of reversals, each of which takes time in its length. */
final class Ring {
    final int[] order;
    private final int[] positions;
    private final int size;

    Ring(int size) {
        this.size = size;
        order = new int[size];
        positions = new int[size];
    }

    void set(int[] places) {
        for (int t = 0; t < size; t++) {
            order[t] = places[t];
            positions[places[t]] = t;
        }
    }

    /** Returns the place so many steps further on, from 0 to the size. */
    int after(int place, int steps) {
        int position = positions[place] + steps;
        return order[position >= size ? position - size : position];
    }

    int next(int place) {
        return after(place, 1);
    }

    int previous(int place) {
        return after(place, size - 1);
    }

    /** Returns the steps from one place forward to another. */
    int steps(int from, int to) {
        int steps = positions[to] - positions[from];
        return steps < 0 ? steps + size : steps;
    }

    /** Reverses the segment from one place forward to another. */
    void reverse(int first, int last) {
        int left = positions[first];
        int right = positions[last];
        for (int swaps = (steps(first, last) + 1) / 2; swaps > 0; swaps--) {
            int place = order[left];
            order[left] = order[right];
            order[right] = place;
            positions[order[left]] = left;
            positions[place] = right;
            left = left + 1 == size ? 0 : left + 1;
            right = right == 0 ? size - 1 : right - 1;
        }
    }

    /** Exchanges the segment that follows a and ends at b with the next one, which ends at c. */
    void exchange(int a, int b, int c) {
        int first = next(a);
        int second = next(b);
        reverse(first, c);
        reverse(c, second);
        reverse(b, first);
    }
}
