package dev.splitq.classical.internal.structured.route;

import dev.splitq.internal.structure.routes.Resource;
import dev.splitq.internal.structure.routes.Routes;
import java.util.Arrays;
import java.util.List;

/**
 * One vehicle's stops, with the depot at both ends. It prices an insertion in constant time, by the forward and backward
 * values of Nagata, Bräysy and Dullaert (2010). Its <em>excess</em> is how far the resources pass their limits in all, where
 * each is put back to the limit that it passes.
 */
final class Route {
    /** The arrays grow with the route, since a fleet may have a vehicle for each stop. */
    private static final int FIRST_ROOM = 16;

    private final double[] costs;
    private final Resource[] resources;
    private final int nodes;
    private int[] path;

    /** For each resource and position: the least value, the most that adds no later excess, and the excess on each side. */
    private final double[][] earliest;

    private final double[][] latest;
    private final double[][] excessUpTo;
    private final double[][] excessFrom;
    private int size;
    private double cost;
    private double excess;

    Route(RouteSearch search) {
        costs = search.costs;
        resources = search.routes.resources().toArray(Resource[]::new);
        nodes = search.routes.nodes();
        path = new int[FIRST_ROOM];
        earliest = new double[resources.length][path.length];
        latest = new double[resources.length][path.length];
        excessUpTo = new double[resources.length][path.length];
        excessFrom = new double[resources.length][path.length];
    }

    int size() {
        return size;
    }

    /** Returns the stop at a position, counted from 1. */
    int stop(int position) {
        return path[position];
    }

    int position(int stop) {
        int position = 1;
        while (path[position] != stop) {
            position++;
        }
        return position;
    }

    double cost() {
        return cost;
    }

    double excess() {
        return excess;
    }

    /** Writes the stops to the start of an array. */
    void copyTo(int[] stops) {
        System.arraycopy(path, 1, stops, 0, size);
    }

    void assign(int[] stops, int count) {
        makeRoom(count);
        System.arraycopy(stops, 0, path, 1, count);
        size = count;
        update();
    }

    void remove(int position, int count) {
        System.arraycopy(path, position + count, path, position, size + 1 - position - count);
        size -= count;
        update();
    }

    void insert(int after, int stop) {
        makeRoom(size + 1);
        System.arraycopy(path, after + 1, path, after + 2, size - after);
        path[after + 1] = stop;
        size++;
        update();
    }

    /** Returns the cost that a stop would add after a position. */
    double detour(int after, int stop) {
        int tail = path[after] * nodes;
        return costs[tail + stop] + costs[stop * nodes + path[after + 1]] - costs[tail + path[after + 1]];
    }

    /** Returns the excess that a stop would add after a position. */
    double strain(int after, int stop) {
        double total = -excess;
        for (int r = 0; r < resources.length; r++) {
            Resource resource = resources[r];
            double arrival = resource.after(earliest[r][after], path[after], stop);
            double value = Math.min(arrival, resource.upper()[stop]);
            double late = value + resource.gaps()[stop * nodes + path[after + 1]] - latest[r][after + 1];
            total += excessUpTo[r][after] + arrival - value + (late > 0 ? late : 0) + excessFrom[r][after + 1];
        }
        return total;
    }

    private void makeRoom(int stops) {
        if (stops + 2 > path.length) {
            path = Arrays.copyOf(path, 2 * stops + 2);
            for (double[][] table : List.of(earliest, latest, excessUpTo, excessFrom)) {
                Arrays.setAll(table, r -> new double[path.length]);
            }
        }
    }

    private void update() {
        path[size + 1] = Routes.DEPOT;
        cost = 0;
        for (int k = 0; k <= size; k++) {
            cost += costs[path[k] * nodes + path[k + 1]];
        }
        excess = 0;
        for (int r = 0; r < resources.length; r++) {
            forwards(resources[r], earliest[r], excessUpTo[r]);
            backwards(resources[r], latest[r], excessFrom[r]);
            excess += excessUpTo[r][size + 1];
        }
    }

    private void forwards(Resource resource, double[] values, double[] excesses) {
        for (int k = 1; k <= size + 1; k++) {
            double arrival = resource.after(values[k - 1], path[k - 1], path[k]);
            double over = arrival - resource.upper()[path[k]];
            values[k] = over > 0 ? resource.upper()[path[k]] : arrival;
            excesses[k] = excesses[k - 1] + (over > 0 ? over : 0);
        }
    }

    private void backwards(Resource resource, double[] values, double[] excesses) {
        values[size + 1] = 0;
        excesses[size + 1] = 0;
        for (int k = size; k > 0; k--) {
            double allowed = values[k + 1] - resource.gaps()[path[k] * nodes + path[k + 1]];
            double limit = allowed < resource.upper()[path[k]] ? allowed : resource.upper()[path[k]];
            double under = resource.lower()[path[k]] - limit;
            values[k] = under > 0 ? resource.lower()[path[k]] : limit;
            excesses[k] = excesses[k + 1] + (under > 0 ? under : 0);
        }
    }
}
