package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Turns text in the encodings that users' tools write into UTF-8. */
public final class Encodings {
    private Encodings() {}

    /** Returns a source's bytes, recoded unless their encoding extends ASCII. A byte-order mark stays in, as UTF-8. */
    static InputStream narrowed(Source source, @Nullable Charset stated) {
        byte[] head = source.peek(4);
        boolean marked = head.length > 1 && (head[0] & head[1] & 0xfe) == 0xfe;
        if (stated != null
                && !extendsAscii(stated)
                && !marked
                && !stated.name().matches("UTF-(16|32)")
                && !hasUtf8Mark(source)) {
            return new Recoded(new InputStreamReader(source.stream(), stated));
        }
        if (head.length < 4) {
            return source.stream();
        }
        boolean little = (head[0] == -1 && head[1] == -2) || (head[0] != 0 && head[1] == 0);
        boolean big = (head[0] == -2 && head[1] == -1) || (head[0] == 0 && (head[1] != 0 || head[3] != 0));
        if (!little && !big) {
            return source.stream();
        }
        boolean wide = little ? head[2] == 0 && head[3] == 0 : head[0] == 0 && head[1] == 0;
        Charset charset = Charset.forName((wide ? "UTF-32" : "UTF-16") + (little ? "LE" : "BE"));
        return new Recoded(new InputStreamReader(source.stream(), charset));
    }

    static boolean hasUtf8Mark(Source source) {
        return source.startsWith("\u00ef\u00bb\u00bf");
    }

    static boolean extendsAscii(Charset charset) {
        return new String(new byte[] {'a', '\n'}, charset).equals("a\n");
    }

    /** Returns the text of some bytes, or null if they are not valid in the encoding. */
    static @Nullable String decode(byte[] bytes, int from, int to, Charset charset) {
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** Decodes UTF-8, and takes each byte that is not UTF-8 for Windows-1252, which has all of Latin-1's letters. */
    static String guess(byte[] bytes, int from, int to) {
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(to - from);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }

    /** Joins letters and their accents, which macOS tools may store apart. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Replaces the no-break spaces and minus signs that come with text pasted from a page. */
    static String plain(String text) {
        return text.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2212', '-');
    }

    private static final class Recoded extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Recoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? pending.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(target, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (pending.hasRemaining()) {
                return true;
            }
            int count = reader.read(chars, 0, chars.length - 1);
            if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, reader.read(chars, count, 1));
            }
            pending = UTF_8.encode(CharBuffer.wrap(chars, 0, Math.max(0, count)));
            return count > 0;
        }
    }
}
