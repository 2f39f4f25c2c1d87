package dev.splitq.internal.structure.routes;

import dev.splitq.internal.linear.MixedRows.Row;
import dev.splitq.model.Model;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** How many routes the rows of binaries allow, given that each stop is visited once. */
public record Fleet(int fewest, int most) {
    /** Returns nothing unless those rows demand a visit to each stop, and say no more than that and the number of routes. */
    static Optional<Fleet> of(Network network, List<Row> rows) {
        int[] leaving = degrees(network, network.tails);
        int[] entering = degrees(network, network.heads);
        BitSet demanded = new BitSet();
        double fewest = 1;
        double most = Math.min(leaving[Network.DEPOT], entering[Network.DEPOT]);
        for (Row row : rows) {
            if (forbidsShuttling(network, row)) {
                continue;
            }
            double constant = 0;
            double perRoute = 0;
            for (Map.Entry<Double, List<Integer>> group : Network.groups(row).entrySet()) {
                int node = Math.max(
                        nodeWithExactly(group.getValue(), network.tails, leaving),
                        nodeWithExactly(group.getValue(), network.heads, entering));
                if (node == Network.UNKNOWN) {
                    return Optional.empty();
                }
                constant += node == Network.DEPOT ? 0 : group.getKey();
                perRoute += node == Network.DEPOT ? group.getKey() : 0;
                demanded.set(node, demanded.get(node) || row.lower() > 0 || row.upper() < 0);
            }
            if (perRoute != 0) {
                double first = (row.lower() - constant) / perRoute;
                double second = (row.upper() - constant) / perRoute;
                fewest = Math.max(fewest, Math.ceil(Math.min(first, second) - Model.TOLERANCE));
                most = Math.min(most, Math.floor(Math.max(first, second) + Model.TOLERANCE));
            } else if (constant < row.lower() || constant > row.upper()) {
                return Optional.empty();
            }
        }
        return demanded.nextClearBit(1) == network.nodes() && fewest <= most
                ? Optional.of(new Fleet((int) fewest, (int) most))
                : Optional.empty();
    }

    private static int[] degrees(Network network, int[] ends) {
        int[] degrees = new int[network.nodes()];
        IntStream.range(0, ends.length).filter(network::isArc).forEach(arc -> degrees[ends[arc]]++);
        return degrees;
    }

    private static int nodeWithExactly(List<Integer> arcs, int[] ends, int[] degrees) {
        int node = Network.commonEnd(arcs, ends);
        return node != Network.UNKNOWN && degrees[node] == arcs.size() ? node : Network.UNKNOWN;
    }

    /** No route goes from one stop to another and straight back. */
    private static boolean forbidsShuttling(Network network, Row row) {
        if (row.binaries().size() != 2 || row.lower() > 0) {
            return false;
        }
        int there = row.binaries().get(0).variable();
        int back = row.binaries().get(1).variable();
        return network.tails[there] == network.heads[back]
                && network.heads[there] == network.tails[back]
                && Math.min(network.tails[there], network.heads[there]) > Network.DEPOT
                && row.binaries().stream()
                        .allMatch(term -> term.coefficient() > 0 && term.coefficient() <= row.upper());
    }
}
