package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.splitq.Result;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.internal.io.dimod.BqmFile;
import dev.splitq.internal.io.dimod.CqmFile;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.VarType;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of model that the hybrid solvers take, and how dimod writes each and its answer. */
enum HybridFormat {
    BQM("binary quadratic model") {
        @Override
        CqmFile read(InputStream in) {
            BqmFile file = BqmFile.read(in, "the upload");
            return new CqmFile(file.model(), file.labels(), List.of());
        }

        @Override
        void describe(ObjectNode properties) {
            ArrayNode curve = properties.putArray("minimum_time_limit");
            curve.addArray().add(0).add(LEAST_SECONDS);
            curve.addArray().add(SMALL).add(LEAST_SECONDS);
            curve.addArray().add(MAX_VARIABLES).add(leastSeconds(MAX_VARIABLES));
        }

        @Override
        void addSample(ObjectNode samples, CqmFile file, double[] values) {
            boolean spins = values.length > 0 && file.model().type(0) == VarType.SPIN;
            int[] row = Arrays.stream(values).mapToInt(value -> (int) value).toArray();
            samples.put("variable_type", spins ? "SPIN" : "BINARY")
                    .put("sample_type", "int8")
                    .set("sample_data", array(List.of(row), "int8", List.of(1, row.length)));
        }
    },
    CQM("constrained quadratic model") {
        @Override
        CqmFile read(InputStream in) {
            return CqmFile.read(in, "the upload");
        }

        @Override
        void describe(ObjectNode properties) {
            properties
                    .put("minimum_time_limit_s", LEAST_SECONDS)
                    .put("num_variables_multiplier", SECONDS_PER_VARIABLE)
                    .put("num_biases_multiplier", 0)
                    .put("num_constraints_multiplier", 0)
                    .put("maximum_number_of_constraints", MAX_VARIABLES)
                    .put("maximum_number_of_quadratic_variables", MAX_VARIABLES);
        }

        @Override
        void addSample(ObjectNode samples, CqmFile file, double[] values) {
            List<Boolean> kept = file.model().constraints().stream()
                    .map(row -> row.admits(row.activity(values)))
                    .toList();
            samples.put("variable_type", "INTEGER")
                    .put("sample_type", "float64")
                    .set("sample_data", array(List.of(values), "float64", List.of(1, values.length)));
            ObjectNode vectors = samples.withObjectProperty("vectors");
            vectors.set("is_satisfied", array(List.of(kept), "bool", List.of(1, kept.size())));
            vectors.set("is_feasible", array(List.of(file.model().isFeasible(values)), "bool", List.of(1)));
            samples.withObjectProperty("info").putRawValue("constraint_labels", list(file.constraintLabels()));
        }
    };

    static final int MAX_VARIABLES = 1_000_000;
    private static final double LEAST_SECONDS = 1;
    private static final double SECONDS_PER_VARIABLE = 50e-6;

    /** The least time limit is flat up to here, which {@code dwave ping} relies on. */
    private static final int SMALL = (int) Math.round(LEAST_SECONDS / SECONDS_PER_VARIABLE);

    private final String title;

    HybridFormat(String title) {
        this.title = title;
    }

    /** Returns the least time limit, which is also Ocean's default. */
    static double leastSeconds(int variables) {
        return Math.max(LEAST_SECONDS, SECONDS_PER_VARIABLE * variables);
    }

    String problemType() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Reads a complete upload. A model without constraints is the special case. */
    CqmFile read(Uploads uploads, String id) {
        // The reader would also unpack gzip, and so get round the limit on uploads.
        if (!uploads.startsWith(id, "DIMOD" + name())) {
            throw new InvalidInputException("the upload is not one of dimod's " + title + " files");
        }
        return read(uploads.open(id));
    }

    abstract CqmFile read(InputStream in);

    /** Adds the properties from which Ocean works out the limits. */
    abstract void describe(ObjectNode properties);

    abstract void addSample(ObjectNode samples, CqmFile file, double[] values);

    /** Returns a result as a serialised sample set. */
    ObjectNode answer(CqmFile file, Result result) {
        ObjectNode samples = Json.object()
                .put("type", "SampleSet")
                .put("num_variables", file.model().size())
                .put("num_rows", 1)
                .put("sample_packed", false)
                .putRawValue("variable_labels", list(file.labels()));
        samples.putObject("version").put("sampleset_schema", "3.2.0");
        ObjectNode vectors = samples.putObject("vectors");
        vectors.set("energy", array(List.of(result.objective()), "float64", List.of(1)));
        vectors.set("num_occurrences", array(List.of(1), "int64", List.of(1)));
        long micros = Math.round(1e6 * result.seconds());
        samples.putObject("info")
                .put("run_time", micros)
                .put("charge_time", micros)
                .put("qpu_access_time", 0);
        addSample(samples, file, result.solution());
        return Json.object().put("format", "bq").set("data", samples);
    }

    private static RawValue list(List<String> labelsAsJson) {
        return new RawValue("[" + String.join(",", labelsAsJson) + "]");
    }

    /** Returns a NumPy array as dimod serialises it. */
    private static ObjectNode array(List<?> data, String type, List<Integer> shape) {
        ObjectNode array =
                Json.object().put("type", "array").put("data_type", type).put("use_bytes", false);
        array.set("shape", Json.of(shape));
        return array.set("data", Json.of(data));
    }
}
