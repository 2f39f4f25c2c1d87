package dev.splitq.cli.internal;

import dev.splitq.Splitq;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for a command that solves: {@link SplitFlags}, the stop rules and the rest of a run's settings. */
final class SolverFlags {
    @Mixin
    SplitFlags split = new SplitFlags();

    @Option(names = "--no-recombination", description = "Improve solutions by fresh blocks alone.")
    boolean noRecombination;

    @Option(
            names = "--fallback",
            paramLabel = "NAME|none",
            description = "Who takes over a failed call (default: auto). With none, a failure ends the run.")
    String fallback = "auto";

    @Option(names = "--threads", paramLabel = "N", description = "Computing threads (default: one for each core).")
    @Nullable
    Integer threads;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Stop after this time, such as 500ms, 10s or 2m.")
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

    @Option(names = "--block-time-limit", paramLabel = "TIME", description = "Limit each call to a backend.")
    @Nullable
    Duration blockTimeLimit;

    /** Returns a builder with these flags, whose warnings go to the terminal. */
    Splitq.Builder builder(Terminal terminal) {
        Splitq.Builder builder =
                split.builder(terminal).recombination(!noRecombination).fallback(fallback);
        if (threads != null) {
            builder.threads(threads);
        }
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
        if (blockTimeLimit != null) {
            builder.blockTimeLimit(blockTimeLimit);
        }
        return builder;
    }
}
