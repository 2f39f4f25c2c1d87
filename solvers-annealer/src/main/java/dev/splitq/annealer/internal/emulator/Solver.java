package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

/** One of the emulator's solvers. Thread-safe. */
interface Solver extends AutoCloseable {
    /** Works out a problem's answer. What it throws becomes the problem's failure. */
    interface Job {
        ObjectNode run(BooleanSupplier abandoned);
    }

    /** Returns the solver as the API lists it. It must not be changed. */
    JsonNode definition();

    /**
     * Checks a problem whose type and parameter names are known to be right.
     *
     * @throws dev.splitq.model.InvalidInputException if it is to be refused
     */
    Job prepare(JsonNode problem);

    /** Returns where its jobs wait and run. */
    Executor queue();

    @Override
    void close();
}
