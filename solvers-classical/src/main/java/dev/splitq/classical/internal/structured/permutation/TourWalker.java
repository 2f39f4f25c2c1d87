package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Iterated local search on a tour, with double-bridge kicks (Martin, Otto and Felten). The descent exchanges two segments of
 * any length, which includes Or's shifts and keeps every direction. On a symmetric tour it also reverses segments. It looks
 * only at near neighbours of the places whose links have changed.
 */
final class TourWalker implements Walker {
    /** Kicks do less without reversals, so a directed tour gets shorter walks and more crossovers. */
    private static final int WORK_PER_PLACE = 2000;

    private static final int DIRECTED_WORK_PER_PLACE = 400;
    private static final int WORK_PER_LOOK = 16;
    private static final int LONGEST_KICKED_SEGMENT = 30;

    /** A gain below this share of the longest link is rounding. */
    private static final double ROUNDING = 1e-12;

    private final double[][] distances;
    private final int[][] neighbours;
    private final boolean symmetric;
    private final int size;
    private final Call call;
    private final SplittableRandom random;
    private final Meter meter;
    private final Ring ring;
    private final IndexSet unsettled;
    private final double leastGain;

    TourWalker(TourSearch tour, Call call) {
        this.call = call;
        distances = tour.distances;
        neighbours = tour.neighbours;
        symmetric = tour.symmetric;
        size = distances.length;
        random = call.random();
        meter = call.meter();
        ring = new Ring(size);
        unsettled = new IndexSet(size);
        leastGain = ROUNDING
                * Arrays.stream(distances)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
    }

    @Override
    public double walkWork() {
        return (double) (symmetric ? WORK_PER_PLACE : DIRECTED_WORK_PER_PLACE) * size;
    }

    @Override
    public int[] fresh() {
        return call.shuffled(size);
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        meter.add((long) size * size / 4);
        return EdgeAssembly.cross(first, second, distances, random);
    }

    @Override
    public int distance(int[] first, int[] second) {
        ring.set(second);
        int distance = 0;
        for (int t = 0, before = first[size - 1]; t < size; before = first[t++]) {
            distance += ring.next(before) == first[t] || (symmetric && ring.previous(before) == first[t]) ? 0 : 1;
        }
        return distance;
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        ring.set(start);
        Arrays.stream(start).forEach(unsettled::add);
        int[] best = start.clone();
        double bestLength = Double.POSITIVE_INFINITY;
        while (true) {
            descend();
            double length = length();
            if (length <= bestLength) {
                bestLength = length;
                System.arraycopy(ring.order, 0, best, 0, size);
            } else {
                ring.set(best);
            }
            meter.add(3L * size);
            if (stretch.isOver()) {
                return new Candidate(best, bestLength);
            }
            kick();
        }
    }

    private double length() {
        double length = 0;
        for (int t = 0, before = ring.order[size - 1]; t < size; before = ring.order[t++]) {
            length += distances[before][ring.order[t]];
        }
        return length;
    }

    /** Puts three consecutive segments in the opposite order, which no one move of the descent undoes. */
    private void kick() {
        int longest = Math.min(LONGEST_KICKED_SEGMENT, (size - 1) / 3);
        int a = random.nextInt(size);
        int b = ring.after(a, 1 + random.nextInt(longest));
        int c = ring.after(b, 1 + random.nextInt(longest));
        int d = ring.after(c, 1 + random.nextInt(longest));
        exchange(a, b, d);
        exchange(a, c, d);
    }

    private void descend() {
        while (!unsettled.isEmpty()) {
            int place = unsettled.get(unsettled.size() - 1);
            unsettled.remove(place);
            if (!(symmetric && tryReversal(place)) && !tryExchange(place)) {
                meter.add(WORK_PER_LOOK);
            }
        }
    }

    /** Tries Croes's 2-opt move on each of a place's two links. */
    private boolean tryReversal(int a) {
        for (int side = 0; side < 2; side++) {
            int b = side == 0 ? ring.next(a) : ring.previous(a);
            for (int c : neighbours[a]) {
                double gain = distances[a][b] - distances[a][c];
                if (gain <= 0) {
                    break;
                }
                int d = side == 0 ? ring.next(c) : ring.previous(c);
                if (d != a && gain + distances[c][d] - distances[b][d] > leastGain) {
                    reverse(side == 0 ? b : a, side == 0 ? c : d);
                    return true;
                }
            }
        }
        return false;
    }

    /** Links a to a near place instead of its successor, and closes the ring in two more links. */
    private boolean tryExchange(int a) {
        int afterA = ring.next(a);
        for (int afterB : neighbours[a]) {
            double first = distances[a][afterA] - distances[a][afterB];
            if (first <= 0) {
                break;
            }
            int b = ring.previous(afterB);
            first += distances[b][afterB];
            int reach = ring.steps(afterB, a);
            for (int near : neighbours[b]) {
                double second = first - distances[b][near];
                meter.add(3);
                if (second <= 0) {
                    break;
                }
                int steps = ring.steps(afterB, near);
                int c = ring.previous(near);
                if (steps > 0 && steps <= reach && second + distances[c][near] - distances[c][afterA] > leastGain) {
                    exchange(a, b, c);
                    return true;
                }
                int beyond = ring.next(near);
                if (symmetric
                        && steps < reach
                        && second + distances[near][beyond] - distances[afterA][beyond] > leastGain) {
                    exchange(a, b, near);
                    reverse(afterA, b);
                    return true;
                }
            }
        }
        return false;
    }

    private void reverse(int first, int last) {
        unsettle(ring.previous(first));
        unsettle(last);
        meter.add(ring.steps(first, last) / 2);
        ring.reverse(first, last);
    }

    private void exchange(int a, int b, int c) {
        unsettle(a);
        unsettle(b);
        unsettle(c);
        meter.add(ring.steps(a, c));
        ring.exchange(a, b, c);
    }

    /** Marks both ends of the link that leaves a place. */
    private void unsettle(int place) {
        unsettled.add(place);
        unsettled.add(ring.next(place));
    }
}
