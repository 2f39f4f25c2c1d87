package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;

/** Splits a source at LF, CRLF or CR. The current line is a slice of UTF-8 bytes, valid until the next call. */
final class Lines {
    private static final byte DOS_END_OF_FILE = 0x1a;

    byte[] bytes = new byte[0];
    int start;
    int end;
    int number;

    /** Whether typographic spaces and minus signs are kept, as they must be in quoted names. */
    boolean verbatim;

    private final String name;
    private final InputStream in;
    private final Choices choices;
    /** The encodings to try on each line, in order. With none, UTF-8 is tried and then a guess. */
    private List<Charset> encodings;

    private boolean guessNoticed;
    private byte[] buffer = new byte[1 << 16];
    private int next;
    private int filled;
    private int mark = -1;
    private int markedNumber;

    /** With {@code utf8First}, the stated encoding holds only for lines that are not UTF-8. */
    Lines(Source source, Choices choices, boolean utf8First) {
        name = source.name();
        this.choices = choices;
        Charset stated = choices.encoding();
        boolean marked = Encodings.hasUtf8Mark(source);
        in = Encodings.narrowed(source, utf8First ? null : stated);
        if (stated == null || marked || in != source.stream() || !Encodings.extendsAscii(stated)) {
            encodings = List.of();
        } else {
            encodings = utf8First ? List.of(UTF_8, stated) : List.of(stated);
        }
    }

    /** Takes the file's own word for its encoding, unless the user named one. Tools that say so may write UTF-8. */
    void declareEncoding(Charset declared) {
        if (encodings.isEmpty() && Encodings.extendsAscii(declared)) {
            encodings = List.of(UTF_8, declared);
        }
    }

    /** Remembers the place after the current line for {@link #rewind}. */
    void mark() {
        mark = next;
        markedNumber = number;
    }

    void unmark() {
        mark = -1;
    }

    void rewind() {
        next = mark;
        number = markedNumber;
        mark = -1;
        start = end;
    }

    boolean advance() {
        int length = 0;
        boolean ascii = true;
        while (next + length < filled || fill()) {
            byte[] data = buffer;
            int at = next + length;
            int limit = filled;
            while (at < limit && data[at] >= ' ') {
                at++;
            }
            length = at - next;
            if (at < limit) {
                if (data[at] == '\n' || data[at] == '\r') {
                    return take(length, terminatorLength(length), ascii);
                } else if (data[at] == 0) {
                    throw new FileException(name, "holds binary data where text was expected");
                } else if (data[at] == DOS_END_OF_FILE && !verbatim) {
                    data[at] = ' ';
                }
                ascii &= data[at] > 0;
                length++;
            }
        }
        start = end;
        return length > 0 && take(length, 0, ascii);
    }

    private int terminatorLength(int length) {
        boolean pair = buffer[next + length] == '\r'
                && (next + length + 1 < filled || fill())
                && buffer[next + length + 1] == '\n';
        return pair ? 2 : 1;
    }

    private boolean take(int length, int terminator, boolean ascii) {
        number++;
        if (ascii) {
            bytes = buffer;
            start = next;
            end = next + length;
        } else {
            String line = decode(next, next + length);
            line = line.startsWith("\ufeff") ? line.substring(1) : line;
            bytes = (verbatim ? line : Encodings.plain(line)).getBytes(UTF_8);
            start = 0;
            end = bytes.length;
        }
        next += length + terminator;
        return true;
    }

    private String decode(int from, int to) {
        for (Charset encoding : encodings.isEmpty() ? List.of(UTF_8) : encodings) {
            String line = Encodings.decode(buffer, from, to, encoding);
            if (line != null) {
                return line;
            }
        }
        if (!encodings.isEmpty()) {
            throw new FileException(
                    name + ", line " + number,
                    "the text is not valid " + encodings.get(encodings.size() - 1)
                            + "; --encoding names another encoding");
        }
        String line = Encodings.guess(buffer, from, to);
        if (!guessNoticed && mark < 0) {
            guessNoticed = true;
            choices.notice(
                    name,
                    "is not UTF-8, so its encoding is guessed to be Windows-1252, in which line " + number + " reads "
                            + FileException.quote(line.strip()) + "; --encoding names another, such as windows-1251");
        }
        return line;
    }

    private boolean fill() {
        if (filled == buffer.length) {
            makeRoom();
        }
        try {
            int count = in.read(buffer, filled, buffer.length - filled);
            filled += Math.max(0, count);
            return count > 0;
        } catch (IOException e) {
            throw FileException.unreadable(name, e);
        }
    }

    private void makeRoom() {
        int from = mark >= 0 ? mark : next;
        int kept = filled - from;
        if (kept >= InputLimits.LINE_BYTES) {
            throw new FileException(
                    name + ", line " + (number + 1),
                    "a line, or the text before the data, exceeds the limit of 256 MiB");
        }
        boolean grow = kept > buffer.length / 2 && buffer.length < InputLimits.LINE_BYTES;
        byte[] target = grow ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, from, target, 0, kept);
        buffer = target;
        filled = kept;
        next -= from;
        mark = Math.min(mark, 0);
    }
}
