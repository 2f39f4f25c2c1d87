package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * The most that a chip takes for each part of a problem, in microseconds.
 *
 * @param programming once for each problem, with its thermalisation
 * @param readout for each read, when the whole chip is in use
 * @param delay between reads
 */
public record Timing(double programming, double readout, double delay) {
    /** Reads {@code problem_timing_data}. Where it is silent, the figures are above those of current chips. */
    static Timing of(JsonNode data) {
        JsonNode curve = data.path("readout_time_model_parameters");
        double slowest = Json.items(curve)
                .skip(curve.size() / 2)
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElse(Double.NaN);
        double readout = switch (data.path("readout_time_model").asText()) {
            case "pwl_log_log" -> Math.pow(10, slowest);
            case "pwl_linear" -> slowest;
            default -> Double.NaN;
        };
        return new Timing(
                data.path("typical_programming_time").asDouble(40_000)
                        + data.path("default_programming_thermalization").asDouble(1000),
                Double.isNaN(readout) ? 400 : readout,
                data.path("qpu_delay_time_per_sample").asDouble(100)
                        + data.path("default_readout_thermalization").asDouble(0));
    }

    public double perRead(double annealingTime) {
        return annealingTime + readout + delay;
    }

    /** Returns the QPU access time of one problem. */
    public double access(int reads, double annealingTime) {
        return programming + reads * perRead(annealingTime);
    }
}
