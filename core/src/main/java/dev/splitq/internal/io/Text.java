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

/** The layer under every text reader: the lines that hold data, their tokens, and errors that name the place. */
public final class Text {
    public static final int END_OF_LINE = -1;

    private static final int PREVIEW_BYTES = 4096;
    private static final int TITLE_LINES = 3;
    private static final int OPENING_LINES = 2000;
    private static final String BLANKS = " \t\f\013";

    private final String name;
    private final Choices choices;
    private final Lines lines;
    private String commentMarks = "#";
    private int at;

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
        commentMarks = marks;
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
            if (hasToken() && commentMarks.indexOf(peek(0)) < 0) {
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
    void mark() {
        lines.mark();
    }

    void rewind() {
        lines.rewind();
        at = lines.end;
    }

    /** Returns the beginnings of the next lines that {@link #nextLine} would give, without consuming them. */
    public List<String> preview(int count) {
        List<String> found = new ArrayList<>();
        lines.mark();
        while (found.size() < count && nextLine()) {
            found.add(rest(PREVIEW_BYTES));
        }
        rewind();
        return found;
    }

    /** Returns the first few lines that start with a number, and the comments and titles above and among them. */
    List<String> opening() {
        List<String> found = new ArrayList<>();
        lines.mark();
        for (int data = 0; data <= TITLE_LINES && found.size() < OPENING_LINES && nextRawLine(); ) {
            found.add(rest(PREVIEW_BYTES));
            data += hasToken() && Numbers.isDigit(peek(0)) ? 1 : 0;
        }
        rewind();
        return found;
    }

    /** Returns the first comment line ahead of the data that holds a phrase in any case, or an empty string. */
    public String headerComment(String phrase) {
        String found = "";
        lines.mark();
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
        return hasToken() && commentMarks.indexOf(peek(0)) < 0;
    }

    /** Returns a byte of the line ahead of the cursor, or {@link #END_OF_LINE}. */
    public int peek(int ahead) {
        return ahead < lines.end - at ? lines.bytes[at + ahead] & 0xff : END_OF_LINE;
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
        InputLimits.check(count, limit, things);
        return (int) count;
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

    public InvalidInputException truncated(String missing) {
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

    private long whole(String what) {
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
            String place = place();
            throw new FileException(
                    place, (nextLine() ? "the line" : "the file is truncated: it") + " ends before " + what);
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
