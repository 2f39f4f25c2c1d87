package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits the lines of an edge list, whose fields may be Python's tuples and dictionaries. */
public final class EdgeLine {
    /** Stands for any run of blanks. */
    static final char BLANKS = ' ';

    private static final Pattern WEIGHT = Pattern.compile("u?(['\"])weight\\1\\s*:\\s*(.*)", Pattern.CASE_INSENSITIVE);
    /** NumPy 2 prints np.float64(2.5), and a weight that came from text has quotes. */
    private static final Pattern WRAPPED = Pattern.compile("(?:[\\w.]+\\()?['\"]?([^'\"()]*)['\"]?\\)?");

    private EdgeLine() {}

    /** Returns the separator that gives every line two or three fields. Only with one other than blanks may names hold blanks. */
    static char separator(List<String> lines) {
        for (char candidate : new char[] {'\t', ',', ';', '|'}) {
            long fitting = lines.stream()
                    .filter(line -> isEdge(fields(line, candidate)))
                    .count();
            if (2 * fitting > lines.size()
                    && fitting
                            >= lines.stream()
                                    .filter(line -> isEdge(fields(line, BLANKS)))
                                    .count()
                    && lines.stream().noneMatch(line -> holdsNumbers(fields(line, candidate)))) {
                return candidate;
            }
        }
        return BLANKS;
    }

    /** In "1 2", a tab and "5", the tab is a blank like any other. */
    private static boolean holdsNumbers(List<String> fields) {
        return fields.size() > 1
                && fields.stream()
                        .map(Text::words)
                        .anyMatch(words -> words.size() > 1 && words.stream().allMatch(Numbers::leads));
    }

    /** Returns whether a line is two names, and perhaps a weight or a dictionary, between blanks. */
    public static boolean isEdge(String line) {
        return isEdge(fields(line, BLANKS));
    }

    /** Returns whether a line is two names and a dictionary, whatever separates them. */
    public static boolean hasDictionary(String line) {
        List<String> fields = fields(line, separator(List.of(line)));
        return fields.size() == 3 && fields.get(2).startsWith("{");
    }

    public static boolean isEdge(List<String> fields) {
        return fields.size() == 2
                || (fields.size() == 3 && (fields.get(2).startsWith("{") || Numbers.leads(fields.get(2))));
    }

    /** Splits at the separators outside brackets and quotes. After two fields, a # starts a comment. */
    static List<String> fields(String line, char separator) {
        List<String> fields = new ArrayList<>(3);
        for (int at = 0; at < line.length(); ) {
            if (line.charAt(at) <= ' ') {
                at++;
            } else if (line.charAt(at) == '#' && fields.size() > 1) {
                break;
            } else {
                int end = fieldEnd(line, at, separator);
                fields.add(line.substring(at, end).stripTrailing());
                at = end < line.length() && line.charAt(end) == '#' ? line.length() : end + 1;
            }
        }
        return fields;
    }

    private static int fieldEnd(String line, int from, char separator) {
        int depth = 0;
        char quote = 0;
        for (int at = from; at < line.length(); at++) {
            char next = line.charAt(at);
            if (quote != 0) {
                quote = next == quote && line.charAt(at - 1) != '\\' ? 0 : quote;
            } else if ((next == '\'' && depth > 0) || (next == '"' && (depth > 0 || at == from))) {
                quote = next;
            } else if (next == '(' || next == '[' || next == '{') {
                depth++;
            } else if (next == ')' || next == ']' || next == '}') {
                depth = Math.max(0, depth - 1);
            } else if (depth == 0
                    && (separator == BLANKS ? next <= ' ' : next == separator || startsComment(line, at))) {
                return at;
            }
        }
        return line.length();
    }

    private static boolean startsComment(String line, int at) {
        return line.startsWith(" # ", at - 1);
    }

    /** Returns a name without the double quotes around it. */
    public static String name(String field) {
        return field.length() > 2 && field.startsWith("\"") && field.endsWith("\"")
                ? field.substring(1, field.length() - 1)
                : field;
    }

    /** Returns the text of a dictionary's weight, or null if it has none. */
    static @Nullable String weightIn(String dictionary) {
        int depth = 0;
        int start = 1;
        char quote = 0;
        for (int at = 0; at < dictionary.length(); at++) {
            char next = dictionary.charAt(at);
            if (quote != 0) {
                quote = next == quote && dictionary.charAt(at - 1) != '\\' ? 0 : quote;
            } else if (next == '\'' || next == '"') {
                quote = next;
            } else if (depth == 1 && (next == ',' || next == '}')) {
                Matcher entry = WEIGHT.matcher(dictionary.substring(start, at).strip());
                if (entry.matches()) {
                    Matcher wrapped = WRAPPED.matcher(entry.group(2));
                    return wrapped.matches() ? wrapped.group(1) : entry.group(2);
                }
                start = at + 1;
            } else {
                depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            }
        }
        return null;
    }
}
