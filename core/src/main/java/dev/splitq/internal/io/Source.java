package dev.splitq.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.splitq.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The named bytes of an input, with any gzip layer removed. */
public final class Source implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final String name;
    private InputStream in;

    private Source(InputStream raw, String name, boolean owned) {
        this.name = name;
        Metered metered = new Metered(raw, owned, null);
        in = new BufferedInputStream(metered);
        if (startsWith("\u001f\u008b")) {
            try {
                in = new BufferedInputStream(new Metered(new GZIPInputStream(in, BUFFER_BYTES), true, metered));
            } catch (IOException e) {
                close();
                throw FileException.unreadable(name, e);
            }
        }
    }

    public static Source open(Path file) {
        if (Files.isDirectory(file)) {
            throw new FileException(file.toString(), "is a directory, not a file");
        }
        try {
            return new Source(Files.newInputStream(file), file.toString(), true);
        } catch (IOException e) {
            throw FileException.unreadable(file.toString(), e);
        }
    }

    /** Wraps a stream, which {@link #close} leaves open. */
    public static Source of(InputStream in, String name) {
        return new Source(in, name, false);
    }

    /** Makes something of a binary stream. */
    public interface Decoder<T> {
        T decode(InputStream in) throws IOException;
    }

    /** Decodes a stream that may be gzipped, leaves it open, and puts its name into any error. */
    public static <T> T decode(InputStream in, String name, Decoder<T> decoder) {
        try (Source source = of(in, name)) {
            return decoder.decode(source.stream());
        } catch (IOException e) {
            throw FileException.unreadable(name, e);
        } catch (InvalidInputException e) {
            throw FileException.at(name, e);
        }
    }

    /** Returns a file name's last extension in lower case, apart from {@code .gz}, or an empty string. */
    public static String extension(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
        int dot = plain.lastIndexOf('.');
        return dot > Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\')) ? plain.substring(dot + 1) : "";
    }

    public String name() {
        return name;
    }

    public InputStream stream() {
        return in;
    }

    /** Returns up to {@code count} of the next bytes without consuming them. */
    public byte[] peek(int count) {
        try {
            in.mark(count);
            byte[] head = in.readNBytes(count);
            in.reset();
            return head;
        } catch (IOException e) {
            throw FileException.unreadable(name, e);
        }
    }

    /** Compares the next bytes with characters that each stand for one byte. */
    public boolean startsWith(String magic) {
        return magic.equals(new String(peek(magic.length()), ISO_8859_1));
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw FileException.unreadable(name, e);
        }
    }

    /** Counts bytes, and holds them against the count of the compressed stream that they come from. */
    private static final class Metered extends InputStream {
        private final InputStream in;
        private final boolean owned;
        private final @Nullable Metered compressed;
        private long count;

        Metered(InputStream in, boolean owned, @Nullable Metered compressed) {
            this.in = in;
            this.owned = owned;
            this.compressed = compressed;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = in.read(target, offset, length);
            count += Math.max(0, read);
            if (compressed != null) {
                InputLimits.checkExpansion(compressed.count, count);
            }
            return read;
        }

        /** GZIPInputStream looks for a further member only while this is positive, and would drop one on a pipe. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            if (owned) {
                in.close();
            }
        }
    }
}
