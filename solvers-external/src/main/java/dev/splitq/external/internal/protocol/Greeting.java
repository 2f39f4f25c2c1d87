package dev.splitq.external.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Deadline;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * What a program says of itself in its first reply.
 *
 * @param qaoaLayers the depth of the deepest QAOA circuit that it wants with each subproblem, or 0 for none
 */
record Greeting(Capabilities capabilities, int qaoaLayers) {
    private static final int VERSION = 1;
    private static final int MOST_LAYERS = 100;
    private static final Map<String, Feature> FEATURES = new TreeMap<>(Map.of(
            "constraints", Feature.CONSTRAINTS,
            "integers", Feature.INTEGERS,
            "reals", Feature.REALS,
            "proofs", Feature.PROOFS,
            "effort", Feature.EFFORT));

    /** Opens a conversation, and throws a {@link BackendException} if the program does not speak the protocol. */
    static Greeting exchange(Conversation conversation, OptionalInt qubits, Deadline deadline) {
        JsonNode reply = conversation.ask(
                "hello",
                json -> {
                    json.writeNumberField("version", VERSION);
                    if (qubits.isPresent()) {
                        json.writeNumberField("qubits", qubits.getAsInt());
                    }
                },
                deadline);
        Replies.throwIfRefused(reply);
        if (reply.path("version").intValue() != VERSION) {
            throw Replies.expected("\"version\": " + VERSION, reply.path("version"));
        }
        int maxSize = count(reply, "maxSize", Integer.MAX_VALUE);
        Capabilities capabilities = Capabilities.ofSize(maxSize)
                .withPreferredSize(count(reply, "preferredSize", maxSize, maxSize))
                .withBatchSize(count(reply, "batchSize", Integer.MAX_VALUE, 1))
                .withConcurrency(count(reply, "concurrency", Integer.MAX_VALUE, 1));
        if (reply.hasNonNull("features")) {
            for (JsonNode name : Replies.list(reply.path("features"), "\"features\"")) {
                capabilities = capabilities.with(feature(name));
            }
        }
        return new Greeting(capabilities, count(reply, "qaoaLayers", MOST_LAYERS, 0));
    }

    private static Feature feature(JsonNode name) {
        Feature feature = FEATURES.get(name.asText());
        if (feature == null) {
            throw Replies.expected("one of the features " + String.join(", ", FEATURES.keySet()), name);
        }
        return feature;
    }

    private static int count(JsonNode reply, String field, int most, int fallback) {
        return reply.hasNonNull(field) ? count(reply, field, most) : fallback;
    }

    private static int count(JsonNode reply, String field, int most) {
        JsonNode value = reply.path(field);
        if (!value.isInt() || value.intValue() < 1 || value.intValue() > most) {
            throw Replies.expected("\"" + field + "\" to be a whole number from 1 to " + most, value);
        }
        return value.intValue();
    }
}
