package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import okhttp3.Request;

/** Chooses a chip as Ocean's {@code DWaveSampler} does: the one with most working qubits that the user's filter allows. */
public final class Discovery {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(20);
    private static final Set<String> OPERATORS = Set.of("eq", "lt", "lte", "gt", "gte", "regex", "in", "contains");

    private Discovery() {}

    /**
     * Asks the service for its solvers.
     *
     * @param wanted empty, {@code name}, {@code name;graph_id=id}, or a JSON object of features
     * @throws InvalidInputException if no chip matches
     * @throws BackendException if the service refuses or cannot be reached
     */
    public static Qpu choose(Transport transport, String wanted) {
        Predicate<JsonNode> filter = filter(wanted.strip());
        Request request = transport.request("GET", "solvers/remote/", "solver-definition-list", null);
        List<JsonNode> chips = Json.items(transport.fetch(request, Deadline.after(TIME_LIMIT)))
                .filter(solver -> solver.path("status").asText("ONLINE").equalsIgnoreCase("ONLINE"))
                .filter(solver -> solver.at("/properties/category").asText().equals("qpu"))
                .filter(solver -> solver.path("properties").has("couplers"))
                .toList();
        if (chips.isEmpty()) {
            throw new BackendException("the D-Wave service offers this token no quantum annealer that is online");
        }
        List<String> names =
                chips.stream().map(chip -> chip.at("/identity/name").asText()).toList();
        return new Qpu(chips.stream()
                .filter(filter)
                .max(Comparator.comparingInt(
                        chip -> chip.at("/properties/qubits").size()))
                .orElseThrow(() -> new InvalidInputException("no online annealer matches '" + transport.quotable(wanted)
                        + "'; there are: " + transport.quotable(String.join(", ", names)))));
    }

    private static Predicate<JsonNode> filter(String wanted) {
        if (wanted.startsWith("{")) {
            JsonNode features = Json.parse(wanted.getBytes(StandardCharsets.UTF_8), "the solver filter");
            return solver -> features.properties().stream()
                    .allMatch(feature ->
                            feature.getKey().equals("order_by") || has(solver, feature.getKey(), feature.getValue()));
        }
        return solver -> {
            String name = solver.at("/identity/name").asText();
            String graph = solver.at("/identity/version/graph_id").asText();
            return List.of("", name, name + ";graph_id=" + graph).contains(wanted);
        };
    }

    /** Tests a feature of the form {@code key__subkey__operator}. */
    private static boolean has(JsonNode solver, String feature, JsonNode operand) {
        List<String> parts = List.of(feature.split("__", -1));
        String last = parts.get(parts.size() - 1);
        boolean explicit = parts.size() > 1 && OPERATORS.contains(last);
        JsonNode value = property(solver, String.join("/", explicit ? parts.subList(0, parts.size() - 1) : parts));
        return switch (explicit ? last : "eq") {
            case "lt" -> value.isNumber() && value.asDouble() < operand.asDouble();
            case "lte" -> value.isNumber() && value.asDouble() <= operand.asDouble();
            case "gt" -> value.isNumber() && value.asDouble() > operand.asDouble();
            case "gte" -> value.isNumber() && value.asDouble() >= operand.asDouble();
            case "regex" -> matches(operand.asText(), value.asText());
            case "in" -> Json.items(operand).anyMatch(value::equals);
            case "contains" -> Json.items(value).anyMatch(operand::equals);
            default -> value.equals(operand);
        };
    }

    private static JsonNode property(JsonNode solver, String path) {
        return switch (path) {
            case "qpu", "online" -> Json.of(true);
            case "hybrid", "software" -> Json.of(false);
            case "name" -> solver.at("/identity/name");
            case "graph_id" -> solver.at("/identity/version/graph_id");
            case "num_active_qubits" -> Json.of(solver.at("/properties/qubits").size());
            default -> solver.at("/" + path).isMissingNode() ? solver.at("/properties/" + path) : solver.at("/" + path);
        };
    }

    private static boolean matches(String regex, String text) {
        try {
            return Pattern.matches(regex, text);
        } catch (PatternSyntaxException e) {
            throw new InvalidInputException("the solver filter has a bad regular expression: " + regex, e);
        }
    }
}
