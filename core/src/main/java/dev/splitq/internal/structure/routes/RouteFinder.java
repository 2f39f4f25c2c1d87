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

/** Recognises {@link Routes} from the rows alone, in time near-linear in them. */
final class RouteFinder {
    /** The arcs are kept in square tables, which may be this many times as large as the model. */
    private static final int MOST_CELLS_PER_VARIABLE = 50;

    private static final int MOST_RESOURCES = 4;
    private static final int FEWEST_STOPS = 3;

    private RouteFinder() {}

    static Optional<Routes> find(Model model) {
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
                    return network.tails[v] > Network.DEPOT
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
}
