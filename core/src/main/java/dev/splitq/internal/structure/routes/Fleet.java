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
        BitSet left = new BitSet();
        BitSet entered = new BitSet();
        BitSet balanced = new BitSet();
        boolean forbidsLoneStop = false;
        double fewest = 1;
        double most = Math.min(leaving[Network.DEPOT], entering[Network.DEPOT]);
        for (Row row : rows) {
            if (forbidsShuttling(network, row)) {
                int arc = row.binaries().get(0).variable();
                forbidsLoneStop |= Math.min(network.tails[arc], network.heads[arc]) == Network.DEPOT;
                continue;
            }
            double constant = 0;
            double perRoute = 0;
            for (Map.Entry<Double, List<Integer>> group : Network.groups(row).entrySet()) {
                List<Integer> arcs =
                        group.getValue().stream().filter(network::isArc).toList();
                int tail = nodeWithExactly(arcs, network.tails, leaving);
                int node = Math.max(tail, nodeWithExactly(arcs, network.heads, entering));
                if (node == Network.UNKNOWN || (node != Network.DEPOT && hasStray(group.getValue(), network))) {
                    return Optional.empty();
                }
                constant += node == Network.DEPOT ? 0 : group.getKey();
                perRoute += node == Network.DEPOT ? group.getKey() : 0;
                if (!row.admits(0)) {
                    (node == tail ? left : entered).set(node);
                } else if (row.lower() == row.upper()) {
                    balanced.set(node);
                }
            }
            if (perRoute != 0) {
                double first = (row.lower() - constant) / perRoute;
                double second = (row.upper() - constant) / perRoute;
                fewest = Math.max(fewest, Math.ceil(Math.min(first, second) - Model.TOLERANCE));
                most = Math.min(most, Math.floor(Math.max(first, second) + Model.TOLERANCE));
            } else if (!row.admits(constant)) {
                return Optional.empty();
            }
        }
        // A tree, too, enters each stop once.
        boolean passesAll = IntStream.range(1, network.nodes())
                .allMatch(stop ->
                        balanced.get(stop) ? left.get(stop) || entered.get(stop) : left.get(stop) && entered.get(stop));
        return passesAll && fewest <= most && (most == 1 || !forbidsLoneStop)
                ? Optional.of(new Fleet((int) fewest, (int) most))
                : Optional.empty();
    }

    private static int[] degrees(Network network, int[] ends) {
        int[] degrees = new int[network.nodes()];
        IntStream.range(0, ends.length).filter(network::isArc).forEach(arc -> degrees[ends[arc]]++);
        return degrees;
    }

    /** A binary without ends in a stop's row may be an arc of the depot that too few others helped to place. */
    private static boolean hasStray(List<Integer> binaries, Network network) {
        return binaries.stream().anyMatch(binary -> network.tails[binary] == Network.UNKNOWN);
    }

    private static int nodeWithExactly(List<Integer> arcs, int[] ends, int[] degrees) {
        int node = Network.commonEnd(arcs, ends);
        return node != Network.UNKNOWN && degrees[node] == arcs.size() ? node : Network.UNKNOWN;
    }

    /** Returns whether a row only rules out going from one node to another and straight back. */
    private static boolean forbidsShuttling(Network network, Row row) {
        return row.binaries().size() == 2
                && network.areOpposite(row.binaries())
                && row.admits(0)
                && row.binaries().stream().allMatch(term -> row.admits(term.coefficient()));
    }
}
