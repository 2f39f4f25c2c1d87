package dev.splitq.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words that head the columns of an edge list, in any letter case and with any punctuation. */
public final class Headings {
    /** The likelier a heading is to mean the weight, the earlier it comes. */
    public static final List<String> WEIGHTS =
            List.of("weight", "weights", "edgeweight", "bias", "coefficient", "coupling", "value", "cost", "w", "q");

    private static final String NODE = "(?:node|vertex|var|variable)";
    private static final String SUFFIX = NODE + "?(?:id|name)?";
    private static final Pattern SOURCE =
            Pattern.compile("u|i|row|id1|" + NODE + "[1aiu]|(?:source|src|from|origin|tail)" + SUFFIX);
    private static final Pattern TARGET =
            Pattern.compile("v|j|col|column|id2|" + NODE + "[2bjv]|(?:target|dst|to|dest|destination|head)" + SUFFIX);
    private static final Pattern INDEX = Pattern.compile(
            "|unnamed\\d*|index|idx|level\\d|no|nr|number|key|edge|(?:edge|row)?(?:id|index|no|number)");
    private static final Pattern IDENTIFIER = Pattern.compile(".*(?:[^A-Za-z](?i:id)|[a-z]I[dD])");

    private Headings() {}

    public static String plain(String heading) {
        return heading.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }

    public static boolean isSource(String heading) {
        return SOURCE.matcher(plain(heading)).matches();
    }

    public static boolean isTarget(String heading) {
        return TARGET.matcher(plain(heading)).matches();
    }

    /** Returns whether two words head the ends of edges. Single letters may as well be nodes. */
    public static boolean areEnds(String first, String second) {
        return isSource(first) && isTarget(second) && first.length() > 1;
    }

    /** Returns whether a column numbers the rows. pandas leaves that heading empty. */
    public static boolean isIndex(String heading) {
        return INDEX.matcher(plain(heading)).matches();
    }

    /** Returns whether a column holds numbers that identify, and do not measure. */
    public static boolean isIdentifier(String heading) {
        return isIndex(heading) || IDENTIFIER.matcher(heading).matches();
    }
}
