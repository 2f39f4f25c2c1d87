package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.AccessEndedException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import okhttp3.Request;

/** Chooses a chip as Ocean's {@code DWaveSampler} does, and notices when its working graph changes. */
public final class Discovery {
    /** For a list of solvers, with all its attempts. */
    static final Duration TIME_LIMIT = Duration.ofSeconds(100);

    private static final String PATH = "solvers/remote/";

    private Discovery() {}

    /**
     * Asks the service for its solvers.
     *
     * @param wanted empty, {@code name}, {@code name;graph_id=id}, or a JSON object of features
     * @throws InvalidInputException if no chip matches
     * @throws BackendException if the service refuses or cannot be reached
     */
    public static Qpu choose(Transport transport, String wanted) {
        SolverFilter filter = new SolverFilter(wanted);
        Request request = transport.request("GET", PATH, "solver-definition-list", null);
        List<JsonNode> chips = Json.items(transport.fetch(request, Deadline.after(TIME_LIMIT)))
                .filter(new SolverFilter("{\"qpu\": true, \"online\": true, \"couplers__available\": true}")::admits)
                .toList();
        if (chips.isEmpty()) {
            throw new BackendException("the D-Wave service offers this token no quantum annealer that is online");
        }
        List<String> names =
                chips.stream().map(chip -> chip.at("/identity/name").asText()).toList();
        return new Qpu(filter.choose(chips)
                .orElseThrow(() -> new InvalidInputException("no online annealer matches '" + transport.quotable(wanted)
                        + "'; there are: " + transport.quotable(String.join(", ", names)))));
    }

    /**
     * Returns a solver anew if it now has another working graph.
     *
     * @throws AccessEndedException if with that graph it is no longer what the user asked for
     */
    public static Optional<Qpu> changed(Transport transport, Qpu known, String wanted, Deadline deadline) {
        String path = PATH + known.name();
        Request identity = transport.request("GET", path, "solver-definition", null, "filter", "none,+identity");
        if (transport.fetch(identity, deadline).path("identity").equals(known.identity())) {
            return Optional.empty();
        }
        JsonNode definition = transport.fetch(transport.request("GET", path, "solver-definition", null), deadline);
        if (!new SolverFilter(wanted).admits(definition)) {
            throw new AccessEndedException(transport.quotable(known.name()) + " has changed, and no longer matches '"
                    + transport.quotable(wanted) + "'");
        }
        return Optional.of(new Qpu(definition));
    }
}
