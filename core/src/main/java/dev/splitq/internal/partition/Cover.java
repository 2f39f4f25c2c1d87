package dev.splitq.internal.partition;

import dev.splitq.model.Couplings;
import dev.splitq.spi.Packing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Deals a graph's variables out in passes, as blocks whose members a {@link Packing} decides. Not thread-safe. */
public final class Cover {
    /** A packing chooses among this many times the variables that it may take. */
    private static final int CHOICE = 2;

    /** It is offered no more couplings than this, unless they are those of one clique that a device could hold. */
    private static final int MOST_ENTRIES = 100_000;

    private static final int FEWEST_CANDIDATES = 256;

    private final Couplings couplings;
    private final Function<int[], Couplings> induced;
    private final int limit;
    private final int offered;
    private final SplittableRandom random;
    private int[] order = {};
    private int next;

    /**
     * Begins before the first pass.
     *
     * @param induced returns the couplings among some variables
     * @param choosy whether the packing picks among the variables, or simply takes the first
     */
    public Cover(Couplings couplings, Function<int[], Couplings> induced, int limit, boolean choosy, long seed) {
        this.couplings = couplings;
        this.induced = induced;
        this.limit = limit;
        this.random = new SplittableRandom(seed);
        double meanDegree = 1 + 2.0 * couplings.pairCount() / Math.max(1, couplings.size());
        double most = Math.min((double) CHOICE * limit, Math.max(FEWEST_CANDIDATES, MOST_ENTRIES / meanDegree));
        this.offered = choosy ? (int) most : limit;
    }

    /** Returns how many variables have not had their turn in this pass. */
    public int waiting() {
        return order.length - next;
    }

    /** Starts a pass, from one of the variables that the last one left out, if any. */
    public void restart() {
        int size = couplings.size();
        int first = waiting() > 0 ? order[next + random.nextInt(waiting())] : -1;
        // A small graph keeps its order, so that a backend recognises it.
        order = size <= Math.min(limit, FEWEST_CANDIDATES) && first < 0
                ? IntStream.range(0, size).toArray()
                : Regions.grow(couplings, offered, random);
        next = 0;
        for (int k = 0; k < size; k++) {
            if (order[k] == first && size <= offered) {
                order[k] = order[0];
                order[0] = first;
            }
        }
    }

    /** Returns the next block of the pass, which is empty if the packing has no room. */
    public int[] take(Packing packing) {
        int[] candidates = Arrays.copyOfRange(order, next, next + Math.min(waiting(), offered));
        int[] positions = packing.add(induced.apply(candidates), limit);
        int[] block = Arrays.stream(positions).map(k -> candidates[k]).toArray();
        int at = next + block.length;
        for (int k = 0, p = 0; k < candidates.length; k++) {
            if (p < positions.length && positions[p] == k) {
                p++;
            } else {
                order[at++] = candidates[k];
            }
        }
        next += block.length;
        return block;
    }
}
