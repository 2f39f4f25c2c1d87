package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.Splitq;
import dev.splitq.annealer.internal.sapi.Daemons;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.Range;
import dev.splitq.internal.io.dimod.CqmFile;
import dev.splitq.model.InvalidInputException;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands in for one of Leap's hybrid solvers, and runs splitq's default method and backend, one problem at a time. */
final class HybridSolver implements Solver {
    private static final int MAX_BIASES = (int) (Limits.UPLOADED_BYTES / 24);
    private static final int MAX_HOURS = 24;

    /** Ocean interpolates the least time limit for itself, and may round the other way. */
    private static final double ROUNDING = 1e-6;

    private final ObjectNode definition;
    private final HybridFormat format;
    private final ExecutorService queue = Executors.newSingleThreadExecutor(Daemons.named("splitq-hybrid"));
    private final Uploads uploads;
    private final int threads;
    private final Random seeds;

    HybridSolver(HybridFormat format, Uploads uploads, int threads, long seed) {
        this.format = format;
        definition = describe(format);
        this.uploads = uploads;
        this.threads = threads;
        seeds = new Random(seed);
    }

    private static ObjectNode describe(HybridFormat format) {
        ObjectNode definition = Json.object()
                .put("status", "ONLINE")
                .put("avg_load", 0.0)
                .put("description", "splitq's own engine with classical backends; no quantum computer is used");
        definition.putObject("identity").put("name", "splitq_hybrid_" + format.problemType());
        ObjectNode properties = definition
                .putObject("properties")
                .put("category", "hybrid")
                .put("version", "1.0")
                .put("maximum_number_of_variables", HybridFormat.MAX_VARIABLES)
                .put("maximum_number_of_biases", MAX_BIASES)
                .put("maximum_time_limit_hrs", MAX_HOURS)
                .put("quota_conversion_rate", 1);
        properties.putArray("supported_problem_types").add(format.problemType());
        format.describe(properties);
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
        int size = format.read(uploads, upload).model().size();
        if (size > HybridFormat.MAX_VARIABLES) {
            throw new InvalidInputException(
                    size + " variables are more than the limit of " + HybridFormat.MAX_VARIABLES);
        }
        double least = HybridFormat.leastSeconds(size);
        double seconds = new Parameters(problem.path("params"))
                .number("time_limit", least, new Range(least - ROUNDING, MAX_HOURS * 3600.0));
        long seed = seeds.nextLong();
        return abandoned -> {
            CqmFile file = format.read(uploads, upload);
            Splitq solver = Splitq.builder()
                    .offline(true)
                    .timeLimit(Duration.ofMillis(Math.round(1000 * seconds)))
                    .threads(threads)
                    .seed(seed)
                    .stopWhen(abandoned)
                    .build();
            return format.answer(file, solver.solve(file.model()));
        };
    }

    @Override
    public void close() {
        queue.shutdownNow();
    }
}
