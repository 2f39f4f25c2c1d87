package dev.splitq.internal.compare;

import java.util.List;
import java.util.function.Consumer;

/**
 * What the user chose for a comparison, beyond the settings of a run.
 *
 * @param budgets ascending, or empty to leave the budget to the backends
 */
public record Terms(List<String> backends, List<Integer> budgets, int seeds, Consumer<String> onRun) {}
