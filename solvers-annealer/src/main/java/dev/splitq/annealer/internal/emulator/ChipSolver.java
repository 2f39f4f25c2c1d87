package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Daemons;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.QubitProblem;
import dev.splitq.annealer.internal.sapi.Range;
import dev.splitq.annealer.internal.sapi.Reads;
import dev.splitq.annealer.internal.sapi.Reads.Row;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** The emulated chip. It checks a problem as a real one would, and anneals its physical qubits, knowing of no chains. */
final class ChipSolver implements Solver {
    private static final double SWEEPS_PER_MICROSECOND = 10;

    /** Clients scale to the very edge of a range, and may round past it. */
    private static final double RANGE_TOLERANCE = 1e-9;

    /** The chance that a qubit of the first working graph is in a later one. */
    private static final double RECALIBRATED_YIELD = 0.995;

    private final Hardware hardware;
    private final DoubleSupplier billedSeconds;
    private final Annealing annealing;
    private final ExecutorService queue;
    private final Random seeds;
    private volatile Calibration current;
    private int problemsOnGraph;

    private record Calibration(ObjectNode definition, Qpu qpu) {
        static Calibration of(WorkingGraph graph) {
            ObjectNode definition = ChipDefinition.of(graph);
            return new Calibration(definition, new Qpu(definition));
        }
    }

    /** A problem's parameters. Times are in microseconds. */
    private record Settings(
            int reads,
            int maxAnswers,
            boolean raw,
            boolean autoScale,
            double annealingTime,
            double programmingWait,
            double readoutWait,
            int seed) {}

    ChipSolver(Hardware hardware, DoubleSupplier billedSeconds, int threads, long seed) {
        this.hardware = hardware;
        this.billedSeconds = billedSeconds;
        current = Calibration.of(hardware.graph());
        annealing = new Annealing(threads);
        queue = Executors.newFixedThreadPool(threads, Daemons.named("splitq-chip"));
        seeds = new Random(seed);
    }

    @Override
    public JsonNode definition() {
        return current.definition();
    }

    @Override
    public Executor queue() {
        return queue;
    }

    @Override
    public synchronized Job prepare(JsonNode problem) {
        if (hardware.quota()
                .filter(quota -> billedSeconds.getAsDouble() >= quota.toNanos() / 1e9)
                .isPresent()) {
            throw new Refusal(403, "the project's quota of solver access time is used up");
        }
        Qpu qpu = current.qpu();
        QubitProblem biases = QubitProblem.decode(qpu.graph(), problem.path("data"));
        Settings settings = settings(qpu, new Parameters(problem.path("params")));
        boolean binary = problem.path("type").asText().equals("qubo");
        if (++problemsOnGraph == hardware.problemsPerGraph()) {
            problemsOnGraph = 0;
            current = Calibration.of(hardware.graph().withYield(RECALIBRATED_YIELD, seeds.nextLong()));
        }
        return abandoned -> solve(qpu, biases, binary, settings, abandoned);
    }

    private Settings settings(Qpu qpu, Parameters given) {
        String mode = given.values().path("answer_mode").asText("histogram");
        if (!List.of("histogram", "raw").contains(mode)) {
            throw new InvalidInputException("'answer_mode' must be histogram or raw");
        }
        int reads = given.whole("num_reads", 1, qpu.reads());
        Range waits = ChipDefinition.THERMALIZATIONS;
        Settings settings = new Settings(
                reads,
                given.whole("max_answers", reads, new Range(1, Integer.MAX_VALUE)),
                mode.equals("raw"),
                given.flag("auto_scale", true),
                given.number("annealing_time", ChipDefinition.ANNEALING_TIME, qpu.annealingTimes()),
                given.number("programming_thermalization", ChipDefinition.PROGRAMMING_THERMALIZATION, waits),
                given.number("readout_thermalization", 0, waits),
                given.whole("x_seed", seeds.nextInt(Integer.MAX_VALUE), new Range(0, Integer.MAX_VALUE)));
        double duration = settings.programmingWait
                + reads * (settings.annealingTime + qpu.timing().readout() + settings.readoutWait);
        if (duration > qpu.maxRunDuration()) {
            throw new InvalidInputException("the problem would run for " + Math.round(duration)
                    + " microseconds, and the limit is " + Math.round(qpu.maxRunDuration()));
        }
        return settings;
    }

    private ObjectNode solve(
            Qpu qpu, QubitProblem biases, boolean binary, Settings settings, BooleanSupplier abandoned) {
        int[] qubits = biases.activeQubits();
        Ising ising = toIsing(biases, qubits, binary);
        double load = qpu.load(biases, qubits);
        if (!settings.autoScale && load > 1 + RANGE_TOLERANCE) {
            throw new InvalidInputException("a bias, or the sum of a qubit's couplings, is " + (float) load
                    + " times what the chip's ranges allow, and auto_scale is off");
        }
        long sweeps = Math.round(settings.annealingTime * SWEEPS_PER_MICROSECOND);
        double error = hardware.noise() * (settings.autoScale && load > 0 ? load : 1);
        Ising programmed = error > 0 ? Noise.add(ising, error, settings.seed) : ising;
        List<Row> rows = annealing.read(programmed, settings.reads, sweeps, settings.seed, abandoned).stream()
                .map(spins -> new Row(spins, ising.energy(spins), 1))
                .toList();
        List<Row> answers = settings.raw ? rows : histogram(rows);
        ObjectNode answer = new Reads(qubits, answers.subList(0, Math.min(answers.size(), settings.maxAnswers)))
                .encode(qpu.graph().indexSpace());
        addTiming(qpu, answer.putObject("timing"), settings);
        return answer;
    }

    /** Returns the model of the active qubits. A QUBO's biases are turned into the Ising ones that a chip would hold. */
    private static Ising toIsing(QubitProblem biases, int[] qubits, boolean binary) {
        int[] columns = new int[biases.graph().indexSpace()];
        double[] fields = new double[qubits.length];
        double offset = 0;
        for (int k = 0; k < qubits.length; k++) {
            columns[qubits[k]] = k;
            fields[k] = biases.linear(qubits[k]) / (binary ? 2 : 1);
            offset += binary ? fields[k] : 0;
        }
        Couplings.Builder couplings = Couplings.builder();
        for (int coupler : biases.activeCouplers()) {
            int[] ends = biases.graph().couplers()[coupler];
            double weight = biases.quadratic(coupler) / (binary ? 4 : 1);
            if (weight != 0) {
                couplings.add(columns[ends[0]], columns[ends[1]], weight);
            }
            if (binary) {
                biases.setQuadratic(coupler, weight);
                fields[columns[ends[0]]] += weight;
                fields[columns[ends[1]]] += weight;
                offset += weight;
            }
        }
        for (int k = 0; k < qubits.length; k++) {
            biases.setLinear(qubits[k], fields[k]);
        }
        return new Ising(fields, couplings.build(qubits.length), offset);
    }

    private static List<Row> histogram(List<Row> rows) {
        Map<ByteBuffer, Row> merged = new LinkedHashMap<>();
        for (Row row : rows) {
            merged.merge(
                    ByteBuffer.wrap(row.spins()),
                    row,
                    (seen, again) -> new Row(seen.spins(), seen.energy(), seen.occurrences() + 1));
        }
        return merged.values().stream()
                .sorted(Comparator.comparingDouble(Row::energy))
                .toList();
    }

    /** The times are what a chip would bill, not what the emulator took. */
    private static void addTiming(Qpu qpu, ObjectNode timing, Settings settings) {
        double programming = ChipDefinition.PROGRAMMING_TIME + settings.programmingWait;
        double sampling = settings.reads * (qpu.timing().perRead(settings.annealingTime) + settings.readoutWait);
        timing.put("qpu_access_time", programming + sampling)
                .put("qpu_programming_time", programming)
                .put("qpu_sampling_time", sampling)
                .put("qpu_anneal_time_per_sample", settings.annealingTime)
                .put("qpu_readout_time_per_sample", qpu.timing().readout())
                .put("qpu_delay_time_per_sample", qpu.timing().delay() + settings.readoutWait)
                .put("qpu_access_overhead_time", 0.0)
                .put("total_post_processing_time", 0.0)
                .put("post_processing_overhead_time", 0.0);
    }

    @Override
    public void close() {
        queue.shutdownNow();
        annealing.close();
    }
}
