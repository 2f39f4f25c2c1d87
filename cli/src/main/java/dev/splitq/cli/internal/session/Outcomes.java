package dev.splitq.cli.internal.session;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.splitq.Comparison;
import dev.splitq.Progress;
import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.cli.internal.terminal.ComparisonJson;
import dev.splitq.cli.internal.terminal.ComparisonTable;
import dev.splitq.cli.internal.terminal.JsonOutput;
import dev.splitq.internal.io.ResultJson;
import dev.splitq.model.Model;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Writes what a run found, in the fields of the command line's JSON. Solutions travel as binary. */
final class Outcomes {
    private Outcomes() {}

    /** Writes all of a result but its values. Only a model from a file has names that Python does not know. */
    static void result(Result result, boolean withNames, JsonGenerator json) throws IOException {
        json.writeFieldName("result");
        ResultJson.writeSummary(result, json);
        json.writeArrayFieldStart("objectives");
        for (Solution solution : result.solutions()) {
            json.writeNumber(solution.objective());
        }
        json.writeEndArray();
        if (withNames) {
            json.writeArrayFieldStart("names");
            for (int i = 0; i < result.model().size(); i++) {
                json.writeString(result.model().name(i));
            }
            json.writeEndArray();
        }
    }

    /** Returns the solutions as rows of little-endian doubles. With no feasible one, the row is the least violated. */
    static byte[] values(Result result) {
        List<double[]> rows = result.solutions().isEmpty()
                ? List.of(result.solution())
                : result.solutions().stream().map(Solution::values).toList();
        long cells = (long) rows.size() * result.model().size();
        ByteBuffer bytes =
                ByteBuffer.allocate(Math.toIntExact(cells * Double.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        rows.forEach(bytes.asDoubleBuffer()::put);
        return bytes.array();
    }

    static void comparison(Comparison comparison, Model model, JsonGenerator json) throws IOException {
        ComparisonJson.write(comparison, model, json);
        json.writeStringField("key", ComparisonTable.key(comparison));
        json.writeArrayFieldStart("table");
        row(ComparisonTable.HEADINGS, json);
        for (Comparison.Entry entry : comparison.entries()) {
            row(ComparisonTable.cells(entry), json);
        }
        json.writeEndArray();
    }

    static void progress(Progress progress, JsonGenerator json) throws IOException {
        json.writeNumberField("seconds", progress.seconds());
        JsonOutput.number(json, "objective", progress.objective());
        json.writeBooleanField("feasible", progress.feasible());
        json.writeNumberField("rounds", progress.rounds());
        json.writeNumberField("calls", progress.calls());
        JsonOutput.number(json, "bound", progress.bound().orElse(Double.NaN));
        JsonOutput.number(json, "gap", progress.gap().orElse(Double.NaN));
    }

    private static void row(List<String> cells, JsonGenerator json) throws IOException {
        json.writeArray(cells.toArray(String[]::new), 0, cells.size());
    }
}
