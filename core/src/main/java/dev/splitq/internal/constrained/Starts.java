package dev.splitq.internal.constrained;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Random points within the bounds. */
final class Starts {
    /** How far from zero a variable is drawn on a side where it has no bound, or a huge one. */
    private static final double OPEN_RANGE = 10;

    private Starts() {}

    /** Draws a point. Each has its own share of variables left nearest to zero, as many models want few that are not. */
    static Point fresh(Program program, SplittableRandom random) {
        double share = Math.min(1, 2 * random.nextDouble());
        double[] values = new double[program.size];
        Arrays.setAll(values, i -> random.nextDouble() < share ? draw(program, i, random) : program.nearest(i, 0));
        return new Point(program, values);
    }

    private static double draw(Program program, int i, SplittableRandom random) {
        Model model = program.model;
        double centre = program.nearest(i, 0);
        double lower = model.lower(i) < centre - 1e6 ? centre - OPEN_RANGE : model.lower(i);
        double upper = model.upper(i) > centre + 1e6 ? centre + OPEN_RANGE : model.upper(i);
        return program.isReal(i)
                ? lower + random.nextDouble() * (upper - lower)
                : lower + Math.floor(random.nextDouble() * (upper - lower + 1));
    }
}
