package dev.splitq.internal.structure.routes;

import dev.splitq.internal.linear.MixedRows;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Something that grows along a route, such as its load, its time or the count of its stops. At a stop it is at least {@code
 * lower}, at least the value before plus the arc's gap, and at most {@code upper}. At the depot it is 0 at both ends, so
 * the gaps of the depot's arcs hold any other limit. Nobody changes the arrays.
 *
 * @param gaps by {@code tail * nodes + head}, and minus infinity where the arc demands nothing
 * @param potentials each stop's variable, or -1
 */
@SuppressWarnings("ArrayRecordComponent")
public record Resource(double[] gaps, double[] lower, double[] upper, int[] potentials) {
    /**
     * Lays out the precedences of one family of potentials, and sets the depot's own potentials in {@code values}. It returns
     * nothing if they contradict the network.
     */
    static Optional<Resource> of(List<Precedence> family, Network network, MixedRows mixed, double[] values) {
        int nodes = network.nodes();
        Resource resource =
                new Resource(new double[nodes * nodes], new double[nodes], new double[nodes], new int[nodes]);
        Arrays.fill(resource.gaps, Double.NEGATIVE_INFINITY);
        Arrays.fill(resource.upper, 1, nodes, Double.POSITIVE_INFINITY);
        Arrays.fill(resource.potentials, -1);
        for (Precedence each : family) {
            if (!resource.claim(each.earlier(), network, mixed) || !resource.claim(each.later(), network, mixed)) {
                return Optional.empty();
            }
        }
        Map<Boolean, List<Precedence>> followsArc =
                family.stream().collect(Collectors.partitioningBy(each -> followsArc(each, network)));
        List<Precedence> along = followsArc.getOrDefault(true, List.of());
        if (!along.stream().allMatch(each -> resource.add(each, network, mixed, values))) {
            return Optional.empty();
        }
        resource.raiseToEarliestArrivals(network);
        along.forEach(each -> resource.holdWhereUnused(each, network, values));
        if (!followsArc.getOrDefault(false, List.of()).stream()
                .allMatch(each -> resource.capsFirstStop(each, network))) {
            return Optional.empty();
        }
        resource.roundLimits(mixed);
        return Optional.of(resource);
    }

    /** Returns the value at the head of an arc, given that at its tail. It may pass the head's upper limit. */
    public double after(double value, int tail, int head) {
        return Math.max(lower[head], value + gaps[tail * lower.length + head]);
    }

    private boolean claim(int potential, Network network, MixedRows mixed) {
        int node = owner(potential, network);
        if (node != Network.DEPOT && potentials[node] < 0) {
            potentials[node] = potential;
            lower[node] = least(potential, mixed);
            upper[node] = mixed.upper[potential];
        }
        return node == Network.DEPOT || potentials[node] == potential;
    }

    private boolean add(Precedence precedence, Network network, MixedRows mixed, double[] values) {
        int earlier = precedence.earlier();
        int later = precedence.later();
        int tail = owner(earlier, network);
        int head = owner(later, network);
        double start = 0;
        double end = 0;
        if (tail == Network.DEPOT && earlier != Precedence.ZERO) {
            start = least(earlier, mixed);
            values[earlier] = start;
        }
        if (head == Network.DEPOT && later != Precedence.ZERO) {
            end = mixed.upper[later];
            values[later] = end;
        }
        double gap = start + precedence.gap() - end;
        int arc = tail * lower.length + head;
        gaps[arc] = Math.max(
                gaps[arc], head != Network.DEPOT && mixed.isWhole(later) ? Math.ceil(gap - Model.TOLERANCE) : gap);
        if (tail == Network.DEPOT && head != Network.DEPOT) {
            lower[head] = Math.max(lower[head], start - precedence.leeway());
        }
        return Double.isFinite(end);
    }

    /** A model may leave a stop's least value to the arcs that enter it, and still choose its big M by that value. */
    private void raiseToEarliestArrivals(Network network) {
        double[] earliest = new double[lower.length];
        Arrays.fill(earliest, Double.POSITIVE_INFINITY);
        IntStream.range(0, network.tails.length).filter(network::isArc).forEach(arc -> {
            int tail = network.tails[arc];
            int head = network.heads[arc];
            earliest[head] = Math.min(earliest[head], after(lower[tail], tail, head));
        });
        System.arraycopy(earliest, 1, lower, 1, lower.length - 1);
    }

    /** Limits the tail so that the row also holds where its arc is not used, whatever the later potential is. */
    private void holdWhereUnused(Precedence precedence, Network network, double[] values) {
        int tail = network.tails[precedence.arc()];
        int head = network.heads[precedence.arc()];
        double end = head == Network.DEPOT && precedence.later() != Precedence.ZERO ? values[precedence.later()] : 0;
        if (tail != Network.DEPOT) {
            upper[tail] = Math.min(upper[tail], precedence.leeway() + lower[head] + end);
        }
    }

    /** A row whose scale was divided out leaves rounding error, which a whole potential must not take on. */
    private void roundLimits(MixedRows mixed) {
        for (int stop = 1; stop < potentials.length; stop++) {
            if (potentials[stop] >= 0 && mixed.isWhole(potentials[stop])) {
                lower[stop] = Math.ceil(lower[stop] - Model.TOLERANCE) + 0.0;
                upper[stop] = Math.floor(upper[stop] + Model.TOLERANCE);
            }
        }
    }

    /** A row that holds a route's first stop at its least value asks for what a route does anyway. */
    private boolean capsFirstStop(Precedence precedence, Network network) {
        int stop = owner(precedence.earlier(), network);
        upper[stop] = stop == Network.DEPOT ? 0 : Math.min(upper[stop], precedence.leeway());
        return precedence.later() == Precedence.ZERO
                && network.tails[precedence.arc()] == Network.DEPOT
                && network.heads[precedence.arc()] == stop
                && -precedence.gap() >= lower[stop] - Model.TOLERANCE;
    }

    private static boolean followsArc(Precedence precedence, Network network) {
        return owner(precedence.earlier(), network) == network.tails[precedence.arc()]
                && owner(precedence.later(), network) == network.heads[precedence.arc()];
    }

    private static int owner(int potential, Network network) {
        return potential == Precedence.ZERO ? Network.DEPOT : network.owners[potential];
    }

    private static double least(int potential, MixedRows mixed) {
        return Double.isFinite(mixed.lower[potential]) ? mixed.lower[potential] : Math.min(0, mixed.upper[potential]);
    }
}
