package dev.splitq.classical.internal.structured.route;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.internal.structure.routes.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One model's {@link Routes}, laid out for {@link RuinAndRecreate}. Immutable. */
public final class RouteSearch {
    private static final int NEIGHBOURS = 64;

    /** The temperature's scale is how much more than a stop's cheapest arc its arc of this rank costs. */
    private static final int ALTERNATIVE = 4;

    final Routes routes;

    /** By {@code tail * nodes + head}. */
    final double[] costs;

    /** More than twice the size of any solution's cost. */
    final double prohibitive;

    /** For each stop, itself and then the nearest others. */
    final int[][] neighbours;

    /** Orders in which to insert stops, the highest first: the farthest, and for each resource the most demanding. */
    final double[][] priorities;

    final double costScale;
    final double firstWeight;

    public RouteSearch(Routes routes) {
        this.routes = routes;
        int nodes = routes.nodes();
        costs = new double[nodes * nodes];
        Arrays.setAll(costs, cell -> routes.cost(cell / nodes, cell % nodes));
        double dearest = Arrays.stream(costs).map(Math::abs).max().orElseThrow();
        prohibitive = 8 * nodes * (dearest > 0 ? dearest : 1);
        // Cell 0 is the empty route's.
        Arrays.setAll(
                costs, cell -> cell > 0 && routes.arc(cell / nodes, cell % nodes) < 0 ? prohibitive : costs[cell]);
        neighbours = new int[nodes][];
        Arrays.setAll(neighbours, this::nearest);
        double spread = IntStream.range(1, nodes)
                .mapToDouble(stop -> distance(stop, neighbours[stop][Math.min(ALTERNATIVE, nodes - 2)])
                        - distance(stop, neighbours[stop][1]))
                .map(extra -> Math.min(extra, dearest))
                .average()
                .orElseThrow();
        costScale = spread > 0 ? spread : prohibitive / nodes / nodes;
        List<double[]> orders = new ArrayList<>();
        orders.add(IntStream.range(0, nodes)
                .mapToDouble(stop -> distance(Routes.DEPOT, stop))
                .toArray());
        routes.resources()
                .forEach(resource -> orders.add(IntStream.range(0, nodes)
                        .mapToDouble(stop -> resource.lower()[stop] - resource.upper()[stop])
                        .toArray()));
        priorities = orders.toArray(double[][]::new);
        double gap = routes.resources().stream()
                .flatMapToDouble(resource -> Arrays.stream(resource.gaps()))
                .filter(each -> each > 0)
                .average()
                .orElse(1);
        firstWeight = ALTERNATIVE * costScale / gap;
    }

    /** Returns a good point, starting from what routes the given one has, or nothing if no routes kept their limits. */
    public Optional<double[]> run(double[] start, Call call) {
        List<int[]> best = new RuinAndRecreate(this, call).run(routes.read(start));
        return best.isEmpty() ? Optional.empty() : Optional.of(routes.write(best));
    }

    private double distance(int first, int second) {
        return Math.min(costs[first * routes.nodes() + second], costs[second * routes.nodes() + first]);
    }

    private int[] nearest(int stop) {
        return IntStream.range(1, routes.nodes())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        other -> other == stop ? Double.NEGATIVE_INFINITY : distance(stop, other)))
                .limit(NEIGHBOURS)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
