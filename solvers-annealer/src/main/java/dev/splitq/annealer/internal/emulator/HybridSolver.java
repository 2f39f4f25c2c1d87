package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.annealer.internal.sapi.Daemons;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.Range;
import dev.splitq.internal.io.dimod.BqmFile;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;

/** Stands in for Leap's hybrid BQM solver, and runs splitq's default method and backend, one problem at a time. */
final class HybridSolver implements Solver {
    private static final int MAX_VARIABLES = 1_000_000;
    private static final int MAX_BIASES = (int) (Limits.UPLOADED_BYTES / 24);
    private static final int MAX_HOURS = 24;

    /** The least time limit, which is also Ocean's default, rises in a line from no variables to the most. */
    private static final Range LEAST_SECONDS = new Range(1, 60);

    /** Ocean interpolates the least time limit for itself, and may round the other way. */
    private static final double ROUNDING = 1e-6;

    private final ObjectNode definition = describe();
    private final ExecutorService queue = Executors.newSingleThreadExecutor(Daemons.named("splitq-hybrid"));
    private final Uploads uploads;
    private final int threads;
    private final Random seeds;

    HybridSolver(Uploads uploads, int threads, long seed) {
        this.uploads = uploads;
        this.threads = threads;
        seeds = new Random(seed);
    }

    private static ObjectNode describe() {
        ObjectNode definition = Json.object()
                .put("status", "ONLINE")
                .put("avg_load", 0.0)
                .put("description", "splitq's own engine with classical backends; no quantum computer is used");
        definition.putObject("identity").put("name", "splitq_hybrid_bqm");
        ObjectNode properties = definition
                .putObject("properties")
                .put("category", "hybrid")
                .put("version", "1.0")
                .put("maximum_number_of_variables", MAX_VARIABLES)
                .put("maximum_number_of_biases", MAX_BIASES)
                .put("maximum_time_limit_hrs", MAX_HOURS)
                .put("quota_conversion_rate", 1);
        properties.putArray("supported_problem_types").add("bqm");
        ArrayNode curve = properties.putArray("minimum_time_limit");
        curve.addArray().add(0).add(LEAST_SECONDS.low());
        curve.addArray().add(MAX_VARIABLES).add(LEAST_SECONDS.high());
        properties.putObject("parameters").put("time_limit", "The longest run time, in seconds.");
        return definition;
    }

    @Override
    public JsonNode definition() {
        return definition;
    }

    @Override
    public Executor queue() {
        return queue;
    }

    /** The model is read again when its turn comes, so that a long queue holds none in memory. */
    @Override
    public Job prepare(JsonNode problem) {
        if (!problem.at("/data/format").asText().equals("ref")) {
            throw new InvalidInputException("the problem's format must be 'ref', with the id of an upload");
        }
        String upload = problem.at("/data/data").asText();
        int size = read(upload).model().size();
        if (size > MAX_VARIABLES) {
            throw new InvalidInputException(size + " variables are more than the limit of " + MAX_VARIABLES);
        }
        double least = LEAST_SECONDS.low() + (LEAST_SECONDS.high() - LEAST_SECONDS.low()) * size / MAX_VARIABLES;
        double seconds = new Parameters(problem.path("params"))
                .number("time_limit", least, new Range(least - ROUNDING, MAX_HOURS * 3600.0));
        long seed = seeds.nextLong();
        return abandoned -> solve(read(upload), Duration.ofMillis(Math.round(1000 * seconds)), seed, abandoned);
    }

    private BqmFile read(String upload) {
        // The reader would also unpack gzip, and so get round the limit on uploads.
        if (!uploads.startsWith(upload, "DIMODBQM")) {
            throw new InvalidInputException("the upload is not one of dimod's binary quadratic model files");
        }
        return BqmFile.read(uploads.open(upload), "the upload");
    }

    private ObjectNode solve(BqmFile file, Duration limit, long seed, BooleanSupplier abandoned) {
        Model model = file.model();
        Result result = Splitq.builder()
                .offline(true)
                .timeLimit(limit)
                .threads(threads)
                .seed(seed)
                .stopWhen(abandoned)
                .build()
                .solve(model);
        boolean spins = model.size() > 0 && model.type(0) == VarType.SPIN;
        ObjectNode samples = Json.object()
                .put("type", "SampleSet")
                .put("num_variables", model.size())
                .put("num_rows", 1)
                .put("variable_type", spins ? "SPIN" : "BINARY")
                .put("sample_type", "int8")
                .put("sample_packed", false)
                .putRawValue("variable_labels", new RawValue("[" + String.join(",", file.labels()) + "]"));
        samples.putObject("version").put("sampleset_schema", "3.2.0");
        int[] row =
                Arrays.stream(result.solution()).mapToInt(value -> (int) value).toArray();
        samples.set("sample_data", array(List.of(row), "int8", List.of(1, row.length)));
        ObjectNode vectors = samples.putObject("vectors");
        vectors.set("energy", array(List.of(result.objective()), "float64", List.of(1)));
        vectors.set("num_occurrences", array(List.of(1), "int64", List.of(1)));
        long micros = Math.round(1e6 * result.seconds());
        samples.putObject("info")
                .put("run_time", micros)
                .put("charge_time", micros)
                .put("qpu_access_time", 0);
        return Json.object().put("format", "bq").set("data", samples);
    }

    /** Returns a NumPy array as dimod serialises it. */
    private static ObjectNode array(List<?> data, String type, List<Integer> shape) {
        ObjectNode array =
                Json.object().put("type", "array").put("data_type", type).put("use_bytes", false);
        array.set("shape", Json.of(shape));
        return array.set("data", Json.of(data));
    }

    @Override
    public void close() {
        queue.shutdownNow();
    }
}
