package dev.splitq.internal.io.table;

import dev.splitq.internal.io.CsvNumbers;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Headings;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a table of edges has its ends and its weights.
 *
 * @param weight -1 if there are no weights
 * @param width the most cells that a row may have
 */
record EdgeColumns(boolean header, int source, int target, int weight, int width) {
    /** A wider table is a matrix, and its thousands of cells are spared the search for headings. */
    private static final int WIDEST = 1000;

    /** Returns whether the first rows are those of an edge list with a header, and not of a matrix with names. */
    static boolean areHeaded(List<List<String>> head) {
        List<String> first = head.get(0);
        int source = find(first, Headings::isSource);
        int weight = weightHeading(first);
        boolean ends = source >= 0 && find(first, Headings::isTarget) >= 0;
        if (first.size() > WIDEST) {
            return false;
        }
        if (first.size() <= 3 && !first.get(0).isEmpty()) {
            return ends || (weight == 2 && first.get(2).length() > 1) || isIndexed(head);
        }
        // Single letters may as well name the variables of a matrix.
        return (ends
                        && (first.get(source).length() > 1
                                || (weight >= 0 && first.get(weight).length() > 1)))
                || isIndexed(head);
    }

    /** Returns whether a row index comes before two or three columns that are no square matrix. */
    private static boolean isIndexed(List<List<String>> head) {
        int columns = head.get(0).size() - 1;
        List<List<String>> body = head.subList(1, head.size());
        return (columns == 2 || columns == 3)
                && Headings.isIndex(head.get(0).get(0))
                && (head.get(0).get(0).isEmpty() ? allOf(body, 0, cell -> Numbers.label(cell) >= 0) : counts(body, 0))
                && (body.size() > columns || !allOf(body, 1, cell -> cell.isEmpty() || CsvNumbers.isNumber(cell)));
    }

    /** Decides from the first rows, and says what it guessed or left out. */
    static EdgeColumns of(Text text, List<List<String>> head) {
        List<String> first = head.get(0);
        int width = Math.max(2, head.stream().mapToInt(List::size).max().orElse(0));
        if (!hasHeader(head)) {
            if (width > 3) {
                throw text.error("cannot tell which column holds the weights; name it 'weight'");
            }
            text.notice("has no header, so its columns are read as source, target" + (width == 3 ? " and weight" : "")
                    + (width == 3 && head.size() > 3 && counts(head, 0)
                            ? ", though the first may be a row index"
                            : ""));
            return new EdgeColumns(false, 0, 1, width == 3 ? 2 : -1, width);
        }
        int source = find(first, Headings::isSource);
        int target = find(first, Headings::isTarget);
        int weight = weightHeading(first);
        if (source < 0 || target < 0) {
            source = isIndexed(head) && !(width == 3 && weight == 2) ? 1 : 0;
            target = source + 1;
            text.notice("took line " + text.lineNumber() + " for a header, and the columns " + heading(first, source)
                    + " and " + heading(first, target) + " for the ends of the edges");
        }
        if (weight == source || weight == target) {
            if (first.get(weight).length() > 1) {
                throw text.error("an edge list needs two columns of names beside its weights");
            }
            weight = -1;
        }
        return new EdgeColumns(true, source, target, weight, width).withWeight(text, head);
    }

    private EdgeColumns withWeight(Text text, List<List<String>> head) {
        List<String> first = head.get(0);
        List<Integer> others = IntStream.range(0, width)
                .filter(k -> k != source && k != target && k != weight)
                .filter(k -> cell(first, k).isEmpty()
                        ? k > 0 && !counts(head.subList(1, head.size()), k)
                        : !Headings.isIdentifier(first.get(k)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        int chosen = weight;
        if (chosen < 0) {
            List<Integer> numeric = others.stream()
                    .filter(k -> head.stream().skip(1).anyMatch(row -> CsvNumbers.isNumber(cell(row, k))))
                    .toList();
            if (numeric.size() > 1) {
                throw text.error("cannot tell which column holds the weights; name it 'weight'");
            }
            chosen = numeric.isEmpty() ? -1 : numeric.get(0);
            others.removeAll(numeric);
        }
        if (others.stream().anyMatch(k -> k >= first.size())) {
            throw text.error("the header has " + first.size() + " cells, and a row below it has " + width);
        }
        if (chosen >= 0 && !Headings.plain(cell(first, chosen)).equals("weight")) {
            text.notice("took the column " + heading(first, chosen) + " for the weights");
        }
        IntStream.range(0, first.size())
                .filter(k ->
                        k != source && k != target && !first.get(k).isEmpty() && Headings.isIdentifier(first.get(k)))
                .forEach(others::add);
        if (!others.isEmpty()) {
            text.notice("ignored the column" + (others.size() > 1 ? "s " : " ")
                    + others.stream().map(k -> heading(first, k)).collect(Collectors.joining(", ")));
        }
        return new EdgeColumns(true, source, target, chosen, width);
    }

    private static boolean hasHeader(List<List<String>> head) {
        List<String> first = head.get(0);
        // "u,v,3" is an edge between two variables, whatever their names.
        boolean ends = find(first, Headings::isSource) >= 0 && find(first, Headings::isTarget) >= 0;
        List<List<String>> body = head.subList(1, head.size());
        return (ends && !CsvNumbers.isNumber(first.get(first.size() - 1)))
                || isIndexed(head)
                || (first.size() == 2
                        && weightHeading(first) >= 0
                        && first.get(weightHeading(first)).length() > 1)
                || (isWord(cell(first, 2)) && !CsvNumbers.isNumber(first.get(0)))
                || (first.size() == 2
                        && first.stream().allMatch(EdgeColumns::isWord)
                        && !body.isEmpty()
                        && allOf(body, 0, CsvNumbers::isNumber)
                        && allOf(body, 1, CsvNumbers::isNumber));
    }

    /** Returns whether a cell is a word, and not a number or a failed attempt at one. */
    private static boolean isWord(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.codePointAt(0))
                && !cell.equalsIgnoreCase("nan")
                && !Numbers.isInfinity(cell);
    }

    /** Returns whether a column counts up from 0 or 1. */
    private static boolean counts(List<List<String>> rows, int column) {
        int start = rows.isEmpty() ? -1 : Numbers.label(cell(rows.get(0), column));
        return (start == 0 || start == 1)
                && IntStream.range(0, rows.size()).allMatch(k -> Numbers.label(cell(rows.get(k), column)) == start + k);
    }

    private static int weightHeading(List<String> first) {
        return Headings.WEIGHTS.stream()
                .mapToInt(word -> find(first, heading -> Headings.plain(heading).equals(word)))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Prefers a word to a letter, and both to "row", which may be an index. */
    private static int find(List<String> first, Predicate<String> wanted) {
        return IntStream.range(0, first.size())
                .filter(k -> wanted.test(first.get(k)))
                .boxed()
                .min(Comparator.comparing(
                        k -> first.get(k).length() == 1 ? 1 : first.get(k).equalsIgnoreCase("row") ? 2 : 0))
                .orElse(-1);
    }

    private static boolean allOf(List<List<String>> rows, int column, Predicate<String> test) {
        return !rows.isEmpty() && rows.stream().allMatch(row -> test.test(cell(row, column)));
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static String heading(List<String> first, int column) {
        return cell(first, column).isEmpty() ? Integer.toString(column + 1) : FileException.quote(first.get(column));
    }
}
