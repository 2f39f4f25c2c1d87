package dev.splitq.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.function.Function;

/**
 * A sequential test of whether a backend's samples lean towards {@link Planted} minima.
 *
 * <p>If they ignore the model, or come in reversed order, each call's overlap is symmetric about zero. By Hoeffding's
 * inequality the sum of the overlaps then exceeds z times the root of their squares' sum with a chance of at most
 * exp(-z²/2), whatever the number of shots. A good sampler is through after one look, and a noisy one gets more calls.
 */
final class Leaning {
    private static final double THRESHOLD = 4;
    private static final int CALLS_PER_LOOK = 24;
    private static final int MOST_LOOKS = 16;

    private double sum;
    private double squares;

    private Leaning() {}

    /** Fails, naming the likely mistake, unless the samples lean towards the minima. */
    static void require(int most, Function<Subproblem, Samples> sampler) {
        // Reversal leaves the middle one of an odd number of spins in its place.
        int size = Math.max(1, most - most % 2);
        Leaning forwards = new Leaning();
        Leaning backwards = new Leaning();
        for (int call = 1; call <= MOST_LOOKS * CALLS_PER_LOOK; call++) {
            Planted planted = Planted.of(size, call);
            Samples samples = sampler.apply(planted.subproblem());
            forwards.add(planted.overlap(samples, false));
            backwards.add(planted.overlap(samples, true));
            if (call % CALLS_PER_LOOK == 0) {
                if (forwards.score() > THRESHOLD) {
                    return;
                }
                assertFalse(
                        forwards.score() < -THRESHOLD,
                        "the samples lean away from the minimum: a sign is wrong, or bits 0 and 1 are the wrong spins");
                assertFalse(
                        Math.abs(backwards.score()) > THRESHOLD,
                        "the samples fit the model only when read backwards: the bit order is reversed");
            }
        }
        fail("the samples are no nearer to the minimum than random bits; if they are meant to be uniform, override"
                + " isUniform()");
    }

    private void add(double overlap) {
        sum += overlap;
        squares += overlap * overlap;
    }

    private double score() {
        return squares == 0 ? 0 : sum / Math.sqrt(squares);
    }
}
