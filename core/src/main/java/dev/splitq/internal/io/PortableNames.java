package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.splitq.model.Model;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;

/**
 * Spells any name so that the LP, MPS and .sol readers of other solvers take it as one word. An unsafe name becomes an
 * underscore and its UTF-8 bytes, with {@code #XX} for each unsafe byte. A file that holds such names says so in a
 * comment, and then escapes the names that start with an underscore too, so the spelling can be undone.
 */
public final class PortableNames {
    public static final String MARKER = "splitq escaped names, version 1";
    public static final String COMMENT = MARKER + ": drop a leading _ and read #XX as a UTF-8 byte";

    private static final String PUNCTUATION = "_.,()@{}";
    private static final Set<String> KEYWORDS = Set.of(
            "free",
            "subject",
            "such",
            "name",
            "objsense",
            "objsens",
            "objname",
            "qsection",
            "qcmatrix",
            "csection",
            "rhs",
            "ranges",
            "marker");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private PortableNames() {}

    /** Returns whether a name needs no escape in an LP or MPS file. */
    static boolean isSafe(String name) {
        if (name.isEmpty() || !(isLetter(name.charAt(0)) || name.charAt(0) == '_')) {
            return false;
        }
        for (int k = 1; k < name.length(); k++) {
            if (!isSafe(name.charAt(k))) {
                return false;
            }
        }
        // Readers built on strtod take the start of "inflow", "nano" and, after a coefficient, "e1" for a number.
        String lower = name.toLowerCase(Locale.ROOT);
        boolean exponent = lower.charAt(0) == 'e' && (lower.length() == 1 || Numbers.isDigit(lower.charAt(1)));
        return !exponent
                && !lower.startsWith("inf")
                && !lower.startsWith("nan")
                && LpSection.named(lower) == null
                && !KEYWORDS.contains(lower);
    }

    public static boolean needsEscapes(Model model) {
        for (int i = 0; i < model.size(); i++) {
            if (!isSafe(model.name(i))) {
                return true;
            }
        }
        return model.constraints().stream().anyMatch(row -> !isSafe(row.name()));
    }

    /** Returns the spelling of a name in a file that does or does not carry the {@link #MARKER}. */
    public static String spell(String name, boolean marked) {
        return marked && (name.startsWith("_") || !isSafe(name)) ? escape(name) : name;
    }

    public static String[] variables(Model model, boolean marked) {
        String[] names = new String[model.size()];
        Arrays.setAll(names, i -> spell(model.name(i), marked));
        return names;
    }

    /** Returns the name, or a numbered variant of it, that is not yet taken, and takes it. */
    public static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int suffix = taken.size(); !taken.add(candidate); suffix++) {
            candidate = name + "_" + suffix;
        }
        return candidate;
    }

    static String escape(String name) {
        StringBuilder out = new StringBuilder("_");
        for (byte b : name.getBytes(UTF_8)) {
            if (isSafe(b)) {
                out.append((char) b);
            } else {
                out.append('#').append(HEX.toHexDigits(b));
            }
        }
        return out.toString();
    }

    public static String unescape(String spelled) {
        if (!spelled.startsWith("_")) {
            return spelled;
        }
        byte[] bytes = spelled.getBytes(UTF_8);
        int length = 0;
        for (int k = 1; k < bytes.length; ) {
            if (bytes[k] == '#'
                    && k + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[k + 1])
                    && HexFormat.isHexDigit(bytes[k + 2])) {
                bytes[length++] =
                        (byte) (16 * HexFormat.fromHexDigit(bytes[k + 1]) + HexFormat.fromHexDigit(bytes[k + 2]));
                k += 3;
            } else {
                bytes[length++] = bytes[k++];
            }
        }
        return new String(bytes, 0, length, UTF_8);
    }

    private static boolean isSafe(int character) {
        return isLetter(character) || Numbers.isDigit(character) || PUNCTUATION.indexOf(character) >= 0;
    }

    private static boolean isLetter(int character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }
}
