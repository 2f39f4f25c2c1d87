package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Json;
import java.util.List;

/** The {@code filter} of a solver query: {@code all} or {@code none}, then {@code +field} and {@code -field} in order. */
final class FieldFilter {
    private FieldFilter() {}

    /** Returns the chosen fields. The result shares nodes with the definition, and changes none of them. */
    static JsonNode apply(JsonNode definition, String filter) {
        List<String> steps = List.of(filter.split(",", -1));
        if (!List.of("all", "none").contains(steps.get(0))) {
            throw new Refusal(400, "a filter starts with 'all' or 'none'");
        }
        JsonNode result = steps.get(0).equals("all") ? definition : Json.object();
        for (String step : steps.subList(1, steps.size())) {
            if (!step.matches("[+-]\\w+(\\.\\w+){0,4}")) {
                throw new Refusal(400, "a filter goes on with +field or -field, with + percent-encoded");
            }
            result = edit(result, definition, List.of(step.substring(1).split("\\.", -1)), step.startsWith("+"));
        }
        return result;
    }

    private static JsonNode edit(JsonNode target, JsonNode source, List<String> path, boolean add) {
        String field = path.get(0);
        if (!(add ? source : target).has(field)) {
            return target;
        }
        ObjectNode copy = Json.object();
        target.properties().forEach(entry -> copy.set(entry.getKey(), entry.getValue()));
        JsonNode value = path.size() > 1
                ? edit(target.path(field), source.path(field), path.subList(1, path.size()), add)
                : source.path(field);
        if (value.isMissingNode() || (path.size() == 1 && !add)) {
            copy.remove(field);
        } else {
            copy.set(field, value);
        }
        return copy;
    }
}
