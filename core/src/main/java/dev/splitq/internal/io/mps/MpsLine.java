package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** One line of an MPS file, split at blanks or, where names hold blanks, at the columns of the fixed format. */
record MpsLine(Text file, String text, List<String> words) {

    private static final int[][] FIXED_FIELDS = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

    static MpsLine read(Text file) {
        return of(file, " ".repeat(file.column()) + file.line());
    }

    static MpsLine of(Text file, String text) {
        return new MpsLine(file, text, Text.words(text));
    }

    void require(boolean holds, String what) {
        if (!holds) {
            throw file.expected(what, text.strip());
        }
    }

    double number(String field, boolean unbounded) {
        double value = Numbers.parse(field);
        if (Double.isNaN(value) || (Double.isInfinite(value) && !unbounded)) {
            throw file.notANumber("a value", field);
        }
        return value;
    }

    boolean isIndented() {
        return text.startsWith(" ");
    }

    String keyword() {
        return words.isEmpty() ? "" : words.get(0).toUpperCase(Locale.ROOT);
    }

    /** Returns the first reading that fits: the words, the words before a $ comment, or the fixed fields. */
    List<String> fields(Predicate<List<String>> fits) {
        if (fits.test(words)) {
            return words;
        }
        int comment = text.indexOf(" $");
        String data = comment < 0 ? text : text.substring(0, comment);
        List<String> fixed = fixedFields(data);
        return fits.test(Text.words(data)) || !fits.test(fixed) ? Text.words(data) : fixed;
    }

    /** Returns the fields that are not blank, or none if the line has text between them. */
    private static List<String> fixedFields(String line) {
        List<String> fields = new ArrayList<>();
        int end = 0;
        for (int[] span : FIXED_FIELDS) {
            if (!slice(line, end, span[0]).isEmpty()) {
                return List.of();
            }
            end = span[1];
            if (!slice(line, span[0], end).isEmpty()) {
                fields.add(slice(line, span[0], end));
            }
        }
        return line.length() > end ? List.of() : fields;
    }

    private static String slice(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
    }
}
