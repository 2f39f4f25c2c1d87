package dev.splitq.spi;

import java.util.List;
import java.util.Optional;

/**
 * Names a backend and opens it. Register an implementation in {@code META-INF/services/dev.splitq.spi.BackendProvider}.
 * Its constructor should do no work: every provider is created at each start.
 */
public interface BackendProvider {
    /** The newest version of this interface that the running splitq understands. */
    int SPI_VERSION = 1;

    /** Returns the name that {@code --backend} takes: lower-case letters, digits and hyphens. */
    String name();

    /** Returns one line that says what the backend does. */
    String description();

    /** Returns the options that {@code -O} may set. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Returns whether the backend connects beyond this machine. Offline runs and listings never open such a one. */
    default boolean isRemote() {
        return false;
    }

    /** Returns whether the backend hands its work to code from elsewhere. It is then always guarded, as a plug-in is. */
    default boolean delegates() {
        return false;
    }

    /**
     * Returns the name of a backend that this one complements, as a solver of rows complements a local search. A run on
     * that backend alone then also gives this one the subproblems that call for an exact solver, and opens it at the
     * first of them. Only splitq's own backends are taken as partners, so installing a plug-in changes no run.
     */
    default Optional<String> partnerOf() {
        return Optional.empty();
    }

    /** Returns the name of the backend that replaces this remote one in an offline run. */
    default Optional<String> offlineSubstitute() {
        return Optional.empty();
    }

    /** Returns why the backend could not be opened now, such as a missing token. It must use no network. */
    default Optional<String> whyNotReady(BackendContext context) {
        return Optional.empty();
    }

    /** Returns the oldest version of this interface that the backend works with. */
    default int spiVersion() {
        return 1;
    }

    /**
     * Opens the backend for one run. Whatever it throws ends the run before it starts, and no fallback hides it.
     *
     * @throws dev.splitq.model.InvalidInputException if the options or the configuration are wrong
     * @throws BackendException if a service refuses or cannot be reached
     */
    Backend open(BackendContext context);
}
