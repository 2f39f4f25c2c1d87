package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import dev.splitq.annealer.internal.sapi.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** The parts of an HTTP request that the Solver API reads. */
record Request(HttpExchange exchange) {
    String method() {
        return exchange.getRequestMethod();
    }

    /** Returns the path's segments, after {@code /sapi} or {@code /sapi/v2}. */
    List<String> path() {
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
        return Stream.of(path.replaceFirst("^/sapi(/v2)?(?=/|$)", "").split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }

    String header(String name) {
        return Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
    }

    Optional<String> query(String name) {
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        return Stream.of(query.split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                .findFirst();
    }

    int query(String name, int absent, int least, int most) {
        String text = query(name).orElse(String.valueOf(absent));
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new Refusal(400, "'" + name + "' must be a whole number from " + least + " to " + most);
        }
        return Integer.parseInt(text);
    }

    /** Reads the body, decompressed. Call it once. */
    byte[] body() {
        try {
            byte[] body = decompressed().readNBytes(Limits.BODY_BYTES + 1);
            if (body.length > Limits.BODY_BYTES) {
                throw new Refusal(413, "the body exceeds " + (Limits.BODY_BYTES >> 20) + " MiB");
            }
            return body;
        } catch (IOException e) {
            throw new Refusal(400, "the body is cut short, or is not compressed as its header says");
        }
    }

    JsonNode json() {
        return Json.parse(body(), "the body");
    }

    private InputStream decompressed() throws IOException {
        return switch (header("Content-Encoding").toLowerCase(Locale.ROOT)) {
            case "", "identity" -> exchange.getRequestBody();
            case "deflate" -> new InflaterInputStream(exchange.getRequestBody());
            case "gzip" -> new GZIPInputStream(exchange.getRequestBody());
            default -> throw new Refusal(415, "the content encoding must be deflate or gzip");
        };
    }
}
