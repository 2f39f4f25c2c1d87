package dev.splitq.internal.partition;

import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws random partitions into the fewest blocks of a given size, in time linear in the model. */
public final class Regions {
    private Regions() {}

    /**
     * Returns the variables in an order in which each run of {@code blockSize} is a block. A block grows from a seed by
     * random free neighbours, more likely those that touch it more often, and takes a new seed when it is enclosed.
     */
    public static int[] grow(Couplings couplings, int blockSize, SplittableRandom random) {
        int size = couplings.size();
        int[] order = new int[size];
        boolean[] taken = new boolean[size];
        int[] frontier = new int[64];
        int waiting = 0;
        int nextSeed = size == 0 ? 0 : random.nextInt(size);
        int direction = random.nextBoolean() ? 1 : size - 1;
        for (int placed = 0; placed < size; placed++) {
            waiting = placed % blockSize == 0 ? 0 : waiting;
            int chosen = nextSeed;
            boolean found = false;
            while (!found && waiting > 0) {
                int pick = (int) (((random.nextLong() >>> 32) * waiting) >>> 32);
                chosen = frontier[pick];
                frontier[pick] = frontier[--waiting];
                found = !taken[chosen];
            }
            if (!found) {
                while (taken[nextSeed]) {
                    nextSeed = (nextSeed + direction) % size;
                }
                chosen = nextSeed;
            }
            taken[chosen] = true;
            order[placed] = chosen;
            if (waiting + couplings.degree(chosen) > frontier.length) {
                frontier = Arrays.copyOf(frontier, 2 * (waiting + couplings.degree(chosen)));
            }
            for (int k = couplings.start(chosen), end = couplings.end(chosen); k < end; k++) {
                frontier[waiting] = couplings.neighbour(k);
                waiting += taken[couplings.neighbour(k)] ? 0 : 1;
            }
        }
        return order;
    }
}
