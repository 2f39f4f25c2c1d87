package dev.splitq.cli.internal.terminal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.splitq.Comparison;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import java.io.IOException;

/** Writes the fields of {@code splitq compare --json}. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static void write(Comparison comparison, Model model, JsonGenerator json) throws IOException {
        json.writeStringField("sense", model.sense() == Sense.MAXIMIZE ? "max" : "min");
        json.writeNumberField("seeds", comparison.seeds());
        json.writeNumberField("calls", comparison.calls());
        json.writeNumberField("confidence", comparison.confidence());
        json.writeArrayFieldStart("entries");
        for (Comparison.Entry entry : comparison.entries()) {
            write(entry, json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("warnings");
        for (String warning : comparison.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
    }

    private static void write(Comparison.Entry entry, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("backend", entry.backend());
        json.writeNumberField("qubits", entry.qubits());
        json.writeNumberField("shots", entry.shots());
        JsonOutput.number(json, "answeredShare", entry.answeredShare());
        JsonOutput.number(json, "median", entry.median());
        json.writeStringField("verdict", Text.word(entry.verdict()));
        if (entry.control().isPresent()) {
            json.writeNumberField("controlShots", entry.control().get().shots());
        }
        if (entry.gain().isPresent()) {
            Comparison.Gain gain = entry.gain().get();
            json.writeObjectFieldStart("gain");
            JsonOutput.number(json, "mean", gain.mean());
            JsonOutput.number(json, "lower", gain.lower());
            JsonOutput.number(json, "upper", gain.upper());
            json.writeNumberField("pairs", gain.pairs());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("runs");
        for (Comparison.Trial trial : entry.trials()) {
            write(trial, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Comparison.Trial trial, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("seed", trial.seed());
        JsonOutput.number(json, "objective", trial.objective());
        json.writeBooleanField("feasible", trial.feasible());
        json.writeBooleanField("complete", trial.complete());
        json.writeStringField("stopReason", Text.word(trial.stopReason()));
        json.writeNumberField("calls", trial.calls());
        json.writeNumberField("answered", trial.answered());
        json.writeNumberField("unanswered", trial.unanswered());
        JsonOutput.number(json, "seconds", trial.seconds());
        JsonOutput.number(json, "qpuSeconds", trial.qpuSeconds());
        json.writeEndObject();
    }
}
