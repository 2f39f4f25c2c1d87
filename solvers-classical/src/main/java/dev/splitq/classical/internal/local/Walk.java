package dev.splitq.classical.internal.local;

import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.SplittableRandom;

/** What every search by {@link Chain}s keeps: a moving point, its best values, the rows' weights, and what to move next. */
final class Walk {
    final Point point;
    final RowWeights weights;
    final Chain chain;
    final BestPoint best;

    private final SplittableRandom random;
    private final int[] free;
    private int cursor;

    /** Starts a walk whose weights grow by at most {@code adaptation} of themselves in a step for each free variable. */
    Walk(Program program, double[] start, SplittableRandom random, Meter meter, double adaptation) {
        this.random = random;
        free = program.definitions().independents();
        point = new Point(program, start, meter);
        best = new BestPoint(point);
        point.settle();
        best.offer();
        weights = new RowWeights(point, adaptation / Math.max(1, free.length));
        chain = new Chain(point, weights, random);
    }

    /** Returns the number of variables from which a chain can start. */
    int size() {
        return free.length;
    }

    /** Starts the chain at the variable whose turn it is. */
    void startNext() {
        cursor = cursor + 1 == free.length ? 0 : cursor + 1;
        chain.start(free[cursor]);
    }

    void startAnywhere() {
        chain.start(free[random.nextInt(free.length)]);
    }

    /** Gives the next turn to a random variable. */
    void skip() {
        cursor = random.nextInt(free.length);
    }
}
