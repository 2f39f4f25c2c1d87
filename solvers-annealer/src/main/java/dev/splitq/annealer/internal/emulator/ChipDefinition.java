package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.Range;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.util.Arrays;
import java.util.List;

/** Describes an emulated chip, with limits and timings like those that D-Wave publishes for its own. */
final class ChipDefinition {
    static final double ANNEALING_TIME = 20;
    static final double PROGRAMMING_TIME = 14_000;
    static final double PROGRAMMING_THERMALIZATION = 1000;
    static final Range THERMALIZATIONS = new Range(0, 10_000);

    private static final double READOUT_TIME = 150;
    private static final double DELAY_TIME = 20;

    private ChipDefinition() {}

    static ObjectNode of(WorkingGraph graph) {
        Topology lattice = graph.topology();
        String name = "splitq_" + lattice.family() + lattice.shape().get(0);
        long fingerprint = (long) Arrays.hashCode(graph.qubits()) << 8 ^ Arrays.deepHashCode(graph.couplers());
        ObjectNode definition = Json.object()
                .put("status", "ONLINE")
                .put("avg_load", 0.0)
                .put(
                        "description",
                        "splitq's emulated annealer: classical simulated annealing, not a quantum computer");
        definition
                .putObject("identity")
                .put("name", name)
                .putObject("version")
                .put("graph_id", String.format("%010x", fingerprint & 0xFF_FFFF_FFFFL));
        ObjectNode properties = definition
                .putObject("properties")
                .put("category", "qpu")
                .put("chip_id", name)
                .put("num_qubits", graph.indexSpace())
                .put("quota_conversion_rate", 1);
        properties.set("supported_problem_types", Json.of(List.of("ising", "qubo")));
        properties.putObject("topology").put("type", lattice.family()).set("shape", Json.of(lattice.shape()));
        Arrays.stream(graph.qubits()).forEach(properties.putArray("qubits")::add);
        ArrayNode couplers = properties.putArray("couplers");
        for (int[] ends : graph.couplers()) {
            couplers.addArray().add(ends[0]).add(ends[1]);
        }
        addLimits(properties, lattice.family());
        addTiming(properties);
        addParameters(properties.putObject("parameters"));
        return definition;
    }

    private static void addLimits(ObjectNode properties, String family) {
        double field = family.equals("chimera") ? 2 : 4;
        properties.putArray("h_range").add(-field).add(field);
        properties.putArray("j_range").add(-1.0).add(1.0);
        properties.putArray("extended_j_range").add(-2.0).add(1.0);
        switch (family) {
            case "zephyr" ->
                properties.putArray("per_group_coupling_range").add(-13.0).add(10.0);
            case "pegasus" ->
                properties.putArray("per_qubit_coupling_range").add(-18.0).add(15.0);
            default -> properties.putArray("per_qubit_coupling_range").add(-9.0).add(6.0);
        }
        properties.putArray("num_reads_range").add(1).add(10_000);
        properties.putArray("annealing_time_range").add(0.5).add(2000.0);
        properties.putArray("problem_run_duration_range").add(0.0).add(1e6);
        for (String stage : List.of("programming", "readout")) {
            properties
                    .putArray(stage + "_thermalization_range")
                    .add(THERMALIZATIONS.low())
                    .add(THERMALIZATIONS.high());
        }
    }

    private static void addTiming(ObjectNode properties) {
        ObjectNode defaults = Json.object()
                .put("default_annealing_time", ANNEALING_TIME)
                .put("default_programming_thermalization", PROGRAMMING_THERMALIZATION)
                .put("default_readout_thermalization", 0.0);
        properties.setAll(defaults);
        ObjectNode timing = properties
                .putObject("problem_timing_data")
                .put("version", "1.0.0")
                .put("typical_programming_time", PROGRAMMING_TIME)
                .put("qpu_delay_time_per_sample", DELAY_TIME)
                .put("readout_time_model", "pwl_linear")
                .put("decorrelation_max_nominal_anneal_time", 2000.0);
        timing.setAll(defaults);
        timing.putArray("readout_time_model_parameters").add(1).add(READOUT_TIME);
        timing.putArray("decorrelation_time_range").add(0.0).add(0.0);
        for (String reverse :
                List.of("with_reinit_prog", "without_reinit_prog", "with_reinit_delay", "without_reinit_delay")) {
            timing.put("reverse_annealing_" + reverse + "_time_delta", 0.0);
        }
    }

    private static void addParameters(ObjectNode parameters) {
        parameters
                .put("num_reads", "Number of states to read, a positive integer.")
                .put("annealing_time", "Microseconds for each anneal; the number of sweeps is in proportion.")
                .put("answer_mode", "histogram merges equal reads and sorts them by energy; raw does not.")
                .put("max_answers", "The most answers to return.")
                .put("auto_scale", "Whether to scale the biases to the chip's ranges.")
                .put("programming_thermalization", "Microseconds to wait after programming. It only adds to the time.")
                .put("readout_thermalization", "Microseconds to wait after each read. It only adds to the time.")
                .put("reduce_intersample_correlation", "No effect: the reads are independent.")
                .put("flux_drift_compensation", "No effect: there is no drift.")
                .put("x_seed", "Makes the reads repeatable. Real chips have no such parameter.");
    }
}
