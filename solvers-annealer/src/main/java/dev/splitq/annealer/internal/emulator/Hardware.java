package dev.splitq.annealer.internal.emulator;

import dev.splitq.annealer.internal.topology.WorkingGraph;
import java.time.Duration;
import java.util.Optional;

/**
 * The chip to emulate.
 *
 * @param noise the standard deviation of the error on each programmed bias, where the greatest coupling is 1
 * @param problemsPerGraph after how many problems the working graph changes, or 0 for never
 * @param quota the QPU time after which problems are refused
 */
public record Hardware(WorkingGraph graph, double noise, int problemsPerGraph, Optional<Duration> quota) {}
