package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;

/** Parses and prints numbers the same way in every locale and on every JDK. */
public final class Numbers {
    /** CPLEX, HiGHS and SCIP all take a bound of this size for infinity. */
    private static final double INFINITE_BOUND = 1e20;

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 1100;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    /** Returns the shortest text that reads back as the same value. A whole number has no ".0". */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e16
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true).replace('E', 'e');
    }

    /** Returns the value of a decimal number or of "inf" or "infinity", and NaN for anything else. */
    public static double parse(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return parse(bytes, 0, bytes.length);
    }

    /** Returns whether a line starts with a number. */
    public static boolean leads(String line) {
        List<String> words = Text.words(line);
        return !words.isEmpty() && !Double.isNaN(parse(words.get(0)));
    }

    public static double parse(byte[] bytes, int from, int to) {
        int at = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
        int sign = at > from && bytes[from] == '-' ? -1 : 1;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; at < to; at++) {
            if (isDigit(bytes[at])) {
                mantissa = 10 * mantissa + (bytes[at] - '0');
                digits++;
            } else if (bytes[at] == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        if (to - from > LONGEST) {
            return Double.NaN;
        }
        if (digits == 0) {
            String word = new String(bytes, at, to - at, ISO_8859_1);
            return point < 0 && isInfinity(word) ? sign * Double.POSITIVE_INFINITY : Double.NaN;
        }
        if (at == to && digits <= EXACT_DIGITS) {
            // Both operands are exact, so the quotient is correctly rounded.
            return point < 0 ? (double) (sign * mantissa) : (double) (sign * mantissa) / POWERS_OF_TEN[digits - point];
        }
        if (at < to && !isExponent(bytes, at, to)) {
            return Double.NaN;
        }
        String number = new String(bytes, from, to - from, ISO_8859_1);
        return NumberInput.parseDouble(number.replace('D', 'e').replace('d', 'e'), true);
    }

    /** Returns the number, 0 or more, of which a name is the plain spelling, or -1. */
    public static int label(String name) {
        double value = parse(name);
        return value >= 0 && Integer.toString((int) value).equals(name) ? (int) value : -1;
    }

    public static boolean isInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    public static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Turns the huge values that stand for a missing bound into infinity. */
    public static double widened(double bound) {
        return Math.abs(bound) >= INFINITE_BOUND ? bound * Double.POSITIVE_INFINITY : bound;
    }

    /** Fortran writes D where others write E. */
    private static boolean isExponent(byte[] bytes, int from, int to) {
        int at = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
        boolean valid = at < to && "eEdD".indexOf(bytes[from]) >= 0;
        while (valid && at < to) {
            valid = isDigit(bytes[at++]);
        }
        return valid;
    }
}
