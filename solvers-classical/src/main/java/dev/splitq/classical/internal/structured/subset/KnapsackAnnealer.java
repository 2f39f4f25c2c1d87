package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Anneals a quadratic knapsack by flips and swaps. Items that reward each other come and go in clusters, which a tabu search
 * in a small core never trades. Rows may overflow at a price each, which adapts so that they hold most of the time.
 */
final class KnapsackAnnealer implements Walker {
    /** For each style, the first temperature as a share of the noise that products put into a field. */
    private static final double[] HEATS = {0.15, 0.6, 2};

    /** The last temperature as a share of the first. */
    private static final double COOLING = 0.02;

    /** A row's price grows by this factor after each sweep that ends with it overflowing. */
    private static final double ADAPTATION = 1.03;

    private static final double PENALTY_RANGE = 1e6;
    private static final int SWEEPS_PER_WALK = 400;

    private final Subsets subsets;
    private final Terms terms;
    private final double[][] weights;
    private final double[] limits;
    private final SplittableRandom random;
    private final Meter meter;
    private final KnapsackSearch search;

    private final int[] state;
    private final double[] fields;
    private final double[] rooms;
    private final double[] penalties;
    private final IndexSet[] sides;
    private final BestState best;
    private double cost;

    KnapsackAnnealer(KnapsackSearch search, Call call) {
        this.search = search;
        subsets = search.subsets;
        terms = subsets.terms;
        weights = search.weights;
        limits = search.limits;
        random = call.random();
        meter = call.meter();
        state = new int[subsets.size];
        fields = new double[subsets.size];
        rooms = new double[limits.length];
        penalties = new double[limits.length];
        sides = new IndexSet[] {new IndexSet(subsets.size), new IndexSet(subsets.size)};
        best = new BestState(state);
    }

    @Override
    public double walkWork() {
        return (double) SWEEPS_PER_WALK * sweepWork();
    }

    private long sweepWork() {
        return (8L + 2L * rooms.length) * state.length;
    }

    @Override
    public int styles() {
        return HEATS.length;
    }

    /** Returns a state that about fills the tightest row. */
    @Override
    public int[] fresh() {
        double share = IntStream.range(0, limits.length)
                .mapToDouble(r -> limits[r] / Arrays.stream(weights[r]).sum())
                .min()
                .orElseThrow();
        return random.doubles(state.length)
                .mapToInt(draw -> draw < share ? 1 : 0)
                .toArray();
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        return subsets.mix(first, second, random);
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        System.arraycopy(start, 0, state, 0, state.length);
        cost = subsets.evaluate(state, fields);
        search.measureRooms(state, rooms);
        best.restart(KnapsackSearch.fits(rooms) ? cost : Double.POSITIVE_INFINITY);
        for (int i = 0; i < state.length; i++) {
            sides[1 - state[i]].remove(i);
            sides[state[i]].add(i);
        }
        meter.add(subsets.evaluationWork());
        double noise = search.fieldNoise * Math.sqrt((1.0 + sides[1].size()) / state.length);
        double typical = noise + Arrays.stream(fields).map(Math::abs).average().orElseThrow();
        Arrays.fill(penalties, 2 * typical / rooms.length);
        for (double progress = 0; progress < 1; progress = stretch.progress()) {
            sweep(HEATS[style] * noise * StrictMath.pow(COOLING, progress));
            for (int r = 0; r < rooms.length; r++) {
                double factor = rooms[r] < 0 ? ADAPTATION : 1 / Math.sqrt(ADAPTATION);
                penalties[r] =
                        Math.max(typical / PENALTY_RANGE, Math.min(typical * PENALTY_RANGE, penalties[r] * factor));
            }
            meter.add(sweepWork());
        }
        return best.candidate();
    }

    /** Tries each item alone, and failing that with a random one of the other side. */
    private void sweep(double temperature) {
        for (int item = 0; item < state.length; item++) {
            int sign = 1 - 2 * state[item];
            double threshold = temperature * random.nextExponential();
            IndexSet others = sides[1 - state[item]];
            if (sign * fields[item] + charge(item, -1, sign) <= threshold) {
                flip(item);
                offer();
            } else if (!others.isEmpty()) {
                int other = others.get(random.nextInt(others.size()));
                double change = sign * (fields[item] - fields[other]) - terms.pair(item, other);
                if (change + charge(item, other, sign) <= threshold) {
                    flip(item);
                    flip(other);
                    offer();
                }
            }
        }
    }

    /** Returns the change in the penalties from moving an item by a sign, and any other against it. */
    private double charge(int item, int other, int sign) {
        double change = 0;
        for (int r = 0; r < rooms.length; r++) {
            double room = rooms[r] - sign * (weights[r][item] - (other < 0 ? 0 : weights[r][other]));
            change += penalties[r] * (Math.abs(room) - room - Math.abs(rooms[r]) + rooms[r]);
        }
        return change / 2;
    }

    private void flip(int item) {
        int sign = 1 - 2 * state[item];
        sides[state[item]].remove(item);
        state[item] += sign;
        sides[state[item]].add(item);
        cost += sign * fields[item];
        search.load(item, sign, rooms);
        best.touch(item);
        meter.add(rooms.length + terms.spread(item, sign, fields));
    }

    private void offer() {
        if (KnapsackSearch.fits(rooms)) {
            best.offer(cost);
        }
    }
}
