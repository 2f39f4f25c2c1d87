package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.model.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The user's choice of solver, with the features, operators and {@code order_by} of Ocean's {@code get_solvers}. */
final class SolverFilter {
    private static final String ORDER_BY = "order_by";

    /** As in Python, 20 equals 20.0 and true equals 1. */
    private static final Comparator<JsonNode> VALUES = (first, second) -> {
        if (isNumeric(first) && isNumeric(second)) {
            return Double.compare(first.asDouble(), second.asDouble());
        } else if (first.isTextual() && second.isTextual()) {
            return first.asText().compareTo(second.asText());
        }
        return first.equals(second) || (isNone(first) && isNone(second)) ? 0 : 1;
    };

    private static final Map<String, BiPredicate<JsonNode, JsonNode>> OPERATORS = Map.ofEntries(
            Map.entry("eq", SolverFilter::same),
            Map.entry("lt", ordered(order -> order < 0)),
            Map.entry("lte", ordered(order -> order <= 0)),
            Map.entry("gt", ordered(order -> order > 0)),
            Map.entry("gte", ordered(order -> order >= 0)),
            Map.entry("available", (value, wanted) -> isNone(value) != wanted.asBoolean(true)),
            Map.entry("regex", (value, regex) -> value.isTextual() && matches(regex.asText(), value.asText())),
            Map.entry("covers", SolverFilter::covers),
            Map.entry("within", (value, range) -> covers(range, value)),
            Map.entry("in", (value, whole) -> contains(whole, value)),
            Map.entry("contains", SolverFilter::contains),
            Map.entry("issubset", (value, whole) -> containsAll(whole, value)),
            Map.entry("issuperset", SolverFilter::containsAll));

    private final JsonNode features;

    /** Takes nothing, {@code name}, {@code name;graph_id=id}, or a JSON object of features. */
    SolverFilter(String wanted) {
        String text = wanted.strip();
        if (text.startsWith("{")) {
            features = Json.parse(text.getBytes(StandardCharsets.UTF_8), "the solver filter");
        } else {
            features = text.isEmpty() ? Json.object() : Json.object().put(text.contains(";") ? "id" : "name", text);
        }
    }

    /** Returns the first of the solvers that match, by default the one with most working qubits. */
    Optional<JsonNode> choose(List<JsonNode> solvers) {
        String order = features.path(ORDER_BY).asText("-num_active_qubits");
        String pointer = "/" + order.replaceFirst("^-", "").replace('.', '/');
        Comparator<JsonNode> ascending = Comparator.comparing(
                solver -> view(solver).at(pointer),
                Comparator.comparing(SolverFilter::isNone).thenComparing(VALUES));
        return solvers.stream().filter(this::admits).min(order.startsWith("-") ? ascending.reversed() : ascending);
    }

    boolean admits(JsonNode solver) {
        JsonNode view = view(solver);
        return features.properties().stream()
                .allMatch(feature ->
                        feature.getKey().equals(ORDER_BY) || has(view, feature.getKey(), feature.getValue()));
    }

    /** Returns a definition with the attributes that Ocean derives from it. */
    private static JsonNode view(JsonNode solver) {
        JsonNode properties = solver.path("properties");
        String category = properties.path("category").asText();
        String name = solver.at("/identity/name").asText();
        String graph = solver.at("/identity/version/graph_id").asText();
        ObjectNode view = Json.object()
                .put("name", name)
                .put("id", graph.isEmpty() ? name : name + ";graph_id=" + graph)
                .put("graph_id", graph)
                .put("online", solver.path("status").asText("ONLINE").equalsIgnoreCase("ONLINE"))
                .put("num_active_qubits", properties.path("qubits").size())
                .put("lower_noise", contains(properties.path("tags"), Json.of("lower_noise")))
                .put("has_anneal_schedule", properties.path("parameters").has("anneal_schedule"))
                .put("has_flux_biases", properties.path("parameters").has("flux_biases"));
        List.of("qpu", "hybrid", "software").forEach(kind -> view.put(kind, category.equals(kind)));
        view.set("version", solver.at("/identity/version"));
        view.set("parameters", properties.path("parameters"));
        solver.properties().forEach(field -> view.putIfAbsent(field.getKey(), field.getValue()));
        return view;
    }

    /** Tests a feature of the form {@code key__subkey__operator}. A parameter's name asks whether it is available. */
    private static boolean has(JsonNode view, String feature, JsonNode operand) {
        List<String> parts = List.of(feature.split("__", -1));
        BiPredicate<JsonNode, JsonNode> named = OPERATORS.get(parts.get(parts.size() - 1));
        String pointer = "/" + String.join("/", named == null ? parts : parts.subList(0, parts.size() - 1));
        JsonNode parameter = view.path("parameters").at(pointer);
        JsonNode value = Stream.of(
                        view.at(pointer), parameter, view.path("properties").at(pointer))
                .filter(found -> !isNone(found))
                .findFirst()
                .orElse(parameter);
        if (named != null) {
            return named.test(value, operand);
        }
        return isNone(parameter) ? same(value, operand) : operand.asBoolean(true);
    }

    private static boolean isNone(JsonNode value) {
        return value.isMissingNode() || value.isNull();
    }

    private static boolean isNumeric(JsonNode value) {
        return value.isNumber() || value.isBoolean();
    }

    private static boolean same(JsonNode first, JsonNode second) {
        return first.equals(VALUES, second);
    }

    private static BiPredicate<JsonNode, JsonNode> ordered(IntPredicate test) {
        return (value, operand) -> (isNumeric(value) ? isNumeric(operand) : value.isTextual() && operand.isTextual())
                && test.test(VALUES.compare(value, operand));
    }

    private static boolean covers(JsonNode range, JsonNode inner) {
        List<JsonNode> points = inner.isArray() ? Json.items(inner).toList() : List.of(inner);
        double first = range.path(0).asDouble();
        double second = range.path(1).asDouble();
        Range outer = new Range(Math.min(first, second), Math.max(first, second));
        return range.size() == 2
                && points.stream().allMatch(each -> each.isNumber() && outer.contains(each.asDouble()));
    }

    private static boolean contains(JsonNode whole, JsonNode part) {
        if (whole.isArray()) {
            return Json.items(whole).anyMatch(item -> same(item, part));
        }
        return part.isTextual()
                && (whole.isTextual() ? whole.asText().contains(part.asText()) : whole.has(part.asText()));
    }

    /** A chip has 40,000 couplers, so identical items are looked up before equal ones are searched for. */
    private static boolean containsAll(JsonNode whole, JsonNode parts) {
        Set<JsonNode> items = Json.items(whole).collect(Collectors.toSet());
        return !isNone(whole)
                && !isNone(parts)
                && Json.items(parts).allMatch(part -> items.contains(part) || contains(whole, part));
    }

    private static boolean matches(String regex, String text) {
        try {
            return Pattern.matches(regex, text);
        } catch (PatternSyntaxException e) {
            throw new InvalidInputException("the solver filter has a bad regular expression: " + regex, e);
        }
    }
}
