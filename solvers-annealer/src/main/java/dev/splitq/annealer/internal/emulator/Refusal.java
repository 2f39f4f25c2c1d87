package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Json;

/** An error for the client, with its HTTP status. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }

    ObjectNode body() {
        return Json.object().put("error_code", status).put("error_msg", getMessage());
    }
}
