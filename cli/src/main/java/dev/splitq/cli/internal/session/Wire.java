package dev.splitq.cli.internal.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.splitq.cli.internal.terminal.JsonOutput;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Frames in both directions. A frame is two big-endian 32-bit lengths, a JSON header that names its type and its run,
 * and a binary payload. One thread reads, and any may write.
 */
final class Wire {
    private static final byte[] NOTHING = {};

    private final ObjectMapper mapper = new ObjectMapper();
    private final DataInputStream in;
    private final OutputStream out;

    @SuppressWarnings("ArrayRecordComponent")
    record Frame(JsonNode header, byte[] payload) {
        String type() {
            return header.path("type").asText();
        }

        long run() {
            return header.path("run").longValue();
        }
    }

    Wire(InputStream in, OutputStream out) {
        this.in = new DataInputStream(in);
        this.out = out;
    }

    /** Returns the next frame, or nothing once Python has gone. */
    Optional<Frame> read() throws IOException {
        try {
            byte[] header = new byte[in.readInt()];
            byte[] payload = new byte[in.readInt()];
            in.readFully(header);
            in.readFully(payload);
            return Optional.of(new Frame(mapper.readTree(header), payload));
        } catch (EOFException e) {
            return Optional.empty();
        }
    }

    void write(String type, long run, JsonOutput.Fields fields) {
        write(type, run, fields, NOTHING);
    }

    void write(String type, long run, JsonOutput.Fields fields, byte[] payload) {
        try {
            ByteArrayOutputStream header = new ByteArrayOutputStream();
            try (var json = mapper.createGenerator(header)) {
                json.writeStartObject();
                json.writeStringField("type", type);
                json.writeNumberField("run", run);
                fields.write(json);
                json.writeEndObject();
            }
            send(header.toByteArray(), payload);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void send(byte[] header, byte[] payload) throws IOException {
        out.write(ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(header.length)
                .putInt(payload.length)
                .array());
        out.write(header);
        out.write(payload);
        out.flush();
    }
}
