package dev.splitq.internal.io;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;

/** The most that a file may hold. docs/formats.md states the same figures. */
public final class InputLimits {
    /** Holds for constraints too. */
    public static final int VARIABLES = 20_000_000;

    public static final int TERMS = 500_000_000;
    static final int LINE_BYTES = 256 << 20;
    public static final int NAME_BYTES = 65_536;
    static final int NESTING = 32;
    static final long EXPANDED_BYTES = 16L << 30;

    /** Compressed data may grow to this size at any ratio, and beyond it by at most {@link #EXPANSION_RATIO}. */
    static final int FREELY_EXPANDED_BYTES = 256 << 20;

    static final int EXPANSION_RATIO = 200;

    private InputLimits() {}

    public static void check(long count, int limit, String what) {
        if (count > limit) {
            throw new InvalidInputException(count + " " + what + " are more than the limit of " + limit);
        }
    }

    public static void checkExpansion(long compressed, long expanded) {
        if (expanded > EXPANDED_BYTES
                || (expanded > FREELY_EXPANDED_BYTES && expanded / EXPANSION_RATIO > compressed)) {
            throw new InvalidInputException("the data expands beyond the limit of 16 GiB, or of 200 times its"
                    + " compressed size; decompress it first if that is intended");
        }
    }

    /** Finite terms can still add up to infinity. */
    public static void checkFinite(Model model) {
        double total = Math.abs(model.offset());
        Couplings couplings = model.couplings();
        for (int i = 0; i < model.size(); i++) {
            total += Math.abs(model.linear(i)) + Math.abs(model.square(i));
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                total += Math.abs(couplings.weight(k));
            }
        }
        for (Constraint row : model.constraints()) {
            Constraint linear = row.linearPart();
            for (int k = 0; k < linear.size(); k++) {
                total += Math.abs(linear.coefficient(k));
            }
            for (int k = 0; k < row.productCount(); k++) {
                total += Math.abs(row.productCoefficient(k));
            }
        }
        if (!Double.isFinite(total)) {
            throw new InvalidInputException("the coefficients are so large that their sum overflows");
        }
    }
}
