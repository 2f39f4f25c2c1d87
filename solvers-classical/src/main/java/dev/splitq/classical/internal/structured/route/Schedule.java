package dev.splitq.classical.internal.structured.route;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The routes of a whole fleet, with changes that can be taken back. A stop is on one route or waits to be inserted. */
final class Schedule {
    /** One insertion point in this many is overlooked, so that the same stops do not always go back the same way. */
    private static final int BLINK_ODDS = 100;

    private final RouteSearch search;
    private final SplittableRandom random;
    private final Meter meter;
    private final Route[] routes;
    private final int[] routeOf;
    private final IndexSet changed;
    private final int[][] savedStops;
    private final int[] savedSizes;
    private int used;
    private int untilBlink;

    Schedule(RouteSearch search, SplittableRandom random, Meter meter) {
        this.search = search;
        this.random = random;
        this.meter = meter;
        routes = new Route[search.routes.fleet().most()];
        Arrays.setAll(routes, r -> new Route(search));
        routeOf = new int[search.routes.nodes()];
        Arrays.fill(routeOf, -1);
        changed = new IndexSet(routes.length);
        savedStops = new int[routes.length][routeOf.length];
        savedSizes = new int[routes.length];
    }

    /** Returns a stop's route, or null while it waits. */
    @Nullable
    Route routeOf(int stop) {
        return routeOf[stop] < 0 ? null : routes[routeOf[stop]];
    }

    /** Returns whether a stop's route has changed since the last {@link #keep} or {@link #undo}. */
    boolean isChanged(int stop) {
        return changed.contains(routeOf[stop]);
    }

    int used() {
        return used;
    }

    /** Returns the cost, in which an arc that the model lacks and a route that the fleet misses are prohibitive. */
    double cost() {
        double cost = search.prohibitive * Math.max(0, search.routes.fleet().fewest() - used);
        for (Route route : routes) {
            cost += route.cost();
        }
        return cost;
    }

    double excess() {
        double excess = 0;
        for (Route route : routes) {
            excess += route.excess();
        }
        return excess;
    }

    List<int[]> copy() {
        List<int[]> copies = new ArrayList<>();
        for (Route route : routes) {
            if (route.size() > 0) {
                copies.add(new int[route.size()]);
                route.copyTo(copies.get(copies.size() - 1));
            }
        }
        return copies;
    }

    /** Fills an empty schedule with as many of some routes as the fleet has. */
    void adopt(List<int[]> given) {
        for (int r = 0; r < Math.min(given.size(), routes.length); r++) {
            assign(r, given.get(r), given.get(r).length);
        }
    }

    /** Takes consecutive stops off a route. */
    void remove(Route route, int position, int count) {
        save(routeOf[route.stop(position)]);
        for (int k = position; k < position + count; k++) {
            routeOf[route.stop(k)] = -1;
        }
        route.remove(position, count);
        used -= route.size() == 0 ? 1 : 0;
        meter.add(route.size());
    }

    /** Puts a stop where it adds least to the cost plus the weighted excess. */
    void insert(int stop, double weight) {
        double least = Double.POSITIVE_INFINITY;
        int chosen = 0;
        int place = 0;
        boolean triedEmpty = false;
        for (int r = 0; r < routes.length; r++) {
            Route route = routes[r];
            if (route.size() == 0 && triedEmpty) {
                continue;
            }
            triedEmpty |= route.size() == 0;
            double bonus = route.size() == 0 && used < search.routes.fleet().fewest() ? search.prohibitive : 0;
            for (int after = 0; after <= route.size(); after++) {
                double price = route.detour(after, stop) - bonus;
                if (price < least && !blinks()) {
                    price += weight * route.strain(after, stop);
                    if (price < least) {
                        least = price;
                        chosen = r;
                        place = after;
                    }
                }
            }
        }
        save(chosen);
        used += routes[chosen].size() == 0 ? 1 : 0;
        routes[chosen].insert(place, stop);
        routeOf[stop] = chosen;
        meter.add(routeOf.length + routes[chosen].size());
    }

    void keep() {
        changed.clear();
    }

    void undo() {
        for (int k = 0; k < changed.size(); k++) {
            assign(changed.get(k), savedStops[changed.get(k)], savedSizes[changed.get(k)]);
        }
        changed.clear();
    }

    private boolean blinks() {
        if (untilBlink-- > 0) {
            return false;
        }
        untilBlink = random.nextInt(2 * BLINK_ODDS);
        return true;
    }

    private void assign(int route, int[] stops, int count) {
        used += Integer.signum(count) - Integer.signum(routes[route].size());
        routes[route].assign(stops, count);
        for (int k = 0; k < count; k++) {
            routeOf[stops[k]] = route;
        }
    }

    private void save(int route) {
        if (!changed.contains(route)) {
            changed.add(route);
            routes[route].copyTo(savedStops[route]);
            savedSizes[route] = routes[route].size();
        }
    }
}
