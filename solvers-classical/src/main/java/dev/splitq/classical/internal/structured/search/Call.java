package dev.splitq.classical.internal.structured.search;

import dev.splitq.internal.evaluator.Meter;
import java.util.SplittableRandom;

/**
 * What one call to a {@link Search} may spend.
 *
 * @param work in the meter's units, which every search charges at about the pace of the general annealer
 */
public record Call(double work, SplittableRandom random, Meter meter) {
    /** Returns this call with what is left of its work. */
    public Call less(long spent) {
        return new Call(Math.max(1, work - (double) spent), random, meter);
    }

    /** Returns the numbers below {@code size} in a random order. */
    public int[] shuffled(int size) {
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            int other = random.nextInt(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        return order;
    }
}
