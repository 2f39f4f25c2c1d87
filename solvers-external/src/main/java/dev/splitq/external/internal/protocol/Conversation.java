package dev.splitq.external.internal.protocol;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;

/** Requests and their replies on one channel, one at a time. After any exception the two sides may be out of step. */
final class Conversation {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final Duration POLL = Duration.ofMillis(10);
    private static final int BYTES_QUOTED = 80;

    /** A program that works up to its deadline needs a moment to reply. The engine itself waits a little longer. */
    private static final Duration GRACE = Duration.ofMillis(150);

    /** Writes a request's own fields. */
    @FunctionalInterface
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private final Channel channel;
    private long requests;

    Conversation(Channel channel) {
        this.channel = channel;
    }

    /**
     * Returns the reply to a request.
     *
     * @throws BackendException if the program ends, gives no reply in time, or writes anything else
     */
    JsonNode ask(String type, Fields fields, Deadline deadline) {
        long id = requests++;
        channel.send(request(type, id, fields));
        byte[] line = await(deadline);
        JsonNode reply = parse(line);
        if (!reply.path("id").isIntegralNumber() || reply.path("id").longValue() != id) {
            throw new BackendException("expected a reply with \"id\": " + id + ", found " + quote(line));
        }
        return reply;
    }

    void close() {
        channel.close();
    }

    private static byte[] request(String type, long id, Fields fields) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(line)) {
            json.writeStartObject();
            json.writeStringField("type", type);
            json.writeNumberField("id", id);
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toByteArray();
    }

    private byte[] await(Deadline deadline) {
        try {
            Optional<byte[]> line = Optional.empty();
            while (line.isEmpty() && !deadline.expired()) {
                line = channel.receive(POLL);
            }
            if (line.isEmpty()) {
                line = channel.receive(GRACE);
            }
            return line.orElseThrow(() -> new BackendException("it gave no reply in time"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BackendException("it gave no reply in time", e);
        }
    }

    /** Jackson's own message is left out: the line says more. */
    @SuppressWarnings("UnusedException")
    private static JsonNode parse(byte[] line) {
        try {
            return JSON.readTree(line);
        } catch (IOException e) {
            throw new BackendException("expected a line of JSON, found " + quote(line));
        }
    }

    private static String quote(byte[] line) {
        String start = new String(line, 0, Math.min(line.length, BYTES_QUOTED), StandardCharsets.UTF_8);
        return "'" + start.strip() + (line.length > BYTES_QUOTED ? "...'" : "'");
    }
}
