package dev.splitq.internal.io;

/** Writes CSV cells that a spreadsheet shows as they are, and never runs as formulas. */
public final class CsvWriter {
    private static final String GUARDED = "=+-@\t\r\n '";
    private static final String QUOTED = ",;\"\t\r\n#";

    private CsvWriter() {}

    /** Returns a cell of text. A leading apostrophe guards what would start a formula; {@link CsvReader#name} drops it. */
    public static String cell(String text) {
        String guarded = needsGuard(text) ? "'" + text : text;
        boolean quote =
                guarded.isEmpty() || !guarded.equals(Encodings.plain(guarded).strip());
        for (int k = 0; k < guarded.length() && !quote; k++) {
            quote = QUOTED.indexOf(guarded.charAt(k)) >= 0;
        }
        return quote ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    /** Returns a cell that holds a number. */
    public static String cell(double number) {
        return Numbers.format(number);
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        return !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0;
    }
}
