package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.SplittableRandom;

/** Random draws for the first link of a {@link Chain}. */
final class Steps {
    /** Keeps a variable without bounds where doubles still count in ones. */
    private static final double FARTHEST = 1e15;

    /** A variable without bounds steps by at most this much more than its magnitude. */
    private static final double OPEN_SPAN = 16;

    /** A real step is its span halved up to this many times. */
    private static final int MOST_HALVINGS = 24;

    private Steps() {}

    /** Draws a step's size on a logarithmic scale, since nothing says at what scale a wide range matters. */
    static double random(Point point, int variable, SplittableRandom random) {
        Program program = point.program;
        double value = point.values[variable];
        double up = program.upper[variable] - value;
        double down = value - program.lower[variable];
        if (program.whole[variable] && up + down == 1) {
            return up - down;
        }
        boolean rising = down <= 0 || (up > 0 && (Math.abs(value) < FARTHEST ? random.nextBoolean() : value < 0));
        double range = Math.min(up + down, FARTHEST);
        double span = range < FARTHEST ? range : Math.min(FARTHEST, OPEN_SPAN + Math.abs(value));
        double size;
        if (program.whole[variable]) {
            size = random.nextBoolean() ? 1 : Math.floor(Math.pow(span + 1, random.nextDouble()));
        } else {
            size = Math.scalb(span * (1 + random.nextDouble()), -below(1 + below(MOST_HALVINGS, random), random));
        }
        return rising ? Math.min(size, up) : -Math.min(size, down);
    }

    /** Lemire's multiply-and-shift, whose slight bias is worth the division that it saves. */
    static int below(int bound, SplittableRandom random) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> Integer.SIZE);
    }
}
