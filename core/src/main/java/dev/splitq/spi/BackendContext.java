package dev.splitq.spi;

import java.util.OptionalInt;

/** What a run tells a backend when it opens it. Thread-safe, and valid until the backend is closed. */
public interface BackendContext {
    /** Returns the user's value for one of the provider's options, or its default. */
    <T> T option(Option<T> option);

    /** Returns whether the user set an option. */
    boolean isSet(Option<?> option);

    /** Returns the user's qubit budget, if there is one. */
    OptionalInt qubits();

    /** Returns how many threads the whole run may keep busy. */
    int threads();

    /** Shows the user a one-line notice. A repeated one is shown once. */
    void warn(String message);

    /** Returns the run's journal. A backend that asks for it must record every job that it pays for. */
    default Journal journal() {
        return Journal.none();
    }
}
