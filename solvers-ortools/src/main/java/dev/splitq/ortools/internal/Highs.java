package dev.splitq.ortools.internal;

import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** HiGHS, on one thread. A unit of effort is one simplex iteration. */
final class Highs implements Solver {
    private final Consumer<String> warnings;
    private @Nullable HighsSearch kept;

    Highs(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    @Override
    public Samples solve(LinearProgram program, double[] start, Hints hints) {
        if (hints.resumes()) {
            return kept(program).advance(start, hints);
        }
        HighsSearch search = new HighsSearch(warnings, program);
        try {
            return search.advance(start, hints);
        } finally {
            search.stop();
        }
    }

    private synchronized HighsSearch kept(LinearProgram program) {
        if (kept == null) {
            kept = new HighsSearch(warnings, program);
        }
        return kept;
    }

    @Override
    public synchronized void close() {
        if (kept != null) {
            kept.stop();
        }
    }
}
