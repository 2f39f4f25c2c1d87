package dev.splitq.internal.moves;

import java.util.function.Predicate;

/** A tour as a ring of stops, which changes by exchanging edges. A path is closed through one more stop. */
final class Ring {
    /**
     * An exchange of edges. Along {@code stops}, which close up, the edges from even places are removed and those from odd
     * places are added.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Exchange(int... stops) {}

    private final int[] order;
    private final int[] places;

    /** The predecessor of stop s at 2s, and its successor at 2s + 1. */
    private final int[] links;

    Ring(int[] stops) {
        order = stops.clone();
        places = new int[order.length];
        links = new int[2 * order.length];
        link();
    }

    int size() {
        return order.length;
    }

    int place(int stop) {
        return places[stop];
    }

    int at(int place) {
        return order[Math.floorMod(place, order.length)];
    }

    /** Returns the place at which the edge between two adjacent stops begins. */
    int edge(int stop, int other) {
        return at(places[stop] + 1) == other ? places[stop] : places[other];
    }

    /** Notes an exchange for {@link #commit}, unless one of its edges has gone. */
    boolean stage(Exchange exchange) {
        int[] stops = exchange.stops();
        int[] slots = new int[stops.length];
        for (int k = 0; k < stops.length; k++) {
            slots[k] = 2 * stops[k] + (links[2 * stops[k]] == stops[k ^ 1] ? 0 : 1);
            if (links[slots[k]] != stops[k ^ 1]) {
                return false;
            }
        }
        for (int k = 0; k < stops.length; k++) {
            links[slots[k]] = stops[Math.floorMod(k % 2 == 0 ? k - 1 : k + 1, stops.length)];
        }
        return true;
    }

    /** Makes the staged exchanges if they leave one ring and that is {@code wanted}, in time linear in the stops. */
    boolean commit(Predicate<int[]> wanted) {
        int[] next = new int[order.length];
        int count = 0;
        int previous = links[0];
        int stop = 0;
        do {
            next[count++] = stop;
            int ahead = links[2 * stop + 1] == previous ? links[2 * stop] : links[2 * stop + 1];
            previous = stop;
            stop = ahead;
        } while (stop != 0 && count < next.length);
        boolean made = stop == 0 && count == next.length && wanted.test(next);
        if (made) {
            System.arraycopy(next, 0, order, 0, count);
        }
        link();
        return made;
    }

    private void link() {
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
            links[2 * order[place]] = at(place - 1);
            links[2 * order[place] + 1] = at(place + 1);
        }
    }
}
