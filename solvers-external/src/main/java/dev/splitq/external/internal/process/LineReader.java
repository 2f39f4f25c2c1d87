package dev.splitq.external.internal.process;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Reads a program's output by lines. An overlong line comes in pieces, so endless output cannot fill the memory. */
final class LineReader {
    private final InputStream in;
    private final int longest;

    LineReader(InputStream in, int longest) {
        this.in = new BufferedInputStream(in);
        this.longest = longest;
    }

    /** Returns the next line that is not blank, or nothing once the stream has ended or broken. */
    Optional<byte[]> next() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (line.size() == 0 && Character.isWhitespace(next)) {
                    continue;
                } else if (next == '\n') {
                    break;
                }
                line.write(next);
                if (line.size() == longest) {
                    break;
                }
            }
        } catch (IOException e) {
            return Optional.empty();
        }
        return line.size() == 0 ? Optional.empty() : Optional.of(line.toByteArray());
    }
}
