package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.InvalidInputException;

/** A quantum solver as its definition describes it: the working graph, the limits and the timing. Immutable. */
public final class Qpu {
    private final JsonNode identity;
    private final JsonNode parameters;
    private final WorkingGraph graph;
    private final Range fields;
    private final Range couplings;
    private final Range perQubit;
    private final Range perGroup;
    private final Range reads;
    private final Range annealingTimes;
    private final Range runDurations;
    private final Timing timing;

    /**
     * Reads a solver definition.
     *
     * @throws InvalidInputException if it is not that of a chip with a known lattice
     */
    public Qpu(JsonNode definition) {
        JsonNode properties = definition.path("properties");
        identity = definition.path("identity");
        parameters = properties.path("parameters");
        Topology topology = Topology.of(
                properties.at("/topology/type").asText(),
                Json.items(properties.at("/topology/shape"))
                        .map(JsonNode::asInt)
                        .toList());
        graph = new WorkingGraph(
                topology,
                ints(properties.path("qubits")),
                Json.items(properties.path("couplers")).map(Qpu::ints).toArray(int[][]::new));
        fields = Range.of(properties.path("h_range"), new Range(-2, 2));
        couplings =
                Range.of(properties.path("extended_j_range"), Range.of(properties.path("j_range"), new Range(-1, 1)));
        perQubit = Range.of(properties.path("per_qubit_coupling_range"), Range.UNLIMITED);
        perGroup = Range.of(properties.path("per_group_coupling_range"), Range.UNLIMITED);
        reads = Range.of(properties.path("num_reads_range"), new Range(1, 10_000));
        annealingTimes = Range.of(properties.path("annealing_time_range"), new Range(1, 2000));
        runDurations = Range.of(properties.path("problem_run_duration_range"), new Range(0, 1e6));
        timing = Timing.of(properties.path("problem_timing_data"));
    }

    private static int[] ints(JsonNode array) {
        int[] values = new int[array.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = array.path(k).asInt(-1);
        }
        return values;
    }

    public String name() {
        return identity.path("name").asText();
    }

    /** Returns the name and graph version, as a problem must quote them. */
    public JsonNode identity() {
        return identity;
    }

    public WorkingGraph graph() {
        return graph;
    }

    public boolean hasParameter(String name) {
        return parameters.has(name);
    }

    public Range reads() {
        return reads;
    }

    /** Returns the annealing times allowed, in microseconds. */
    public Range annealingTimes() {
        return annealingTimes;
    }

    /** Returns the longest that one problem may run, in microseconds. */
    public double maxRunDuration() {
        return runDurations.high();
    }

    public Timing timing() {
        return timing;
    }

    /** Returns the most reads that one problem may ask for. */
    public int maxReads(double annealingTime) {
        double affordable = (maxRunDuration() - timing.programming()) / timing.perRead(annealingTime);
        return (int) Math.max(1, Math.min(reads.high(), affordable));
    }

    /** Returns what the Ising biases at some qubits must be divided by to fill the chip's ranges; 0 if all are 0. */
    public double load(QubitProblem problem, int[] qubits) {
        double load = 0;
        double[] halves = new double[2];
        for (int qubit : qubits) {
            halves[0] = 0;
            halves[1] = 0;
            int[] couplers = graph.couplersAt(qubit);
            for (int k = 0; k < couplers.length; k++) {
                double coupling = problem.quadratic(couplers[k]);
                if (coupling != 0) {
                    load = Math.max(load, couplings.load(coupling));
                    halves[graph.topology().half(qubit, graph.neighbours(qubit)[k])] += coupling;
                }
            }
            load = Math.max(load, Math.max(fields.load(problem.linear(qubit)), perQubit.load(halves[0] + halves[1])));
            load = Math.max(load, Math.max(perGroup.load(halves[0]), perGroup.load(halves[1])));
        }
        return load;
    }
}
