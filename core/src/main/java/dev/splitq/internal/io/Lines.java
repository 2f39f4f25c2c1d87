package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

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
    private byte[] buffer = new byte[1 << 16];
    private int next;
    private int filled;
    private int mark = -1;
    private int markedNumber;

    Lines(Source source) {
        name = source.name();
        in = Encodings.narrowed(source);
    }

    /** Remembers the place after the current line for {@link #rewind}. */
    void mark() {
        mark = next;
        markedNumber = number;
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
            String line = Encodings.decode(buffer, next, next + length);
            line = line.startsWith("\ufeff") ? line.substring(1) : line;
            bytes = (verbatim ? line : Encodings.plain(line)).getBytes(UTF_8);
            start = 0;
            end = bytes.length;
        }
        next += length + terminator;
        return true;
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
