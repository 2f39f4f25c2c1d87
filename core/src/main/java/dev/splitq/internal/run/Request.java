package dev.splitq.internal.run;

import java.util.Map;

/**
 * What the user asks of the solutions, beyond the model.
 *
 * @param solutions how many distinct ones to keep
 * @param fixed the values to hold, by name
 * @param partialStart some values to start from, by name
 */
public record Request(int solutions, Map<String, Double> fixed, Map<String, Double> partialStart) {
    public static final Request BEST_ONLY = new Request(1, Map.of(), Map.of());
}
