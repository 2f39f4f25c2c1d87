package dev.splitq.cli.internal.terminal;

import dev.splitq.internal.io.ResultJson;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Numbers and names as people read them, the same in every locale. */
public final class Text {
    private static final int LONGEST_NAME = 60;

    private Text() {}

    /** Cuts a name from the model, so that a page stays small whatever the names are. */
    public static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "…";
    }

    /** Spells out the characters with which a name could move the cursor, start a line or reorder the text. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reordersOrBreaks = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || reordersOrBreaks) {
                safe.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Writes a whole number in full, and any other to twelve digits, which hides the noise of summation. */
    public static String number(double value) {
        return rounded(value, 12);
    }

    /** Writes four digits, or all those before the point. */
    public static String brief(double value) {
        return rounded(Math.abs(value) >= 1000 ? Math.rint(value) : value, 4);
    }

    public static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds).setScale(2, RoundingMode.HALF_UP).toPlainString() + " s";
    }

    /** Writes a share as a percentage with three digits. Only the whole is 100%. */
    public static String percent(double share) {
        return rounded(share < 1 ? Math.min(99.9, 100 * share) : 100 * share, 3) + "%";
    }

    /** Writes {@code 1 round} or {@code 2 rounds}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes {@code TIME_LIMIT} as {@code time-limit}. */
    public static String word(Enum<?> constant) {
        return ResultJson.id(constant);
    }

    /** Breaks text at spaces into lines of a width, which only a longer word exceeds. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int from = 0;
        while (text.length() - from > width) {
            int space = text.lastIndexOf(' ', from + width);
            int end = space > from ? space : text.indexOf(' ', from + width);
            if (end < 0) {
                break;
            }
            lines.add(text.substring(from, end));
            from = end + 1;
        }
        lines.add(text.substring(from));
        return lines;
    }

    /** Writes a whole number in full, and any other to some digits. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double magnitude = Math.abs(value);
        if (value == Math.rint(value) && magnitude < 1e18) {
            return Long.toString((long) value);
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return magnitude < 1e18 && magnitude >= 1e-6 ? decimal.toPlainString() : decimal.toString();
    }
}
