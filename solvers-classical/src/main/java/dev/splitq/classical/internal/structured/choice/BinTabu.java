package dev.splitq.classical.internal.structured.choice;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Prices;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tabu search over shifts of one group and swaps of two between bins. Bins may overflow, at penalties that adapt so that the
 * walk keeps crossing the edge of the feasible set, after Yagiura, Ibaraki and Glover. It offers
 * only a core of options, those with the least reduced costs.
 */
final class BinTabu implements Walker {
    /** The options in each style's core, beside the cheapest of each group, in units of the root of groups times bins. */
    private static final double[] CORES = {2, 4, 8};

    /** After each move, the penalties of broken bins rise by the first factor, or if there are none all fall by the second. */
    private static final double RAISE = 1.01;

    private static final double RELIEF = 0.9;

    private static final int TENURE = 4;

    /** After this many infeasible states in a row, every move must touch a broken bin. */
    private static final int MOST_FREE_MOVES = 10;

    /** A start's option is replaced at once if its reduced cost exceeds the core's by this factor. */
    private static final int FAR = 3;

    /** A penalty stays within this factor of where it began. */
    private static final double PENALTY_RANGE = 1e6;

    private static final int SORTING_WORK = 20;
    private static final int WORK_PER_GROUP = 40_000;

    private final BinSearch search;
    private final Choices choices;
    private final int[] binOf;
    private final double[] sizes;
    private final SplittableRandom random;
    private final Meter meter;

    private final int[] state;
    private final double[] costs;
    private final double[] loads;
    private final double[] penalties;

    /** What each bin's load is charged now. */
    private final double[] charges;

    private final int[] freeAt;
    private final BestState best;

    /** Lists of the moves from each bin to each other, linked through their options and ended by -1. */
    private final int[] heads;

    private final int[] links;

    /** With ties broken anew for each walk. */
    private final double[] reducedCosts;

    private double firstPenalty;
    private double cost;
    private int infeasibleMoves;

    private int firstMove;
    private int secondMove;

    BinTabu(BinSearch search, Call call) {
        this.search = search;
        choices = search.choices;

        binOf = search.binOf;
        sizes = search.sizes;
        random = call.random();
        meter = call.meter();
        state = new int[choices.groups];
        costs = choices.terms.linear;
        loads = new double[search.bins];
        penalties = new double[search.bins];
        charges = new double[search.bins];
        freeAt = new int[choices.options];
        best = new BestState(state);
        heads = new int[search.bins * search.bins];
        Arrays.fill(heads, -1);
        links = new int[choices.options];
        reducedCosts = new double[choices.options];
    }

    @Override
    public double walkWork() {
        return (double) WORK_PER_GROUP * choices.groups;
    }

    @Override
    public int styles() {
        return CORES.length;
    }

    @Override
    public int[] fresh() {

        double noise = coreLimit(0);
        double[] noisy = Arrays.stream(search.reducedCosts)
                .map(c -> c + noise * random.nextDouble())
                .toArray();
        return IntStream.range(0, choices.groups)
                .map(g -> choices.cheapest(g, noisy))
                .toArray();
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        return choices.mix(first, second, random);
    }

    /** Breaks the ties, and returns the greatest reduced cost in a style's core. */
    private double coreLimit(int style) {
        Arrays.setAll(reducedCosts, o -> search.reducedCosts[o] + Prices.NOISE * search.spread * random.nextDouble());
        choices.subtractCheapest(reducedCosts);
        double[] sorted = Arrays.stream(reducedCosts).sorted().toArray();
        meter.add((long) SORTING_WORK * sorted.length);
        double size = choices.groups + CORES[style] * Math.sqrt((double) choices.groups * search.bins);
        return sorted[(int) Math.min(choices.options - 1, size)];
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        System.arraycopy(start, 0, state, 0, state.length);
        cost = Arrays.stream(state).mapToDouble(option -> costs[option]).sum();
        Arrays.fill(loads, 0);
        for (int option : state) {
            loads[binOf[option]] += sizes[option];
        }
        best.restart(isFeasible() ? cost : Double.POSITIVE_INFINITY);
        double limit = coreLimit(style);
        int[] core = enterCore(limit);
        firstPenalty = limit + Prices.NOISE * search.spread;
        Arrays.fill(penalties, firstPenalty);
        Arrays.fill(freeAt, 0);
        infeasibleMoves = 0;
        meter.add(4L * choices.options);
        for (int now = 1; !stretch.isOver(); now++) {
            chooseMove(core, now);
            if (firstMove >= 0) {
                take(firstMove, now);
            }
            if (secondMove >= 0) {
                take(secondMove, now);
            }
            adapt();
        }
        return best.candidate();
    }

    /** Returns the options within a limit and those now taken, of the groups that are left with a choice. */
    private int[] enterCore(double limit) {
        // Those far outside would take a move each to come in, and each move scans the core.
        for (int g = 0; g < state.length; g++) {
            if (reducedCosts[state[g]] > FAR * limit) {
                take(choices.cheapest(g, reducedCosts), 0);
            }
        }
        int[] core = IntStream.range(0, choices.options)
                .filter(o -> reducedCosts[o] <= limit || state[choices.groupOf[o]] == o)
                .toArray();
        int[] offered = new int[choices.groups];
        Arrays.stream(core).forEach(o -> offered[choices.groupOf[o]]++);
        return Arrays.stream(core).filter(o -> offered[choices.groupOf[o]] > 1).toArray();
    }

    private boolean isFeasible() {
        for (int b = 0; b < loads.length; b++) {
            if (isBroken(b)) {
                return false;
            }
        }
        return true;
    }

    private boolean isBroken(int bin) {
        return loads[bin] > search.uppers[bin] || loads[bin] < search.lowers[bin];
    }

    private void adapt() {
        boolean feasible = isFeasible();
        infeasibleMoves = feasible ? 0 : infeasibleMoves + 1;
        if (feasible) {
            best.offer(cost);
        }
        for (int b = 0; b < loads.length; b++) {
            double factor = feasible ? RELIEF : isBroken(b) ? RAISE : 1;
            penalties[b] = Math.max(
                    firstPenalty / PENALTY_RANGE, Math.min(firstPenalty * PENALTY_RANGE, penalties[b] * factor));
        }
    }

    private double charge(int bin, double load) {
        double over = load - search.uppers[bin];
        double under = search.lowers[bin] - load;
        return 0.5
                * ((over + Math.abs(over)) * (search.prices[bin] + penalties[bin])
                        + (under + Math.abs(under)) * penalties[bin]);
    }

    /** Finds the best shift or swap that is not tabu. Each option meets those listed before it that go the other way. */
    private void chooseMove(int[] core, int now) {
        int bins = loads.length;
        for (int b = 0; b < bins; b++) {
            charges[b] = charge(b, loads[b]);
        }
        double least = Double.POSITIVE_INFINITY;
        firstMove = -1;
        secondMove = -1;
        int swaps = 0;
        boolean repairing = infeasibleMoves > MOST_FREE_MOVES;
        for (int option : core) {
            int left = state[choices.groupOf[option]];
            int from = binOf[left];
            int to = binOf[option];
            if (left == option || freeAt[option] > now || (repairing && charges[from] + charges[to] == 0)) {
                continue;
            }
            double gain = costs[option] - costs[left] - charges[from] - (from == to ? 0 : charges[to]);
            double fromLoad = loads[from] - sizes[left];
            double toLoad = (from == to ? fromLoad : loads[to]) + sizes[option];
            double change = gain + charge(to, toLoad) + (from == to ? 0 : charge(from, fromLoad));
            if (change < least) {
                least = change;
                firstMove = option;
                secondMove = -1;
            }
            for (int other = from == to ? -1 : heads[to * bins + from]; other >= 0; other = links[other]) {
                int otherLeft = state[choices.groupOf[other]];
                change = gain
                        + costs[other]
                        - costs[otherLeft]
                        + charge(from, fromLoad + sizes[other])
                        + charge(to, toLoad - sizes[otherLeft]);

                if (change < least) {
                    least = change;
                    firstMove = option;
                    secondMove = other;
                }
                swaps++;
            }
            links[option] = heads[from * bins + to];
            heads[from * bins + to] = option;
        }
        for (int option : core) {
            heads[binOf[state[choices.groupOf[option]]] * bins + binOf[option]] = -1;
        }
        meter.add(20 + 4L * bins + 3L * core.length + 2L * swaps);
    }

    private void take(int option, int now) {
        int group = choices.groupOf[option];
        int left = state[group];
        cost += costs[option] - costs[left];
        state[group] = option;
        loads[binOf[left]] -= sizes[left];
        loads[binOf[option]] += sizes[option];

        freeAt[left] = now + 2 + random.nextInt(TENURE);
        best.touch(group);
    }
}
