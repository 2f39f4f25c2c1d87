package dev.splitq.internal.io;

import dev.splitq.model.InvalidInputException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a table as spreadsheets save it: separated by commas, semicolons, tabs or bars, quoted or not, with
 * decimal points or commas. Empty rows, {@code #} comments and a title above the table are skipped.
 *
 * <pre>{@code
 * try (Source source = Source.open(file)) {
 *     CsvReader csv = CsvReader.of(source, encoding, notices);
 *     while (csv.next()) {
 *         add(csv.name(0), csv.number(1, "a latitude"));
 *     }
 * }
 * }</pre>
 */
public final class CsvReader {
    private static final String SEPARATORS = "\t;|,";
    private static final int SAMPLED_LINES = 12;
    private static final int SAMPLED_BYTES = 200;
    private static final int TITLE_ROWS = 3;
    private static final int MOST_NOTICES = 10;
    /** What spreadsheets save for a formula that failed. */
    private static final Pattern FAILED_FORMULA = Pattern.compile("#(?:N/A|NV|N/D|[\\p{Lu}/0]+[!?])(?![^,;|\\t])");

    private final Text text;
    private final char separator;
    private final CsvNumbers numbers;
    private final List<String> cells = new ArrayList<>();
    private int width;
    private int doubtfulComments;
    private int lastDoubtfulLine;

    public CsvReader(Text text) {
        this.text = text;
        text.comments("#");
        text.verbatim();
        List<String> head = text.preview(SAMPLED_LINES);
        if (!head.isEmpty() && head.get(0).regionMatches(true, 0, "sep=", 0, 4)) {
            String declared = head.remove(0);
            separator = declared.length() > 4 ? declared.charAt(4) : '\t';
            text.nextLine();
        } else {
            separator = likeliestSeparator(head);
        }
        numbers = new CsvNumbers(text, separator);
        for (int left = countTitleRows(head); left > 0 && next(); left--) {
            text.noticeTitle(String.join(" ", cells));
        }
    }

    /** Starts before the first row. The notices say what was skipped or assumed. */
    public static CsvReader of(Source source, @Nullable Charset encoding, Consumer<String> notices) {
        return new CsvReader(Text.besideModel(source, new Choices(null, null, null, 0, encoding, notices)));
    }

    /** Moves to the next row that holds something. */
    public boolean next() {
        while (text.nextRawLine()) {
            if (text.peek(0) == '#' && (text.peek(1) != separator || separator == ' ')) {
                noticeIfRow(text.rest(SAMPLED_BYTES));
            } else if (split()) {
                return true;
            }
        }
        return false;
    }

    /** Prose has a blank after its # and after its commas, and does not end in a number. */
    private void noticeIfRow(String comment) {
        Matcher failed = FAILED_FORMULA.matcher(comment);
        if (failed.lookingAt()) {
            throw error("the row holds the spreadsheet error " + FileException.quote(failed.group())
                    + "; mend or remove it");
        }
        int end = comment.length();
        while (end > 1 && comment.charAt(end - 1) == separator) {
            end--;
        }
        int last = comment.lastIndexOf(separator, end - 1);
        boolean blankAfterMark = comment.startsWith("# ");
        boolean endsInNumber = last > 0 && CsvNumbers.isNumber(comment.substring(last + 1, end));
        boolean row = separator == ' '
                ? !blankAfterMark && endsInNumber
                : last > 0 && (!blankAfterMark || endsInNumber || comment.charAt(last + 1) != ' ');
        if (row && text.lineNumber() > lastDoubtfulLine) {
            lastDoubtfulLine = text.lineNumber();
            if (++doubtfulComments <= MOST_NOTICES) {
                text.notice("skipped line " + text.lineNumber() + " as a comment: " + FileException.quote(comment)
                        + "; quote a cell that starts with #");
            } else if (doubtfulComments == MOST_NOTICES + 1) {
                text.notice("skipped more such lines, from line " + text.lineNumber() + " on");
            }
        }
    }

    /** Returns the next rows without consuming them. */
    public List<List<String>> peekRows(int count) {
        List<List<String>> rows = new ArrayList<>();
        text.mark();
        while (rows.size() < count && next()) {
            rows.add(List.copyOf(cells));
        }
        text.rewind();
        return rows;
    }

    /** Returns the number of cells in the row, with the empty ones at its end. */
    public int width() {
        return width;
    }

    /** Returns the number of cells in the row, up to the last that is not empty. */
    public int size() {
        return cells.size();
    }

    /** Returns a cell without its quotes or surrounding blanks. Those beyond the row's end are empty. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns a cell without the apostrophe that {@link CsvWriter} puts before a formula. */
    public String name(int column) {
        return CsvWriter.unguarded(cell(column));
    }

    /** Returns a name, in which a whole number with a decimal comma, as in 2,0, has a point instead. */
    public String node(int column) {
        String name = name(column);
        return separator != ',' && name.indexOf(',') > 0 && name.matches("\\d+,0{1,2}") ? name.replace(',', '.') : name;
    }

    /** Returns the first column whose cell is one of the given headings in any letter case, or -1. */
    public int find(String... headings) {
        for (int column = 0; column < cells.size(); column++) {
            for (String heading : headings) {
                if (heading.equalsIgnoreCase(cells.get(column))) {
                    return column;
                }
            }
        }
        return -1;
    }

    public boolean isNumber(int column) {
        return CsvNumbers.isNumber(cell(column));
    }

    /** Returns a cell's finite number, or fails with a message that says {@code what} was expected. */
    public double number(int column, String what) {
        return numbers.parse(cell(column), what);
    }

    /** Fails if the row has more cells than the table, as it has when a number holds an unquoted comma. */
    public void requireAtMost(int columns) {
        if (size() > columns) {
            throw error("expected " + columns + " cells, found " + size());
        }
    }

    /** Returns an exception that names the file and the row's line. */
    public InvalidInputException error(String problem) {
        return text.error(problem);
    }

    /** Returns the separator that most lines hold. A comma loses a tie, because it may be a decimal mark. */
    public static char likeliestSeparator(List<String> lines) {
        char best = ' ';
        int bestCount = 0;
        for (int k = 0; k < SEPARATORS.length(); k++) {
            char candidate = SEPARATORS.charAt(k);
            int count = 0;
            for (String line : lines) {
                count += occurrences(line, candidate) > 0 ? 1 : 0;
            }
            // A title may hold a comma too.
            if (count > bestCount + (bestCount > 1 ? 1 : 0) && 2 * count >= lines.size() - TITLE_ROWS) {
                best = candidate;
                bestCount = count;
            }
        }
        return best;
    }

    private static int occurrences(String line, char wanted) {
        int count = 0;
        boolean quoted = false;
        for (int k = 0; k < line.length(); k++) {
            quoted ^= line.charAt(k) == '"';
            count += !quoted && line.charAt(k) == wanted ? 1 : 0;
        }
        return count;
    }

    /** A title is a leading row of a single cell of words, above wider rows. */
    private int countTitleRows(List<String> head) {
        int titles = 0;
        for (String line : head) {
            int end = line.length();
            while (end > 0 && (" \"".indexOf(line.charAt(end - 1)) >= 0 || line.charAt(end - 1) == separator)) {
                end--;
            }
            String row = line.substring(0, end);
            if (occurrences(row, separator) > 0 || CsvNumbers.isNumber(row.replace("\"", "")) || titles > TITLE_ROWS) {
                return titles > TITLE_ROWS ? 0 : titles;
            }
            titles += row.isEmpty() ? 0 : 1;
        }
        return 0;
    }

    /** Splits the line into cells, and returns whether any holds something. */
    private boolean split() {
        cells.clear();
        int used = 0;
        while (true) {
            skipPadding();
            boolean quoted = text.peek(0) == '"';
            String cell = quoted ? quotedCell() : plainCell();
            cells.add(cell);
            if (cells.size() > InputLimits.VARIABLES) {
                throw error("the row has more cells than the limit of " + InputLimits.VARIABLES);
            }
            used = cell.isEmpty() ? used : cells.size();
            if (text.peek(0) == Text.END_OF_LINE) {
                width = cells.size();
                cells.subList(used, width).clear();
                return used > 0;
            }
            text.skip(1);
        }
    }

    private void skipPadding() {
        while (text.peek(0) == ' ' || (text.peek(0) == '\t' && separator != '\t')) {
            text.skip(1);
        }
    }

    private int distanceTo(char wanted) {
        int length = 0;
        while (text.peek(length) != wanted && text.peek(length) != Text.END_OF_LINE) {
            length++;
        }
        return length;
    }

    private String plainCell() {
        return text.take(distanceTo(separator)).replace('\u00a0', ' ').strip();
    }

    private String quotedCell() {
        StringBuilder cell = new StringBuilder();
        int firstLine = text.lineNumber();
        text.skip(1);
        while (true) {
            cell.append(text.take(distanceTo('"')));
            if (text.peek(0) == Text.END_OF_LINE) {
                if (cell.length() > InputLimits.NAME_BYTES || !text.nextRawLine()) {
                    throw error("the quote that opens on line " + firstLine + " is never closed");
                }
                cell.append('\n');
            } else if (text.peek(1) == '"') {
                cell.append('"');
                text.skip(2);
            } else {
                text.skip(1);
                String trailing = plainCell();
                if (!trailing.isEmpty()) {
                    throw text.expected("a separator after the closing quote", trailing);
                }
                return cell.toString();
            }
        }
    }
}
