package dev.splitq.internal.structure.routes;

import dev.splitq.internal.linear.MixedRows;
import dev.splitq.internal.linear.MixedRows.Row;
import dev.splitq.internal.partition.DisjointSets;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model that is nothing but routes from one depot, which visit each stop once: a binary for each arc with a linear cost,
 * degree rows, and the big-M rows of Miller, Tucker and Zemlin (1960) for an order, a load or a time. Node 0 is the depot.
 * It is found from the rows alone, in time near-linear in them. It guides a search and proves nothing. Immutable.
 */
public final class Routes {
    public static final int DEPOT = Network.DEPOT;

    /** The arcs are kept in square tables, which may be this many times as large as the model. */
    private static final int MOST_CELLS_PER_VARIABLE = 50;

    private static final int MOST_RESOURCES = 4;
    private static final int FEWEST_STOPS = 3;

    private final int nodes;
    private final int[] arcs;
    private final double[] costs;
    private final Fleet fleet;
    private final List<Resource> resources;

    /** The values of the variables that no route sets. */
    private final double[] idle;

    private Routes(Model model, Network network, Fleet fleet, List<Resource> resources, double[] idle) {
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
        if (!mayBeRoutes(model)) {
            return Optional.empty();
        }
        MixedRows mixed = new MixedRows(model);
        List<Row> degreeRows = new ArrayList<>();
        List<Precedence> precedences = new ArrayList<>();
        for (Row row : mixed.rows) {
            if (row.amounts().isEmpty()) {
                degreeRows.add(row);
            } else if (!row.binaries().isEmpty() || !mixed.alwaysHolds(row)) {
                Optional<Precedence> precedence = Precedence.of(row);
                if (precedence.isEmpty()) {
                    return Optional.empty();
                }
                precedences.add(precedence.get());
            }
        }
        Network network = new Network(model.size(), precedences, degreeRows);
        boolean fits = network.nodes() > FEWEST_STOPS
                && (long) network.nodes() * network.nodes() <= (long) MOST_CELLS_PER_VARIABLE * model.size()
                && !network.hasParallelArcs()
                && mixed.rows.stream()
                        .filter(row ->
                                !row.amounts().isEmpty() && row.binaries().size() == 2)
                        .allMatch(lifted -> network.areOpposite(lifted.binaries()));
        return fits
                ? Fleet.of(network, degreeRows)
                        .filter(fleet -> othersMayIdle(model, mixed, network, fleet))
                        .flatMap(fleet -> assemble(model, mixed, network, fleet, precedences))
                : Optional.empty();
    }

    /**
     * Returns whether nothing is lost by ignoring the variables that are not arcs. A loop in a stop's degree rows skips the
     * stop, so it must cost more than a visit. One in the depot's rows stands in for a route that the fleet demands.
     */
    private static boolean othersMayIdle(Model model, MixedRows mixed, Network network, Fleet fleet) {
        double dearestVisit = 2
                * IntStream.range(0, model.size())
                        .filter(network::isArc)
                        .mapToDouble(arc -> Math.abs(model.linear(arc)))
                        .max()
                        .orElse(0);
        BitSet inRows = new BitSet();
        mixed.rows.forEach(row -> row.binaries().forEach(term -> inRows.set(term.variable())));
        return IntStream.range(0, model.size())
                .filter(v -> !network.isArc(v) && mixed.lower[v] != mixed.upper[v])
                .allMatch(v -> {
                    double cost = model.sense().sign() * model.linear(v);
                    if (!mixed.isBinary(v)) {
                        return cost == 0;
                    }
                    return network.tails[v] > DEPOT
                            ? cost > dearestVisit
                            : cost >= 0 && (fleet.fewest() == 1 || !inRows.get(v));
                });
    }

    /** Spares other models the copy of their rows. Each arc has a short row with a potential, and most rows are such. */
    private static boolean mayBeRoutes(Model model) {
        return MixedRows.takes(model)
                && model.constraints().stream()
                                .filter(row ->
                                        row.size() >= 3 && row.size() <= 4 && MixedRows.amountCount(model, row) == 2)
                                .count()
                        > model.constraints().size() / 4;
    }

    private static Optional<Routes> assemble(
            Model model, MixedRows mixed, Network network, Fleet fleet, List<Precedence> precedences) {
        DisjointSets families = new DisjointSets(model.size());
        precedences.stream()
                .filter(each -> Math.min(each.earlier(), each.later()) != Precedence.ZERO)
                .forEach(each -> families.join(each.earlier(), each.later()));
        Map<Integer, List<Precedence>> byFamily = precedences.stream()
                .collect(Collectors.groupingBy(
                        each -> families.find(Math.max(each.earlier(), each.later())),
                        TreeMap::new,
                        Collectors.toList()));
        if (byFamily.size() > MOST_RESOURCES) {
            return Optional.empty();
        }
        double[] idle = new double[model.size()];
        Arrays.setAll(idle, v -> Math.max(mixed.lower[v], Math.min(0, mixed.upper[v])));
        List<Resource> resources = byFamily.values().stream()
                .flatMap(family -> Resource.of(family, network, mixed, idle).stream())
                .toList();
        return resources.size() == byFamily.size()
                ? Optional.of(new Routes(model, network, fleet, resources, idle))
                : Optional.empty();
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
