package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.Transport;
import dev.splitq.model.InvalidInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The Solver API's endpoints. */
final class Routes {
    private static final int LONGEST_POLL_SECONDS = 30;

    private final List<Solver> solvers;
    private final Problems problems;
    private final Uploads uploads;

    record Reply(int status, String mediaType, JsonNode body) {
        static Reply of(String resource, JsonNode body) {
            return new Reply(200, Transport.mediaType(resource), body);
        }

        static Reply of(Refusal refusal) {
            return new Reply(refusal.status(), "application/json", refusal.body());
        }

        static Reply plain(JsonNode body) {
            return new Reply(200, "application/json", body);
        }
    }

    Routes(List<Solver> solvers, Problems problems, Uploads uploads) {
        this.solvers = solvers;
        this.problems = problems;
        this.uploads = uploads;
    }

    Reply answer(Request request) throws InterruptedException {
        List<String> pattern = new ArrayList<>(request.path());
        int idAt = pattern.indexOf("problems") == 0 ? 1 : 2;
        String id = pattern.size() > idAt ? pattern.set(idAt, "*") : "";
        String part = pattern.size() == 5 ? pattern.set(4, "*") : "";
        return switch (request.method() + " " + String.join("/", pattern)) {
            case "GET solvers/remote" ->
                Reply.of(
                        "solver-definition-list",
                        Json.array()
                                .addAll(solvers.stream()
                                        .map(solver -> describe(solver, request))
                                        .toList()));
            case "GET solvers/remote/*" -> Reply.of("solver-definition", describe(solver(id), request));
            case "POST problems" -> Reply.of("problems", submit(request.json()));
            case "GET problems" -> Reply.of("problems", list(request));
            case "DELETE problems" -> Reply.of("problems", cancel(request.json()));
            case "GET problems/*" -> Reply.of("problem", problems.get(id).status(true));
            case "DELETE problems/*" -> Reply.of("problem", problems.cancel(id));
            case "GET problems/*/info" ->
                Reply.of("problem-data", problems.get(id).info());
            case "GET problems/*/answer" ->
                Reply.of("problem-answer", problems.get(id).answer());
            case "GET problems/*/messages" ->
                Reply.of("problem-message", problems.get(id).messages());
            case "POST bqm/multipart" -> Reply.plain(uploads.start(request.json()));
            case "PUT bqm/multipart/*/part/*" ->
                Reply.plain(uploads.put(id, part, request.body(), request.header("Content-MD5")));
            case "GET bqm/multipart/*/status" -> Reply.plain(uploads.status(id));
            case "POST bqm/multipart/*/combine" -> Reply.plain(uploads.combine(id, request.json()));
            default -> throw new Refusal(404, "there is no such endpoint");
        };
    }

    private Solver solver(String name) {
        return solvers.stream()
                .filter(solver ->
                        solver.definition().at("/identity/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "Solver does not exist or apitoken does not have access"));
    }

    private static JsonNode describe(Solver solver, Request request) {
        return request.query("filter")
                .map(filter -> FieldFilter.apply(solver.definition(), filter))
                .orElse(solver.definition());
    }

    private JsonNode submit(JsonNode body) {
        if (body.isObject()) {
            synchronized (this) {
                problems.checkRoom(1);
                return admit(body);
            }
        }
        if (!body.isArray() || body.size() > Limits.BATCH_PROBLEMS) {
            throw new Refusal(400, "send one problem, or a list of at most " + Limits.BATCH_PROBLEMS);
        }
        // A batch is taken or turned away whole, so that the client may safely send it again.
        synchronized (this) {
            problems.checkRoom(body.size());
            ArrayNode statuses = Json.array();
            body.forEach(problem -> statuses.add(orError(() -> admit(problem))));
            return statuses;
        }
    }

    private ObjectNode admit(JsonNode problem) {
        Solver solver = solver(problem.at("/solver/name").asText());
        JsonNode definition = solver.definition();
        JsonNode graph = problem.at("/solver/version/graph_id");
        if (graph.isTextual() && !graph.equals(definition.at("/identity/version/graph_id"))) {
            throw new Refusal(404, "the solver has another working graph than the problem names");
        }
        if (Json.items(definition.at("/properties/supported_problem_types")).noneMatch(problem.path("type")::equals)) {
            throw new Refusal(
                    400, "the solver takes problems of type " + definition.at("/properties/supported_problem_types"));
        }
        if (problem.hasNonNull("params") && !problem.path("params").isObject()) {
            throw new Refusal(400, "'params' must be an object");
        }
        problem.path("params").fieldNames().forEachRemaining(name -> {
            if (!definition.at("/properties/parameters").has(name)) {
                throw new Refusal(400, "'" + name + "' is not a parameter of this solver");
            }
        });
        if (problem.path("label").asText("").length() > Limits.LABEL_LENGTH) {
            throw new Refusal(400, "a label has at most " + Limits.LABEL_LENGTH + " characters");
        }
        return problems.add(solver, problem, solver.prepare(problem));
    }

    private JsonNode list(Request request) throws InterruptedException {
        ArrayNode statuses = Json.array();
        if (request.query("id").isPresent()) {
            List<String> ids = List.of(request.query("id").get().split(",", -1));
            problems.awaitAny(ids, Duration.ofSeconds(request.query("timeout", 1, 1, LONGEST_POLL_SECONDS)));
            ids.forEach(id -> statuses.add(problems.statusOrExpiry(id)));
            return statuses;
        }
        problems.newestFirst().stream()
                .map(problem -> problem.status(false))
                .filter(having(request, "label", "/label")
                        .and(having(request, "status", "/status"))
                        .and(having(request, "solver", "/solver/name")))
                .limit(request.query("max_results", Limits.STORED_PROBLEMS, 1, Limits.STORED_PROBLEMS))
                .forEach(statuses::add);
        return statuses;
    }

    private static Predicate<JsonNode> having(Request request, String parameter, String pointer) {
        return status -> request.query(parameter)
                .map(status.at(pointer).asText("")::equals)
                .orElse(true);
    }

    private JsonNode cancel(JsonNode ids) {
        if (!ids.isArray() || ids.size() > Limits.STORED_PROBLEMS) {
            throw new Refusal(400, "send a list of at most " + Limits.STORED_PROBLEMS + " problem ids");
        }
        ArrayNode statuses = Json.array();
        ids.forEach(id -> statuses.add(orError(() -> problems.cancel(id.asText()))));
        return statuses;
    }

    private static ObjectNode orError(Supplier<ObjectNode> action) {
        try {
            return action.get();
        } catch (Refusal refusal) {
            return refusal.body();
        } catch (InvalidInputException e) {
            return new Refusal(400, String.valueOf(e.getMessage())).body();
        }
    }
}
