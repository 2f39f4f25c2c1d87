package dev.splitq.cli.internal.flags;

import dev.splitq.Splitq;
import dev.splitq.cli.internal.terminal.Terminal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for a command that solves: {@link SplitFlags}, the stop rules and the rest of a run's settings. */
public final class SolverFlags {
    @Mixin
    SplitFlags split = new SplitFlags();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop after this time, such as 500ms, 10s or 2m.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Stop after N rounds. Without a time limit, the seed then fixes the result.")
    @Nullable
    Long rounds;

    @Option(names = "--max-calls", paramLabel = "N", description = "Stop after N subproblems.")
    @Nullable
    Long maxCalls;

    @Option(names = "--target", paramLabel = "VALUE", description = "Stop at a feasible objective this good.")
    @Nullable
    Double target;

    @Option(
            names = "--gap",
            paramLabel = "X",
            description = "Stop once the objective is within this share of a bound, such as 0.01 for 1%%.")
    @Nullable
    Double gap;

    @Option(names = "--relaxed-start", description = "Begin from the rounded continuous relaxation too.")
    boolean relaxedStart;

    @Mixin
    CallFlags calls = new CallFlags();

    /** Returns a builder with these flags, whose warnings go to the terminal. */
    public Splitq.Builder builder(Terminal terminal) {
        Splitq.Builder builder = calls.applyTo(split.builder(terminal));
        if (timeLimit != null) {
            builder.timeLimit(timeLimit);
        }
        if (rounds != null) {
            builder.rounds(rounds);
        }
        if (maxCalls != null) {
            builder.maxCalls(maxCalls);
        }
        if (target != null) {
            builder.target(target);
        }
        if (gap != null) {
            builder.gap(gap);
        }
        return builder.relaxedStart(relaxedStart);
    }
}
