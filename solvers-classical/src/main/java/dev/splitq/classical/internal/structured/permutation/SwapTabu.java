package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Kernels;
import dev.splitq.classical.internal.structured.search.Walker;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Taillard's robust tabu search: make the best swap that does not send both items back to positions that they left a short,
 * random time ago. The crossover is uniform, as in Benlic and Hao's memetic search.
 */
final class SwapTabu implements Walker {
    private static final double SWAPS_PER_ITEM = 40;

    /** The longest tenure of each style, in swaps for each item. Rugged models want it short, and structured ones long. */
    private static final double[] TENURES = {0.4, 1, 3};

    /** The table is worked out anew this often, which sheds its rounding errors. */
    private static final int SWAPS_PER_RESET = 4096;

    /** Floats count swaps exactly up to here. */
    private static final int MOST_SWAPS = 1 << 23;

    private static final double FLOAT_ROUNDING = 1e-6;

    private final int size;
    private final int items;
    private final int stride;
    private final SwapTable table;
    private final Kernels kernels;
    private final Call call;
    private final SplittableRandom random;

    private final int[] placement;
    private final float[] changes;
    private final float[] line;

    /** When each item may return to each position, and from that when each two items may swap. */
    private final int[] returnAt;

    private final float[] swapAt;

    SwapTabu(int items, int size, SwapTable table, Kernels kernels, Call call) {
        this.items = items;
        this.size = size;
        this.table = table;
        this.kernels = kernels;
        this.call = call;
        random = call.random();
        stride = Kernels.stride(size);
        placement = new int[size];
        changes = new float[size * stride];
        Arrays.fill(changes, Float.POSITIVE_INFINITY);
        line = new float[size];
        returnAt = new int[size * size];
        swapAt = new float[size * stride];
    }

    @Override
    public double walkWork() {
        return SWAPS_PER_ITEM * size * table.swapWork();
    }

    @Override
    public int styles() {
        return TENURES.length;
    }

    @Override
    public int[] fresh() {
        return call.shuffled(size);
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        int[] child = new int[size];
        boolean[] taken = new boolean[size];
        for (int i : call.shuffled(size)) {
            boolean fromFirst = random.nextBoolean();
            int wanted = fromFirst ? first[i] : second[i];
            int position = taken[wanted] ? (fromFirst ? second[i] : first[i]) : wanted;
            child[i] = taken[position] ? -1 : position;
            taken[position] = true;
        }
        return Placements.complete(child, taken, call.shuffled(size));
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        System.arraycopy(start, 0, placement, 0, size);
        Arrays.fill(returnAt, 0);
        int[] best = start.clone();
        double bestCost = table.cost(best);
        double cost = bestCost;
        boolean descending = false;
        int longest = 2 + (int) (TENURES[style] * size);
        int swaps = (int) Math.min(MOST_SWAPS, Math.max(size, work / table.swapWork()));
        for (int now = 0; now < swaps && !call.meter().expired(); now++) {
            if (now % SWAPS_PER_RESET == 0) {
                cost = reset();
            }
            int cell = kernels.leastAllowed(changes, size, swapAt, now, aspiration(bestCost - cost, bestCost));
            // A record is costed exactly only at the foot of its descent.
            if (descending && (cell < 0 || changes[cell] >= 0)) {
                cost = table.cost(placement);
                bestCost = keepIfBetter(cost, best, bestCost);
            }
            if (cell >= 0) {
                cost += changes[cell];
                swap(cell / stride, cell % stride, now, longest);
            }
            descending = cost < bestCost;
            call.meter().add(table.swapWork());
        }
        return new Candidate(best, keepIfBetter(table.cost(placement), best, bestCost));
    }

    /** Without a margin, rounding would let the walk return to its record again and again. */
    private static float aspiration(double toRecord, double record) {
        return (float) (toRecord - FLOAT_ROUNDING * (1 + Math.abs(record)));
    }

    private double keepIfBetter(double cost, int[] best, double bestCost) {
        if (cost < bestCost) {
            System.arraycopy(placement, 0, best, 0, size);
        }
        return Math.min(cost, bestCost);
    }

    private double reset() {
        table.reset(placement);
        for (int i = 0; i < size; i++) {
            refresh(i);
        }
        call.meter().add((long) size * table.swapWork() / 2);
        return table.cost(placement);
    }

    private void swap(int first, int second, int now, int longest) {
        int position = placement[first];
        returnAt[first * size + position] = now + 2 + random.nextInt(longest);
        returnAt[second * size + placement[second]] = now + 2 + random.nextInt(longest);
        placement[first] = placement[second];
        placement[second] = position;
        table.swapped(placement, first, second, changes);
        refresh(first);
        refresh(second);
    }

    /** Works out all the swaps of one item. Those of two dummies would change nothing, and are never allowed. */
    private void refresh(int item) {
        table.changes(placement, item, line);
        int position = placement[item];
        for (int j = 0, end = item < items ? size : items; j < end; j++) {
            int cell = j < item ? j * stride + item : item * stride + j;
            changes[cell] = line[j];
            swapAt[cell] = Math.min(returnAt[item * size + placement[j]], returnAt[j * size + position]);
        }
        changes[item * stride + item] = Float.POSITIVE_INFINITY;
    }
}
