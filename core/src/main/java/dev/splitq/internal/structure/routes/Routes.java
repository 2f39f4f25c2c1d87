package dev.splitq.internal.structure.routes;

import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model that is nothing but routes from one depot, which visit each stop once: a binary for each arc with a linear cost,
 * degree rows, and the big-M rows of Miller, Tucker and Zemlin (1960) for an order, a load or a time. Node 0 is the depot.
 * It guides a search and proves nothing. Immutable.
 */
public final class Routes {
    public static final int DEPOT = Network.DEPOT;

    private final int nodes;
    private final int[] arcs;
    private final double[] costs;
    private final Fleet fleet;
    private final List<Resource> resources;

    /** The values of the variables that no route sets. */
    private final double[] idle;

    Routes(Model model, Network network, Fleet fleet, List<Resource> resources, double[] idle) {
        this.nodes = network.nodes();
        this.fleet = fleet;
        this.resources = resources;
        this.idle = idle;
        arcs = new int[nodes * nodes];
        costs = new double[arcs.length];
        Arrays.fill(arcs, -1);
        IntStream.range(0, model.size()).filter(network::isArc).forEach(arc -> {
            int cell = network.tails[arc] * nodes + network.heads[arc];
            arcs[cell] = arc;
            costs[cell] = model.sense().sign() * model.linear(arc);
        });
    }

    /** Returns nothing if the model has any row or cost that routes do not account for. */
    public static Optional<Routes> of(Model model) {
        return RouteFinder.find(model);
    }

    /** Returns the number of stops, plus one for the depot. */
    public int nodes() {
        return nodes;
    }

    public Fleet fleet() {
        return fleet;
    }

    public List<Resource> resources() {
        return resources;
    }

    /** Returns an arc's variable, or -1 if the model has none. */
    public int arc(int tail, int head) {
        return arcs[tail * nodes + head];
    }

    /** Returns the cost of an arc that the model has, to be minimised. */
    public double cost(int tail, int head) {
        return costs[tail * nodes + head];
    }

    /** Returns a variable that belongs to a stop, and by which a user would know it. */
    public int potential(int stop) {
        return resources.stream()
                .mapToInt(resource -> resource.potentials()[stop])
                .filter(v -> v >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the routes that a point takes from the depot, each as its stops. Stops that none reaches are left out. */
    public List<int[]> read(double[] values) {
        BitSet visited = new BitSet();
        List<int[]> routes = new ArrayList<>();
        while (true) {
            int[] route = IntStream.iterate(
                            next(DEPOT, values, visited), stop -> stop != DEPOT, stop -> next(stop, values, visited))
                    .toArray();
            if (route.length == 0) {
                return routes;
            }
            routes.add(route);
        }
    }

    private int next(int tail, double[] values, BitSet visited) {
        for (int head = 1; head < nodes; head++) {
            if (!visited.get(head) && arc(tail, head) >= 0 && values[arc(tail, head)] > 0) {
                visited.set(head);
                return head;
            }
        }
        return DEPOT;
    }

    /** Returns the point of some routes, whose arcs the model has, with each potential at its least. */
    public double[] write(List<int[]> routes) {
        double[] values = idle.clone();
        for (int[] route : routes) {
            for (int k = 0; k <= route.length; k++) {
                values[arc(k == 0 ? DEPOT : route[k - 1], k == route.length ? DEPOT : route[k])] = 1;
            }
            for (Resource resource : resources) {
                double value = 0;
                for (int k = 0; k < route.length; k++) {
                    value = resource.after(value, k == 0 ? DEPOT : route[k - 1], route[k]);
                    if (resource.potentials()[route[k]] >= 0) {
                        values[resource.potentials()[route[k]]] = Math.min(value, resource.upper()[route[k]]);
                    }
                }
            }
        }
        return values;
    }
}
