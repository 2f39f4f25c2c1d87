package dev.splitq.internal.generate;

import dev.splitq.model.InvalidInputException;
import java.util.Random;
import java.util.SplittableRandom;

/** What the generators do alike with their arguments. */
public final class Arguments {
    /** Keeps every index and pair count within an array's range. */
    public static final int MOST_POINTS = 100_000_000;

    private Arguments() {}

    public static int inRange(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InvalidInputException(what + " must be from " + least + " to " + most + ", not " + value);
        }
        return (int) value;
    }

    public static double positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException(what + " must be a number above zero, not " + value);
        }
        return value;
    }

    /** {@link Random} has a specified algorithm, but begins alike for neighbouring seeds unless they are mixed. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
