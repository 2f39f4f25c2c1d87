package dev.splitq.internal.moves;

import dev.splitq.internal.structure.Permutation;
import dev.splitq.internal.structure.Tour;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Reverses a segment of a tour (Croes) or shifts one (Or), so that a stop comes beside one of its nearest. Each move cuts two
 * or three edges. Moves fit together if they cut different edges and their cuts do not interleave, and then they do not
 * interact either. Where distances depend on the direction, nothing is reversed.
 */
final class SegmentMoves implements Moves {
    private static final int NEAREST = 8;
    private static final int LONGEST_SHIFT = 3;
    private static final int TRIES_PER_QUBIT = 12;

    private final Permutation permutation;
    private final Tour tour;
    private final double[] others;
    private final Ring ring;
    private final int[][] nearest;
    private final boolean reversible;
    private double length;

    SegmentMoves(Model model, Permutation permutation, Tour tour, double[] values) {
        this.permutation = permutation;
        this.tour = tour;
        this.others = values.clone();
        Arrays.stream(permutation.variables()).forEach(bit -> others[bit] = 0);
        int[] stops = IntStream.concat(
                        Arrays.stream(permutation.order(model, values)),
                        tour.isClosed() ? IntStream.empty() : IntStream.of(permutation.items()))
                .toArray();
        this.reversible = tour.isSymmetric()
                && IntStream.range(0, permutation.items())
                        .allMatch(item -> tour.firstCost(item) == tour.lastCost(item));
        this.ring = new Ring(stops);
        this.length = length(stops);
        this.nearest =
                IntStream.range(0, stops.length).mapToObj(this::nearestTo).toArray(int[][]::new);
    }

    private int[] nearestTo(int stop) {
        return IntStream.range(0, ring.size())
                .filter(other -> other != stop)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> distance(stop, other)))
                .limit(NEAREST)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public int count() {
        return ring.size();
    }

    @Override
    public double[] values() {
        double[] values = others.clone();
        int first = tour.isClosed() ? 0 : ring.place(permutation.items()) + 1;
        for (int position = 0; position < permutation.items(); position++) {
            values[permutation.variable(ring.at(first + position), position)] = 1;
        }
        return values;
    }

    @Override
    public Proposal propose(int qubits, int stage, SplittableRandom random) {
        List<Ring.Exchange> moves = new ArrayList<>();
        List<int[]> cuts = new ArrayList<>();
        for (int tries = TRIES_PER_QUBIT * qubits; tries > 0 && moves.size() < qubits; tries--) {
            Ring.Exchange move = draw(random);
            int[] own = cuts(move);
            if (own.length > 0 && fitsAll(own, cuts)) {
                moves.add(move);
                cuts.add(own);
            }
        }
        double[] costs = moves.stream().mapToDouble(this::cost).toArray();
        return new Proposal(
                costs, Couplings.builder().build(costs.length), (spins, allowances) -> make(moves, spins, allowances));
    }

    /** Draws a move that makes {@code near} follow {@code stop}, in one direction of travel. */
    private Ring.Exchange draw(SplittableRandom random) {
        int way = reversible && random.nextBoolean() ? -1 : 1;
        int stop = random.nextInt(ring.size());
        int near = nearest[stop][Math.min(random.nextInt(nearest[stop].length), random.nextInt(nearest[stop].length))];
        int after = ring.at(ring.place(stop) + way);
        if (reversible && random.nextBoolean()) {
            return new Ring.Exchange(after, stop, near, ring.at(ring.place(near) + way));
        }
        // A segment that begins at the near stop goes between the other two. Without reversals, long ones must serve
        // too.
        int along = reversible && random.nextBoolean() ? -way : way;
        int longest = reversible || random.nextBoolean() ? LONGEST_SHIFT : ring.size() / 2;
        int last = ring.place(near) + along * random.nextInt(longest);
        if (Math.floorMod(along * (ring.place(stop) - ring.place(near)), ring.size())
                <= along * (last - ring.place(near))) {
            return new Ring.Exchange();
        }
        return new Ring.Exchange(
                after, stop, near, ring.at(ring.place(near) - along), ring.at(last + along), ring.at(last));
    }

    /** Returns the places of the edges that a move cuts, ascending, or none if it is no real move. */
    private int[] cuts(Ring.Exchange move) {
        int[] stops = move.stops();
        int[] cuts = new int[stops.length / 2];
        for (int k = 0; k < cuts.length; k++) {
            cuts[k] = ring.edge(stops[2 * k], stops[2 * k + 1]);
        }
        Arrays.sort(cuts);
        for (int k = 0; k < cuts.length; k++) {
            int gap = Math.floorMod(cuts[(k + 1) % cuts.length] - cuts[k], ring.size());
            if (gap < (cuts.length == 2 ? 2 : 1)) {
                return new int[0];
            }
        }
        return cuts;
    }

    private static boolean fitsAll(int[] own, List<int[]> earlier) {
        for (int[] other : earlier) {
            int arc = arcOf(own[0], other);
            for (int cut : own) {
                if (arc < 0 || arcOf(cut, other) != arc) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns between which of some cuts an edge lies, or -1 if it is one of them. */
    private static int arcOf(int edge, int[] cuts) {
        int found = Arrays.binarySearch(cuts, edge);
        return found >= 0 ? -1 : (-found - 1) % cuts.length;
    }

    private double cost(Ring.Exchange move) {
        int[] stops = move.stops();
        double cost = 0;
        for (int k = 0; k < stops.length; k += 2) {
            cost += distance(stops[k + 1], stops[(k + 2) % stops.length]) - distance(stops[k + 1], stops[k]);
        }
        return cost;
    }

    private double make(List<Ring.Exchange> moves, byte[] spins, double[] allowances) {
        double before = length;
        double allowed = 0;
        boolean any = false;
        for (int m = 0; m < moves.size(); m++) {
            if (spins[m] > 0 && ring.stage(moves.get(m))) {
                allowed += allowances[m];
                any = true;
            }
        }
        double most = before + allowed;
        if (any && ring.commit(stops -> length(stops) <= most)) {
            length = length(IntStream.range(0, ring.size()).map(ring::at).toArray());
        }
        return length - before;
    }

    private double length(int[] stops) {
        double sum = 0;
        for (int place = 0; place < stops.length; place++) {
            sum += distance(stops[place], stops[(place + 1) % stops.length]);
        }
        return sum;
    }

    private double distance(int stop, int next) {
        int depot = permutation.items();
        return stop == depot ? tour.firstCost(next) : next == depot ? tour.lastCost(stop) : tour.distance(stop, next);
    }
}
