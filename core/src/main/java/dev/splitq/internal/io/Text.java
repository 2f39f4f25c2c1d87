package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.splitq.model.InvalidInputException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The layer under every text reader: the lines that hold data, their tokens, and errors that name the place. */
public final class Text {
    public static final int END_OF_LINE = -1;

    private static final int PREVIEW_BYTES = 4096;
    private static final int TITLE_LINES = 3;
    private static final int OPENING_LINES = 2000;
    private static final int SHORT_LINE_BYTES = 4 * InputLimits.NAME_BYTES;
    private static final String BLANKS = " \t\f\013";

    private final String name;
    private final Choices choices;
    private final Lines lines;
    private boolean[] commentMarks = table("#");
    private @Nullable Remarks remarks;
    private int at;
    private long dataLines;
    private long markedDataLines;
    /** What the file has promised: to reach this count of data lines, or a line that starts with this word. */
    private long promisedLines;

    private String closingWord = "";
    private String promise = "";

    public Text(Source source, Choices choices) {
        this(source, choices, false);
    }

    private Text(Source source, Choices choices, boolean utf8First) {
        this.name = source.name();
        this.choices = choices;
        this.lines = new Lines(source, choices, utf8First);
    }

    /** Opens a file that goes with a model. It may be in the model's encoding, or in the UTF-8 that splitq writes. */
    public static Text besideModel(Source source, Choices choices) {
        return new Text(source, choices, true);
    }

    public void declareEncoding(Charset declared) {
        lines.declareEncoding(declared);
    }

    public String name() {
        return name;
    }

    /** Sets the characters that start a comment line. */
    public void comments(String marks) {
        commentMarks = table(marks);
    }

    /** Returns a table that is true at the bytes of some ASCII characters. */
    public static boolean[] table(String characters) {
        boolean[] table = new boolean[1 << Byte.SIZE];
        for (int k = 0; k < characters.length(); k++) {
            table[characters.charAt(k)] = true;
        }
        return table;
    }

    public void verbatim() {
        lines.verbatim = true;
    }

    /** Moves to the start of the next line, whatever it holds. */
    public boolean nextRawLine() {
        boolean found = lines.advance();
        at = lines.start;
        return found;
    }

    /** Moves to the first token of the next line that is neither blank nor a comment. */
    public boolean nextLine() {
        while (nextRawLine()) {
            if (hasToken() && !commentMarks[lines.bytes[at] & 0xff]) {
                dataLines++;
                return true;
            }
        }
        return false;
    }

    public void requireLine(String what) {
        if (!nextLine()) {
            throw truncated(what);
        }
    }

    /** Remembers the end of the current line for {@link #rewind}. */
    public void mark() {
        lines.mark();
        markedDataLines = dataLines;
    }

    public void rewind() {
        lines.rewind();
        dataLines = markedDataLines;
        at = lines.end;
    }

    /** Returns the beginnings of the next lines that {@link #nextLine} would give, without consuming them. */
    public List<String> preview(int count) {
        List<String> found = new ArrayList<>();
        mark();
        while (found.size() < count && nextLine()) {
            found.add(rest(PREVIEW_BYTES));
        }
        rewind();
        return found;
    }

    /** Returns what the top of the file states about its model. The first call must come before any line is read. */
    public Remarks remarks() {
        if (remarks == null) {
            remarks = new Remarks(this, opening());
        }
        return remarks;
    }

    /** Returns the first few lines of titles or data, and the comments above and among them. */
    private List<String> opening() {
        List<String> found = new ArrayList<>();
        mark();
        for (int data = 0; data <= TITLE_LINES && found.size() < OPENING_LINES && nextRawLine(); ) {
            found.add(rest(PREVIEW_BYTES));
            boolean comment = !hasToken() || peek(0) == '#' || peek(0) == '%' || (peek(0) == 'c' && peek(1) <= ' ');
            data += comment ? 0 : 1;
        }
        rewind();
        return found;
    }

    /** Returns the first comment line ahead of the data that holds a phrase in any case, or an empty string. */
    public String headerComment(String phrase) {
        String found = "";
        mark();
        while (found.isEmpty() && nextRawLine() && !hasField()) {
            String comment = rest(PREVIEW_BYTES);
            found = comment.toLowerCase(Locale.ROOT).contains(phrase.toLowerCase(Locale.ROOT)) ? comment : "";
        }
        rewind();
        return found;
    }

    public boolean headerMentions(String phrase) {
        return !headerComment(phrase).isEmpty();
    }

    /** Skips, with a notice, a few lines of words that come before a line that can open the data. */
    public void skipTitle(Predicate<String> opensData) {
        List<String> head = preview(TITLE_LINES + 1);
        int title = 0;
        while (title < head.size() && !opensData.test(head.get(title))) {
            if (Numbers.leads(head.get(title++))) {
                return;
            }
        }
        for (int k = 0; k < title && title < head.size(); k++) {
            nextLine();
            at = lines.end;
            noticeTitle(head.get(k));
        }
    }

    void noticeTitle(String title) {
        notice("skipped line " + lines.number + " as a title: " + FileException.quote(title));
    }

    /** Skips blanks, and returns whether the line goes on. */
    public boolean hasToken() {
        while (at < lines.end && isBlank(lines.bytes[at])) {
            at++;
        }
        return at < lines.end;
    }

    /** Returns whether the line goes on with more than a comment. */
    public boolean hasField() {
        return hasToken() && !commentMarks[lines.bytes[at] & 0xff];
    }

    /** Returns a byte of the line ahead of the cursor, or {@link #END_OF_LINE}. */
    public int peek(int ahead) {
        return ahead < lines.end - at ? lines.bytes[at + ahead] & 0xff : END_OF_LINE;
    }

    /** Returns the distance from the cursor to the next blank, control character or byte of a {@link #table}. */
    public int span(boolean[] stops) {
        byte[] bytes = lines.bytes;
        int limit = lines.end;
        int end = at;
        while (end < limit && (bytes[end] & 0xff) > ' ' && !stops[bytes[end] & 0xff]) {
            end++;
        }
        return end - at;
    }

    public void skip(int count) {
        at += count;
    }

    /** Returns the cursor's distance from the start of the line. */
    public int column() {
        return at - lines.start;
    }

    public int lineNumber() {
        return lines.number;
    }

    /** Consumes a name of {@code length} bytes. */
    public String take(int length) {
        if (length > InputLimits.NAME_BYTES) {
            throw error("a name or field is longer than the limit of " + InputLimits.NAME_BYTES + " bytes");
        }
        at += length;
        return new String(lines.bytes, at - length, length, UTF_8);
    }

    /** Consumes a number of {@code length} bytes, and returns NaN if it is none. */
    public double takeNumber(int length) {
        at += length;
        return Numbers.parse(lines.bytes, at - length, at);
    }

    /** Returns the rest of the line, up to a length and without trailing blanks, and does not consume it. */
    public String rest(int maxBytes) {
        return new String(lines.bytes, at, Math.min(maxBytes, lines.end - at), UTF_8).stripTrailing();
    }

    /** Returns the rest of a line that holds a few names and numbers, and does not consume it. */
    public String line() {
        if (lines.end - at > SHORT_LINE_BYTES) {
            throw error("the line is longer than the limit of " + SHORT_LINE_BYTES + " bytes for this format");
        }
        return rest(SHORT_LINE_BYTES);
    }

    /** Says that the current line was skipped although it looks like data. */
    public void noticeComment(String line) {
        notice("skipped line " + lines.number + " as a comment: " + FileException.quote(line));
    }

    /** Returns all the remaining lines as UTF-8. */
    public InputStream remainder() {
        return new InputStream() {
            private boolean inLine;

            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                if (!inLine && !nextRawLine()) {
                    return -1;
                }
                int count = Math.min(length, lines.end - at);
                System.arraycopy(lines.bytes, at, target, offset, count);
                at += count;
                inLine = count == length;
                if (!inLine) {
                    target[offset + count++] = '\n';
                }
                return count;
            }
        };
    }

    public String word(String what) {
        return take(tokenLength(what));
    }

    /** Reads a finite number. */
    public double number(String what) {
        int length = tokenLength(what);
        double value = takeNumber(length);
        if (!Double.isFinite(value)) {
            throw notANumber(what, previous(length));
        }
        return value;
    }

    /** Reads a number that may be infinite. */
    public double bound(String what) {
        int length = tokenLength(what);
        double value = takeNumber(length);
        if (Double.isNaN(value)) {
            throw notANumber(what, previous(length));
        }
        return value;
    }

    /** Reads a count of things, such as "variables", that must not exceed a limit. */
    public int count(String things, int limit) {
        long count = whole("the number of " + things);
        return limited(count, limit, things);
    }

    /** Reads the count of the lines that follow, each of which holds one of some things. */
    public int countOfLines(String things, int limit) {
        long count = whole("the number of " + things);
        expectLines(count, things);
        return limited(count, limit, things);
    }

    /** Notes that a complete file has this many more lines of data. */
    public void expectLines(long count, String things) {
        promisedLines = dataLines + Math.min(count, Long.MAX_VALUE / 2);
        promise = "the last of the " + count + " " + things + " that it announces";
    }

    /** Counts a line from {@link #nextRawLine} as data. */
    public void countLine() {
        dataLines++;
    }

    /** Notes the word that starts the last line of a complete file. */
    public void expectClosing(String word) {
        closingWord = word;
        promise = "'" + word + "'";
    }

    /** Returns a count that is within its limit. A header's claim matters less than a file that is cut short. */
    public int limited(long count, int limit, String things) {
        if (count > limit) {
            InvalidInputException excess = error(count + " " + things + " are more than the limit of " + limit);
            requireComplete();
            throw excess;
        }
        return (int) count;
    }

    /** Skips the rest of the file, and fails if it holds less than it promised. */
    public void requireComplete() {
        lines.unmark();
        boolean closed = closingWord.isEmpty() || closes();
        while ((!closed || dataLines < promisedLines) && nextLine()) {
            closed |= closes();
        }
        if (!closed || dataLines < promisedLines) {
            throw truncated(promise);
        }
    }

    /** Returns whether the current line is the last, in a file that promised more. It may consume the next line. */
    public boolean endsEarly() {
        lines.unmark();
        return (dataLines < promisedLines || (!closingWord.isEmpty() && !closes())) && !nextLine();
    }

    private boolean closes() {
        at = lines.start;
        return hasToken() && rest(closingWord.length() + 1).equalsIgnoreCase(closingWord);
    }

    /** Reads one of {@code size} indices that start at {@code base}, and returns it counted from 0. */
    public int index(String what, int base, int size) {
        long index = whole(what);
        if (index < base || index - base >= size) {
            throw error("index " + index + " is out of range: " + what + " must be from " + base + " to "
                    + (base + (size - 1L)));
        }
        return (int) index - base;
    }

    public void endLine() {
        if (hasField()) {
            throw error("unexpected " + FileException.quote(rest(PREVIEW_BYTES)) + " at the end of the line");
        }
    }

    public InvalidInputException error(String problem) {
        return new FileException(place(), problem);
    }

    public InvalidInputException expected(String what, String token) {
        return error("expected " + what + ", found " + FileException.quote(token));
    }

    public InvalidInputException notANumber(String what, String token) {
        boolean comma = Double.isFinite(Numbers.parse(token.replace(',', '.')));
        return expected(what + (comma ? " (a number with a decimal point and no comma)" : " (a finite number)"), token);
    }

    /** Returns the error for a line that lacks something, which at the end of the file means that it is cut short. */
    public InvalidInputException shortLine(String missing) {
        InvalidInputException error = error("the line ends before " + missing);
        if (!nextLine()) {
            return truncated(missing);
        }
        promisedLines = 0;
        return error;
    }

    public InvalidInputException truncated(String missing) {
        promisedLines = 0;
        closingWord = "";
        return error("the file is truncated: it ends before " + missing);
    }

    public String place() {
        return lines.number == 0 ? name : name + ", line " + lines.number;
    }

    public void notice(String message) {
        choices.notice(name, message);
    }

    /** Splits a line at blanks. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(line, BLANKS); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /** Reads a whole number, 0 or more. */
    public long whole(String what) {
        int length = tokenLength(what);
        double value = takeNumber(length);
        if (!(value >= 0) || value != Math.rint(value)) {
            throw expected(what + " (a whole number, 0 or more)", previous(length));
        }
        return (long) value;
    }

    private String previous(int length) {
        return new String(lines.bytes, at - length, Math.min(length, PREVIEW_BYTES), UTF_8);
    }

    private int tokenLength(String what) {
        if (!hasToken()) {
            throw shortLine(what);
        }
        int end = at;
        while (end < lines.end && !isBlank(lines.bytes[end])) {
            end++;
        }
        return end - at;
    }

    private static boolean isBlank(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\f');
    }
}
