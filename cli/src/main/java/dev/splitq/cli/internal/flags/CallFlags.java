package dev.splitq.cli.internal.flags;

import dev.splitq.Splitq;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for how calls to backends are made, apart from when a run stops. */
public final class CallFlags {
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

    @Option(names = "--block-time-limit", paramLabel = "TIME", description = "Limit each call to a backend.")
    @Nullable
    Duration blockTimeLimit;

    public Splitq.Builder applyTo(Splitq.Builder builder) {
        builder.recombination(!noRecombination).fallback(fallback);
        if (threads != null) {
            builder.threads(threads);
        }
        if (blockTimeLimit != null) {
            builder.blockTimeLimit(blockTimeLimit);
        }
        return builder;
    }
}
