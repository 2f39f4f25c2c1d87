package dev.splitq.internal.penalty;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How far rounding may have moved a model's coefficients. Beside a heavy penalty, a real cost and a rounding error differ
 * only in the last digits, so no fixed tolerance tells them apart.
 *
 * @param single whether the coefficients look as if they had been stored in single precision
 * @param grain a power of two that divides them all, or 0. Sums of its multiples are exact until they fill the mantissa.
 */
record Precision(boolean single, double grain) {
    private static final int SAMPLE = 2048;
    private static final int PRINTED_SAMPLE = 128;
    private static final int FLOAT_DIGITS = 9;
    private static final int DOUBLE_DIGITS = 15;

    /** Spin form divides whole coefficients by 4, and a half-integer weight by 2 more. */
    private static final double FINEST_GRAIN = 0.125;

    /** The arithmetic of a modelling tool rounds several times for each coefficient. */
    private static final int DOUBLE_ULPS = 4;

    static Precision of(Model model) {
        Couplings couplings = model.couplings();
        double[] sample = DoubleStream.concat(
                        spread(model.size()).mapToDouble(model::linear),
                        spread(2 * couplings.pairCount()).mapToDouble(couplings::weight))
                .toArray();
        boolean single = Arrays.stream(sample)
                .filter(value -> value != (float) value)
                .limit(PRINTED_SAMPLE)
                .allMatch(Precision::isPrintedFloat);
        double grain = 1;
        for (double value : sample) {
            while (grain > 0 && value / grain != Math.rint(value / grain)) {
                grain = grain > FINEST_GRAIN ? grain / 2 : 0;
            }
        }
        return new Precision(single, grain);
    }

    private static IntStream spread(int count) {
        int taken = Math.min(count, SAMPLE);
        return IntStream.range(0, taken).map(k -> (int) ((long) k * count / taken));
    }

    private static boolean isPrintedFloat(double value) {
        BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
        float stored = (float) value;
        return printed.precision() <= FLOAT_DIGITS
                && Float.isFinite(stored)
                && new BigDecimal(stored, new MathContext(printed.precision())).compareTo(printed) == 0;
    }

    /** Returns the most by which storing a value may have changed it. */
    double error(double value) {
        double grains = value / grain;
        if (value == 0 || (grains == Math.rint(grains) && Math.abs(grains) < (single ? 0x1p24 : 0x1p53))) {
            return 0;
        }
        return single ? 0.5 * Math.ulp((float) value) : DOUBLE_ULPS * Math.ulp(value);
    }

    /** Returns the number with the fewest decimals within {@code error} of a value: most likely the one that was meant. */
    static double simplest(double value, double error) {
        double scale = 1;
        for (int decimals = 0; decimals <= DOUBLE_DIGITS && error > 0; decimals++, scale *= 10) {
            double rounded = Math.rint(value * scale) / scale;
            if (Math.abs(rounded - value) <= error) {
                return rounded + 0.0;
            }
        }
        return value;
    }
}
