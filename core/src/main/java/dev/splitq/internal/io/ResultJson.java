package dev.splitq.internal.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.splitq.BackendReport;
import dev.splitq.Finding;
import dev.splitq.Progress;
import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes a result as JSON. Fields may be added within a schema version, but never changed. */
public final class ResultJson {
    private static final int SCHEMA = 1;
    private static final int VIOLATIONS_LISTED = 10;

    private final JsonGenerator json;

    private ResultJson(JsonGenerator json) {
        this.json = json;
    }

    /** Writes and flushes, and leaves the stream open. The solutions are listed if there are several. */
    public static void write(Result result, OutputStream out) throws IOException {
        write(result, result.solutions().size() > 1, out);
    }

    /** With {@code listed}, writes the field {@code solutions} however few there are. */
    public static void write(Result result, boolean listed, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            new ResultJson(json).result(result, listed);
            json.writeRaw('\n');
        }
        out.flush();
    }

    /** Writes one object with every field but {@code solution} and {@code solutions}. */
    public static void writeSummary(Result result, JsonGenerator json) throws IOException {
        json.writeStartObject();
        new ResultJson(json).summary(result);
        json.writeEndObject();
    }

    /** Returns a constant's name in lower case with hyphens. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Writes the field {@code structure}, which a plan has too. */
    public static void structure(List<Finding> findings, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("structure");
        for (Finding finding : findings) {
            json.writeStartObject();
            json.writeStringField("kind", finding.kind());
            json.writeNumberField("count", finding.count());
            json.writeStringField("description", finding.description());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Returns the hard constraints that a solution breaks, the most violated first. */
    private static List<Constraint> violated(Model model, double[] values) {
        record Violation(Constraint row, double amount) {}
        List<Violation> violations = new ArrayList<>();
        for (Constraint row : model.constraints()) {
            double activity = row.activity(values);
            if (row.isHard() && !row.admits(activity)) {
                violations.add(new Violation(row, row.violation(activity)));
            }
        }
        violations.sort(Comparator.comparingDouble(Violation::amount).reversed());
        return violations.stream().map(Violation::row).toList();
    }

    private void result(Result result, boolean listed) throws IOException {
        json.writeStartObject();
        summary(result);
        solution(result.model(), result.solution());
        if (listed) {
            solutions(result);
        }
        json.writeEndObject();
    }

    private void summary(Result result) throws IOException {
        Model model = result.model();
        json.writeNumberField("schema", SCHEMA);
        json.writeStringField("status", id(result.status()));
        json.writeStringField("stopReason", id(result.stopReason()));
        json.writeStringField("sense", model.sense() == Sense.MAXIMIZE ? "max" : "min");
        number("objective", result.objective());
        if (result.bound().isPresent()) {
            number("bound", result.bound().getAsDouble());
        }
        if (result.gap().isPresent()) {
            number("gap", result.gap().getAsDouble());
        }
        json.writeNumberField("seed", result.seed());
        number("seconds", result.seconds());
        json.writeNumberField("rounds", result.rounds());
        json.writeNumberField("budget", result.budget());
        json.writeObjectFieldStart("presolve");
        json.writeNumberField("removed", result.presolveRemoved());
        json.writeEndObject();
        structure(result.structure(), json);
        subproblems(result);
        json.writeArrayFieldStart("backends");
        for (BackendReport backend : result.backends()) {
            backend(backend);
        }
        json.writeEndArray();
        number("startObjective", result.startObjective());
        numbers("credit", result.credit());
        history(result);
        messages(result);
        if (!result.status().isFeasible()) {
            violations(model, model.complete(result.solution()));
        }
    }

    private void history(Result result) throws IOException {
        json.writeArrayFieldStart("history");
        for (Progress step : result.history()) {
            json.writeStartObject();
            number("seconds", step.seconds());
            number("objective", step.objective());
            json.writeBooleanField("feasible", step.feasible());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void solutions(Result result) throws IOException {
        json.writeArrayFieldStart("solutions");
        for (Solution solution : result.solutions()) {
            json.writeStartObject();
            number("objective", solution.objective());
            solution(result.model(), solution.values());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void solution(Model model, double[] values) throws IOException {
        json.writeObjectFieldStart("solution");
        for (int i = 0; i < model.ownSize(); i++) {
            number(model.name(i), values[i]);
        }
        json.writeEndObject();
    }

    private void subproblems(Result result) throws IOException {
        json.writeObjectFieldStart("subproblems");
        json.writeNumberField("count", result.subproblemCount());
        json.writeNumberField("largest", result.largestSubproblem());
        json.writeObjectFieldStart("sizes");
        for (Map.Entry<Integer, Long> size : result.subproblemSizes().entrySet()) {
            json.writeNumberField(size.getKey().toString(), size.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void backend(BackendReport backend) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", backend.name());
        json.writeNumberField("calls", backend.calls());
        json.writeNumberField("failures", backend.failures());
        json.writeNumberField("improvements", backend.improvements());
        json.writeNumberField("ties", backend.ties());
        json.writeNumberField("shortfalls", backend.shortfalls());
        json.writeNumberField("fallbackCalls", backend.fallbackCalls());
        number("seconds", backend.seconds());
        numbers("metrics", backend.metrics());
        json.writeEndObject();
    }

    private void messages(Result result) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (String warning : result.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        if (result.failure().isPresent()) {
            json.writeStringField("failure", result.failure().get());
        }
    }

    private void violations(Model model, double[] values) throws IOException {
        List<Constraint> violated = violated(model, values);
        json.writeNumberField("violatedConstraints", violated.size());
        json.writeArrayFieldStart("violations");
        for (Constraint row : violated.subList(0, Math.min(VIOLATIONS_LISTED, violated.size()))) {
            json.writeStartObject();
            json.writeStringField("name", row.name());
            number("amount", row.violation(row.activity(values)));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void numbers(String field, Map<String, Double> numbers) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, Double> entry : new TreeMap<>(numbers).entrySet()) {
            number(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }

    private void number(String field, double value) throws IOException {
        json.writeFieldName(field);
        if (Double.isFinite(value)) {
            json.writeNumber(Numbers.format(value));
        } else {
            json.writeNull();
        }
    }
}
