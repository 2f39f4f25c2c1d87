package dev.splitq.classical.internal.structured.ordering;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Anneals linear orders by insertion. An item slides to one end of its order, one exchange of neighbours at a time, and then
 * back to a place that is drawn by its cost. Each exchange flips one bit, so a move costs O(items * degree).
 */
final class InsertionWalker implements Walker {
    /** For each style, the first temperature as a share of what an exchange of neighbours typically changes. */
    private static final double[] HEATS = {0.15, 0.4, 1};

    private static final double COOLING = 0.15;
    private static final int SWEEPS_PER_WALK = 40;

    private final OrderingSearch search;
    private final Terms terms;
    private final SplittableRandom random;
    private final Meter meter;
    private final int[] state;
    private final double[] fields;
    private final BestState best;
    private double cost;

    InsertionWalker(OrderingSearch search, Call call) {
        this.search = search;
        terms = search.terms;
        random = call.random();
        meter = call.meter();
        state = new int[search.items];
        fields = new double[terms.size];
        best = new BestState(state);
    }

    @Override
    public double walkWork() {
        return SWEEPS_PER_WALK * (6.0 * terms.size + terms.neighbours.length / 2.0);
    }

    @Override
    public int styles() {
        return HEATS.length;
    }

    @Override
    public int[] fresh() {
        return search.sortedBy(random.doubles(state.length).toArray());
    }

    /** Gives each item its place in one parent or the other, so that what both agree on mostly stays. */
    @Override
    public int[] cross(int[] first, int[] second) {
        double[] places = new double[state.length];
        for (int at = 0; at < state.length; at++) {
            places[first[at]] = at;
        }
        for (int at = 0; at < state.length; at++) {
            places[second[at]] = random.nextBoolean() ? places[second[at]] : at + random.nextDouble(-1, 1);
        }
        return search.sortedBy(places);
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        System.arraycopy(start, 0, state, 0, state.length);
        System.arraycopy(terms.linear, 0, fields, 0, fields.length);
        cost = 0;
        search.setPairs(state).forEach(this::flip);
        best.restart(cost);
        double typical = Arrays.stream(fields).map(Math::abs).average().orElseThrow();
        for (double progress = 0; progress < 1; progress = stretch.progress()) {
            sweep(HEATS[style] * typical * StrictMath.pow(COOLING, progress));
        }
        sweep(0);
        return best.candidate();
    }

    private void sweep(double temperature) {
        for (int k = 0; k < state.length; k++) {
            int from = random.nextInt(state.length);
            insert(from, random.nextBoolean() ? search.begins[from] : search.ends[from] - 1, temperature);
        }
        meter.add(state.length);
    }

    private void insert(int from, int end, double temperature) {
        int step = end > from ? 1 : -1;
        int chosen = from;
        double least = cost - temperature * random.nextExponential();
        for (int at = from; at != end; at += step) {
            exchange(Math.min(at, at + step));
            double noisy = cost - temperature * random.nextExponential();
            if (noisy <= least) {
                least = noisy;
                chosen = at + step;
            }
        }
        for (int at = end; at != chosen; at -= step) {
            exchange(Math.min(at, at - step));
        }
        best.offer(cost);
    }

    /** Exchanges the items at a place and the next. */
    private void exchange(int at) {
        int later = state[at + 1];
        flip(search.before(later, state[at]));
        state[at + 1] = state[at];
        state[at] = later;
        best.touch(at);
        best.touch(at + 1);
    }

    /** Sets a pair, or given its complement, unsets it. */
    private void flip(int change) {
        int pair = change >= 0 ? change : ~change;
        int sign = change >= 0 ? 1 : -1;
        cost += sign * fields[pair];
        meter.add(2 + terms.spread(pair, sign, fields));
    }
}
