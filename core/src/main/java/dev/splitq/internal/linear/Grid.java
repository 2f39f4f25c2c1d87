package dev.splitq.internal.linear;

import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Finds the step of which some numbers, as they were typed in decimal, are all whole multiples. */
public final class Grid {
    /** Beyond this, rounding error could pass for a digit. */
    private static final double MOST_STEPS = 0x1p44;

    private static final double ROUNDING = 0x1p-50;
    private static final int MOST_DECIMALS = 22;

    private Grid() {}

    /** Returns the greatest such step, or 0 if there is none or every number is 0. */
    public static double step(double[] numbers) {
        double largest = Arrays.stream(numbers).map(Math::abs).max().orElse(0);
        double power = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS && largest * power <= MOST_STEPS; decimals++) {
            long divisor = commonDivisor(numbers, power);
            if (divisor >= 0) {
                return divisor / power;
            }
            power *= 10;
        }
        return 0;
    }

    /** Returns the step in which a model's objective moves from its constant, or 0 if it has none. */
    public static double objectiveStep(Model model) {
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int i = 0; i < model.size(); i++) {
            boolean counts = model.linear(i) != 0
                    || model.square(i) != 0
                    || model.couplings().degree(i) > 0;
            if (counts && model.type(i) == VarType.REAL) {
                return 0;
            }
            weights.add(model.linear(i));
        }
        QuadraticTerms.forEach(model, (i, j, weight) -> weights.add(weight));
        return model.constraints().stream().allMatch(row -> row.isHard())
                ? step(weights.build().toArray())
                : 0;
    }

    /** Raises a lower bound on a model's objective to the next value that the objective can take. */
    public static double roundUp(Model model, double bound) {
        double step = Double.isFinite(bound) ? objectiveStep(model) : 0;
        if (step == 0) {
            return bound;
        }
        double noise = ROUNDING * (Math.abs(bound) + Math.abs(model.offset()));
        return Math.max(bound, model.offset() + step * Math.ceil((bound - model.offset() - noise) / step));
    }

    /** Returns -1 unless every number times the power is whole. */
    private static long commonDivisor(double[] numbers, double power) {
        long divisor = 0;
        for (double number : numbers) {
            double scaled = Math.abs(number) * power;
            if (Math.abs(scaled - Math.rint(scaled)) > ROUNDING * scaled) {
                return -1;
            }
            divisor = divisor == 1 ? 1 : ArithmeticUtils.gcd(divisor, Math.round(scaled));
        }
        return divisor;
    }
}
