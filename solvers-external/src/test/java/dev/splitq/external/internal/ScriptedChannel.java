package dev.splitq.external.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.splitq.external.internal.protocol.Channel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** A program in memory. Its replies may use single quotes, and ID for the request's. */
final class ScriptedChannel implements Channel {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String greeting;
    private final Function<JsonNode, String> script;
    private String reply = "";
    boolean closed;

    ScriptedChannel(String greeting, Function<JsonNode, String> script) {
        this.greeting = greeting;
        this.script = script;
    }

    @Override
    public void send(byte[] line) {
        try {
            JsonNode request = JSON.readTree(line);
            reply = (request.path("type").asText().equals("hello") ? greeting : script.apply(request))
                    .replace("ID", request.path("id").asText())
                    .replace('\'', '"');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<byte[]> receive(Duration patience) {
        return Optional.of(reply.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        closed = true;
    }
}
