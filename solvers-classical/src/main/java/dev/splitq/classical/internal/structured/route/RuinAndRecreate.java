package dev.splitq.classical.internal.structured.route;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.Model;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Slack induction by string removals (Christiaens and Vanden Berghe, 2020): takes strings of stops off routes that pass near
 * one stop, puts each back at its cheapest place, and accepts the result as annealing does. A step costs O(stops) for each
 * stop that it moves. Excess is allowed, at a weight that follows how often there is none.
 */
final class RuinAndRecreate {
    private static final int MEAN_REMOVED = 10;
    private static final int LONGEST_STRING = 10;

    /** Temperatures, as shares of what a stop's second-best arcs cost beyond its best. */
    private static final double HOT = 1.5;

    private static final double COLD = 0.05;
    private static final int STEPS_PER_STAGE = 64;
    private static final double WANTED_FEASIBLE_SHARE = 0.3;
    private static final double WEIGHT_CHANGE = 1.15;
    private static final double WEIGHT_RANGE = 1e4;

    private final RouteSearch search;
    private final Call call;
    private final SplittableRandom random;
    private final Schedule schedule;
    private final int stops;
    private final int[] waiting;
    private final double[] keys;
    private int waitingCount;
    private double weight;
    private double leastCost;
    private List<int[]> best = List.of();

    RuinAndRecreate(RouteSearch search, Call call) {
        this.search = search;
        this.call = call;
        random = call.random();
        schedule = new Schedule(search, random, call.meter());
        stops = search.routes.nodes() - 1;
        waiting = new int[stops];
        keys = new double[stops];
        weight = search.firstWeight;
        leastCost = search.prohibitive / 2;
    }

    /** Returns the best routes without excess, or none. The start may leave stops out. */
    List<int[]> run(List<int[]> start) {
        schedule.adopt(start);
        for (int stop : call.shuffled(stops)) {
            if (schedule.routeOf(stop + 1) == null) {
                schedule.insert(stop + 1, weight);
            }
        }
        schedule.keep();
        Meter.Stretch stretch = call.meter().stretch(call.work());
        for (double progress = 0; progress < 1; progress = stretch.progress()) {
            stage(search.costScale * HOT * StrictMath.pow(COLD / HOT, progress));
        }
        return best;
    }

    private void stage(double temperature) {
        double cost = schedule.cost();
        double excess = schedule.excess();
        int feasible = 0;
        for (int step = 0; step < STEPS_PER_STAGE; step++) {
            ruin();
            recreate();
            double newCost = schedule.cost();
            double newExcess = schedule.excess();
            if (newExcess <= Model.TOLERANCE / 2 && newCost < leastCost) {
                leastCost = newCost;
                best = schedule.copy();
            }
            if (newCost - cost + weight * (newExcess - excess) < temperature * random.nextExponential()) {
                schedule.keep();
                cost = newCost;
                excess = newExcess;
            } else {
                schedule.undo();
            }
            feasible += excess <= Model.TOLERANCE ? 1 : 0;
        }
        weight *= feasible < WANTED_FEASIBLE_SHARE * STEPS_PER_STAGE ? WEIGHT_CHANGE : 1 / WEIGHT_CHANGE;
        weight = Math.max(search.firstWeight / WEIGHT_RANGE, Math.min(search.firstWeight * WEIGHT_RANGE, weight));
    }

    private void ruin() {
        int longest = Math.max(1, Math.min(LONGEST_STRING, stops / schedule.used()));
        int strings = 1 + (int) (random.nextDouble() * (4.0 * MEAN_REMOVED / (1 + longest) - 1));
        // A lone tour has no other route to take a string from.
        boolean onePerRoute = schedule.used() >= strings;
        for (int stop : search.neighbours[1 + random.nextInt(stops)]) {
            Route route = schedule.routeOf(stop);
            if (route != null && !(onePerRoute && schedule.isChanged(stop))) {
                removeString(route, route.position(stop), 1 + random.nextInt(Math.min(longest, route.size())));
                if (--strings == 0) {
                    return;
                }
            }
        }
    }

    private void removeString(Route route, int around, int length) {
        int first = random.nextInt(Math.max(1, around - length + 1), Math.min(around, route.size() - length + 1) + 1);
        for (int k = first; k < first + length; k++) {
            waiting[waitingCount++] = route.stop(k);
        }
        schedule.remove(route, first, length);
    }

    /** Inserts the stops in one of the search's orders or at random. Too few wait for a faster sort to pay. */
    private void recreate() {
        int order = random.nextInt(2 * search.priorities.length);
        for (int k = 0; k < waitingCount; k++) {
            keys[k] = order < search.priorities.length ? search.priorities[order][waiting[k]] : random.nextDouble();
        }
        while (waitingCount > 0) {
            int next = 0;
            for (int k = 1; k < waitingCount; k++) {
                next = keys[k] > keys[next] ? k : next;
            }
            schedule.insert(waiting[next], weight);
            waiting[next] = waiting[--waitingCount];
            keys[next] = keys[waitingCount];
        }
    }
}
