package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Kernels;
import dev.splitq.classical.internal.structured.search.Prices;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tabu search of a linear knapsack, over flips and swaps within a core: the items whose reduced costs leave most doubt
 * (Balas and Zemel). Rows may overflow, at a multiple of their prices. What is tabu is a state seen before, known by its
 * hash, as in the search of Lai, Hao, Glover and Lu. Every feasible neighbour is a candidate for the best, although the
 * walk takes only one.
 */
final class KnapsackTabu implements Walker {
    private static final int CORE = 56;

    /** For each style, the penalty on an overload as a multiple of its row's price. */
    private static final double[] PENALTIES = {1.2, 2.2, 4.5};

    /** A row's penalty includes this share of the mean price, or a row with no price could overflow for nothing. */
    private static final double PRICE_FLOOR = 0.3;

    /** The prices count as summing to at least this share of a typical cost. */
    private static final double LEAST_PRICE = 0.1;

    /** The penalties' factors after a move that ends infeasible, and after one that does not. */
    private static final double TIGHTENING = 1.01;

    private static final double EASING = 0.7;

    private static final int CORES_PER_WALK = 4;
    private static final int MOVES_PER_CORE = 250;

    private static final int RANKING_WORK = 60;
    private static final int SEEN_BITS = 20;

    private final KnapsackSearch search;
    private final Subsets subsets;
    private final int size;
    private final int rows;
    private final Kernels kernels;
    private final SplittableRandom random;
    private final Meter meter;

    private final int[] state;
    private final double[] costs;
    private final double[] rooms;
    private final BestState best;
    private final long[] keys;
    private final long[] seen = new long[1 << (SEEN_BITS - 6)];

    /** The core's items by their value in the state. Each list starts with -1, which stands for no item. */
    private final int[][] sides;

    private final int[] counts = new int[2];
    private final double[] penalties;

    /** The penalised weights of the core's unchosen items, by row and by their place in that list. */
    private final float[] matrix;

    private final float[] penalisedRooms;
    private final float[] excesses;

    /** The size of the reduced costs at the edge of a core. */
    private final double doubt;

    private final double typicalCost;

    private double cost;
    private long hash;

    /** A factor on the penalties, which grows while the walk stays infeasible. */
    private double severity;

    KnapsackTabu(KnapsackSearch search, Kernels kernels, Call call) {
        this.search = search;
        this.kernels = kernels;
        subsets = search.subsets;

        size = subsets.size;
        rows = search.limits.length;
        random = call.random();
        meter = call.meter();
        state = new int[size];
        costs = subsets.terms.linear;
        rooms = new double[rows];
        best = new BestState(state);
        keys = random.longs(size).toArray();
        sides = new int[2][CORE + 1];
        penalties = new double[rows];
        excesses = new float[Kernels.stride(CORE + 1)];
        matrix = new float[rows * excesses.length];
        penalisedRooms = new float[rows];
        typicalCost = Arrays.stream(costs).map(Math::abs).average().orElseThrow();
        double edge = Arrays.stream(search.reducedCosts)
                .map(Math::abs)
                .sorted()
                .limit(CORE)
                .max()
                .orElseThrow();
        doubt = edge + Prices.NOISE * typicalCost;
    }

    @Override
    public double walkWork() {
        return CORES_PER_WALK * (MOVES_PER_CORE * (CORE / 2.0) * lineWork(CORE / 2) + (double) RANKING_WORK * size);
    }

    private int lineWork(int adds) {
        return 8 + rows / 2 + rows * Kernels.stride(adds) / 48 + adds / 2;
    }

    @Override
    public int styles() {
        return PENALTIES.length;
    }

    /** Rounds the linear relaxation, and leaves to chance only a core's worth of items. */
    @Override
    public int[] fresh() {
        return Arrays.stream(search.reducedCosts)
                .mapToInt(reduced -> reduced < doubt * random.nextDouble(-1, 1) ? 1 : 0)
                .toArray();
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        return subsets.mix(first, second, random);
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        System.arraycopy(start, 0, state, 0, size);
        cost = IntStream.range(0, size).mapToDouble(i -> state[i] * costs[i]).sum();
        search.measureRooms(state, rooms);
        best.restart(KnapsackSearch.fits(rooms) ? cost : Double.POSITIVE_INFINITY);
        meter.add((long) rows * size);
        if (IntStream.range(0, size)
                        .filter(i -> (1 - 2 * state[i]) * search.reducedCosts[i] < -doubt)
                        .count()
                > CORE) {
            // So far from the relaxation, a walk would be over before it came near.
            int[] near = fresh();
            IntStream.range(0, size).filter(i -> state[i] != near[i]).forEach(this::flip);
        }
        while (!stretch.isOver()) {
            chooseCore(PENALTIES[style]);
            Arrays.fill(seen, 0);
            severity = 1;
            for (int k = 0; k < MOVES_PER_CORE && !stretch.isOver() && move(); k++) {
                offer();
                severity = KnapsackSearch.fits(rooms) ? Math.max(1, severity * EASING) : severity * TIGHTENING;
            }
        }
        return best.candidate();
    }

    /** Ranks the items by how well their reduced costs bear out their values, with noise, and takes the last. */
    private void chooseCore(double penalty) {
        double[] prices = search.prices;

        double floor = PRICE_FLOOR * Math.max(Arrays.stream(prices).sum(), LEAST_PRICE * typicalCost) / rows;
        Arrays.setAll(penalties, r -> penalty * (prices[r] + (floor > 0 ? floor : 1)));
        double[] support = new double[size];

        Arrays.setAll(
                support,
                i -> (1 - 2 * state[i]) * search.reducedCosts[i] * random.nextDouble(0.5, 1.5)
                        + Prices.NOISE * typicalCost * random.nextDouble());
        int[] core = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> support[i]))
                .limit(CORE)
                .mapToInt(i -> i)
                .toArray();
        for (int side = 0; side < 2; side++) {
            sides[side][0] = -1;
            counts[side] = 1;
        }
        for (int item : core) {
            enlist(item);
        }
        meter.add((long) RANKING_WORK * size);
    }

    private void enlist(int item) {
        int place = counts[state[item]]++;
        sides[state[item]][place] = item;
        for (int r = 0; r < rows && state[item] == 0; r++) {
            matrix[r * excesses.length + place] = (float) (penalties[r] * search.weights[r][item]);
        }
    }

    private void delist(int side, int place) {
        int last = --counts[side];
        sides[side][place] = sides[side][last];
        for (int r = 0; r < rows && side == 0; r++) {
            matrix[r * excesses.length + place] = matrix[r * excesses.length + last];
        }
    }

    /** Makes the best move to a state not seen before, and returns whether there was one. */
    private boolean move() {
        seen[slot(hash) >> 6] |= 1L << slot(hash);
        double least = Double.POSITIVE_INFINITY;
        int bestDrop = -1;
        int bestAdd = -1;
        int[] adds = sides[0];
        for (int d = 0; d < counts[1]; d++) {
            int drop = sides[1][d];
            for (int r = 0; r < rows; r++) {
                penalisedRooms[r] = (float) (penalties[r] * (rooms[r] + (d == 0 ? 0 : search.weights[r][drop])));
            }
            kernels.sumExcesses(matrix, counts[0], penalisedRooms, excesses);
            double dropped = d == 0 ? 0 : -costs[drop];
            long droppedHash = d == 0 ? hash : hash ^ keys[drop];
            double record = best.cost() - cost;
            for (int a = 0; a < counts[0]; a++) {
                double change = a == 0 ? dropped : dropped + costs[adds[a]];

                double value = change + severity * excesses[a];
                if (value < least || value < record) {
                    if (excesses[a] == 0 && change < record) {
                        tryRecord(drop, adds[a]);
                        record = best.cost() - cost;
                    }
                    int slot = slot(a == 0 ? droppedHash : droppedHash ^ keys[adds[a]]);
                    if (value < least && (seen[slot >> 6] & 1L << slot) == 0) {
                        least = value;
                        bestDrop = d;
                        bestAdd = a;
                    }
                }
            }
            meter.add(lineWork(counts[0]));
        }
        if (bestDrop < 0) {
            return false;
        }
        exchange(bestDrop, bestAdd);
        return true;
    }

    private static int slot(long hash) {
        return (int) (hash >>> (Long.SIZE - SEEN_BITS));
    }

    private void tryRecord(int drop, int add) {
        flip(drop);
        flip(add);
        offer();
        flip(add);
        flip(drop);
    }

    private void exchange(int dropPlace, int addPlace) {
        int drop = sides[1][dropPlace];
        int add = sides[0][addPlace];
        flip(drop);
        flip(add);
        if (add >= 0) {
            delist(0, addPlace);
        }
        if (drop >= 0) {
            delist(1, dropPlace);
            enlist(drop);
        }
        if (add >= 0) {
            enlist(add);
        }
    }

    private void flip(int item) {
        if (item < 0) {
            return;
        }
        int sign = 1 - 2 * state[item];
        state[item] += sign;
        cost += sign * costs[item];
        hash ^= keys[item];
        search.load(item, sign, rooms);
        best.touch(item);
        meter.add(rows);
    }

    private void offer() {
        if (KnapsackSearch.fits(rooms)) {
            best.offer(cost);
        }
    }
}
