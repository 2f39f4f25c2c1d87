package dev.splitq.classical.internal.structured.subset;

import dev.splitq.classical.internal.structured.search.BestState;
import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tabu search over swaps of a chosen item with another, and over single flips where the cardinality has room. As in Wu and
 * Hao's search, only the few most promising items on each side are paired, so a move takes O(n).
 */
final class SelectionTabu implements Walker {
    private static final int SHORTLIST = 4;
    private static final int MOVES_PER_ITEM = 4;

    /** For each style, the longest time for which a dropped item stays out. An added one stays in for half as long. */
    private static final int[] TENURES = {8, 20, 50};

    private final Subsets subsets;
    private final Terms terms;
    private final int size;
    private final int min;
    private final int max;
    private final Call call;
    private final SplittableRandom random;
    private final Meter meter;

    private final int[] state;
    private final double[] fields;
    private final int[] freeAt;
    private final BestState best;

    /** The items, with the chosen ones first, and where each stands. */
    private final int[] order;

    private final int[] places;
    private final Shortlist drops = new Shortlist();
    private final Shortlist adds = new Shortlist();
    private int count;
    private double cost;

    SelectionTabu(Subsets subsets, int min, int max, Call call) {
        this.subsets = subsets;
        this.min = min;
        this.max = max;
        this.call = call;
        terms = subsets.terms;
        size = subsets.size;
        random = call.random();
        meter = call.meter();
        state = new int[size];
        fields = new double[size];
        freeAt = new int[size];
        best = new BestState(state);
        order = new int[size];
        places = new int[size];
    }

    /** The items of one side that are not tabu and whose flips cost least, in ascending order of that cost. */
    private final class Shortlist {
        final int[] items = new int[SHORTLIST];
        final double[] changes = new double[SHORTLIST];
        int length;

        void fill(int from, int to, double sign, int now) {
            length = 0;
            double limit = Double.POSITIVE_INFINITY;
            for (int k = from; k < to; k++) {
                int item = order[k];
                double change = sign * fields[item];
                if (change < limit && freeAt[item] <= now) {
                    int slot = length < SHORTLIST ? length++ : SHORTLIST - 1;
                    for (; slot > 0 && changes[slot - 1] > change; slot--) {
                        items[slot] = items[slot - 1];
                        changes[slot] = changes[slot - 1];
                    }
                    items[slot] = item;
                    changes[slot] = change;
                    limit = length < SHORTLIST ? limit : changes[SHORTLIST - 1];
                }
            }
        }
    }

    @Override
    public double walkWork() {
        return (double) MOVES_PER_ITEM * size * moveWork();
    }

    private int moveWork() {
        return 150 + size / 3;
    }

    @Override
    public int styles() {
        return TENURES.length;
    }

    @Override
    public int[] fresh() {
        int[] fresh = new int[size];
        Arrays.stream(call.shuffled(size), 0, random.nextInt(min, max + 1)).forEach(item -> fresh[item] = 1);
        return fresh;
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        return subsets.mix(first, second, random);
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        Meter.Stretch stretch = meter.stretch(work);
        begin(start);
        int outTenure = Math.max(1, Math.min(TENURES[style], (size - count) / 2));
        int inTenure = Math.max(1, Math.min(TENURES[style], count) / 2);
        for (int now = 0; !stretch.isOver(); now++) {
            drops.fill(0, count, -1, now);
            adds.fill(count, size, 1, now);
            move(now + 2 + random.nextInt(outTenure), now + 1 + random.nextInt(inTenure + 1));
            best.offer(cost);
            meter.add(moveWork());
        }
        return best.candidate();
    }

    /** Takes a state, and flips its cheapest items until the cardinality holds. Ties go by a new random order. */
    private void begin(int[] start) {
        System.arraycopy(start, 0, state, 0, size);
        cost = subsets.evaluate(state, fields);
        meter.add(subsets.evaluationWork());
        Arrays.fill(freeAt, 0);
        count = 0;
        int back = size;
        for (int item : call.shuffled(size)) {
            places[item] = state[item] == 1 ? count++ : --back;
            order[places[item]] = item;
        }
        while (count < min || count > max) {
            Shortlist side = count < min ? adds : drops;
            side.fill(count < min ? count : 0, count < min ? size : count, count < min ? 1 : -1, 0);
            flip(side.items[0], 0);
            meter.add(moveWork());
        }
        best.restart(cost);
    }

    private void move(int droppedFreeAt, int addedFreeAt) {
        double least = Double.POSITIVE_INFINITY;
        int drop = -1;
        int add = -1;
        if (count < max && adds.length > 0) {
            least = adds.changes[0];
            add = adds.items[0];
        }
        if (count > min && drops.length > 0 && drops.changes[0] < least) {
            least = drops.changes[0];
            drop = drops.items[0];
            add = -1;
        }
        for (int d = 0; d < drops.length; d++) {
            for (int a = 0; a < adds.length; a++) {
                double change = drops.changes[d] + adds.changes[a] - terms.pair(drops.items[d], adds.items[a]);
                if (change < least) {
                    least = change;
                    drop = drops.items[d];
                    add = adds.items[a];
                }
            }
        }
        if (drop >= 0) {
            flip(drop, droppedFreeAt);
        }
        if (add >= 0) {
            flip(add, addedFreeAt);
        }
    }

    private void flip(int item, int until) {
        int sign = 1 - 2 * state[item];
        int border = sign > 0 ? count++ : --count;
        order[places[item]] = order[border];
        places[order[border]] = places[item];
        order[border] = item;
        places[item] = border;
        state[item] += sign;
        cost += sign * fields[item];
        freeAt[item] = until;
        best.touch(item);
        meter.add(terms.spread(item, sign, fields));
    }
}
