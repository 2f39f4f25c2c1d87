package dev.splitq.internal.evaluator;

import dev.splitq.model.Model;

/** Bounds on every variable, which can be narrowed by branching and by {@link Propagation}. */
public final class Box {
    public final double[] lower;
    public final double[] upper;

    private Box(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    public static Box of(Model model) {
        Box box = new Box(new double[model.size()], new double[model.size()]);
        for (int i = 0; i < model.size(); i++) {
            box.lower[i] = model.lower(i);
            box.upper[i] = model.upper(i);
        }
        return box;
    }

    public Box copy() {
        return new Box(lower.clone(), upper.clone());
    }

    /** Returns the base-2 logarithm of the number of whole points in the box, which may be infinite. */
    public double bits() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            double range = upper[i] - lower[i];
            sum += range <= 1 ? range : Math.log1p(range) / Math.log(2);
        }
        return sum;
    }

    /** Returns a lower bound on {@code sign} times a row's activity within the box. */
    public double least(Program program, int row, int sign) {
        return new Propagation(program, this).least(row, sign);
    }

    /** Cuts off values that no feasible point has, and returns false if that proves there is none. */
    public boolean tighten(Program program) {
        return new Propagation(program, this).run();
    }
}
