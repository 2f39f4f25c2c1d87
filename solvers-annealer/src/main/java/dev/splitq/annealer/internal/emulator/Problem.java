package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/** A submitted problem, and the forms in which the API shows it. Thread-safe. */
final class Problem {
    enum State {
        PENDING,
        IN_PROGRESS,
        COMPLETED,
        FAILED,
        CANCELLED
    }

    private final String id = UUID.randomUUID().toString();
    private final String submittedOn = now();
    private final JsonNode solver;
    private final String type;
    private final JsonNode label;

    /** The data and parameters as JSON text, whose size is known. */
    private final byte[] content;

    private State state = State.PENDING;
    private String solvedOn = "";
    private JsonNode answer = Json.object();
    private String error = "";
    private volatile boolean abandoned;

    Problem(JsonNode solver, JsonNode submitted) {
        this.solver = solver;
        type = submitted.path("type").asText();
        label = submitted.path("label").isTextual()
                ? submitted.path("label")
                : Json.object().nullNode();
        ObjectNode parts = Json.object();
        parts.set("data", submitted.path("data"));
        parts.set("params", submitted.hasNonNull("params") ? submitted.path("params") : Json.object());
        content = Json.bytes(parts);
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS).toString();
    }

    String id() {
        return id;
    }

    byte[] content() {
        return content;
    }

    synchronized boolean isFinished() {
        return state != State.PENDING && state != State.IN_PROGRESS;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    /** Returns whether the problem was still waiting, and so may now run. */
    synchronized boolean start() {
        boolean waiting = state == State.PENDING;
        state = waiting ? State.IN_PROGRESS : state;
        return waiting;
    }

    /** Returns whether the answer was still wanted. */
    synchronized boolean complete(JsonNode result) {
        answer = abandoned ? answer : result;
        finish(abandoned ? State.CANCELLED : State.COMPLETED);
        return !abandoned;
    }

    synchronized void fail(String message) {
        error = message;
        finish(State.FAILED);
    }

    /** Cancels a waiting problem at once, and asks a running one to stop. Returns the state that it was in. */
    synchronized State cancel() {
        State before = state;
        abandoned = true;
        if (state == State.PENDING) {
            finish(State.CANCELLED);
        }
        return before;
    }

    private void finish(State last) {
        state = last;
        solvedOn = now();
    }

    synchronized ObjectNode status(boolean withAnswer) {
        ObjectNode status = Json.object()
                .put("id", id)
                .put("status", state.name())
                .put("type", type)
                .put("submitted_on", submittedOn);
        status.set("solver", solver);
        status.set("label", label);
        if (isFinished()) {
            status.put("solved_on", solvedOn);
        }
        if (state == State.FAILED) {
            status.put("error_message", error);
        }
        return withAnswer && state == State.COMPLETED ? status.set("answer", answer) : status;
    }

    synchronized ObjectNode answer() {
        if (state != State.COMPLETED) {
            throw new Refusal(404, "the problem has no answer; it is " + state);
        }
        return Json.object().set("answer", answer);
    }

    synchronized ObjectNode info() {
        ObjectNode info = (ObjectNode) Json.parse(content, "a stored problem");
        ObjectNode metadata = status(false).put("submitted_by", "emulator");
        info.put("id", id).set("metadata", metadata.set("messages", messages()));
        return state == State.COMPLETED ? info.set("answer", answer) : info;
    }

    synchronized ArrayNode messages() {
        ArrayNode messages = Json.array();
        if (state == State.FAILED) {
            messages.addObject()
                    .put("timestamp", solvedOn)
                    .put("message", error)
                    .put("severity", "ERROR");
        }
        return messages;
    }
}
