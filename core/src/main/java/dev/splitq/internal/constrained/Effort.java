package dev.splitq.internal.constrained;

import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.run.Run;

/**
 * The sweeps asked of a backend in each generation. They start low, so that a first answer comes quickly, and double up to
 * a share of the time limit. With no time limit the ceiling is a count of work, so that the clock changes no result.
 */
final class Effort {
    private static final double FIRST_WORK = 1e6;
    private static final double UNTIMED_WORK = 5e7;
    private static final double MOST_SWEEPS = 1e9;

    /** The share of the time limit for one generation, while the best solution improves and once it has stalled. */
    private static final double SHARE = 1 / 24.0;

    private static final double STALLED_SHARE = 1 / 8.0;

    private final Run run;
    private final double untimedCeiling;
    private double sweeps;
    private double lastSeconds;

    Effort(Run run, Program program) {
        this.run = run;
        sweeps = Math.max(8, Math.min(64, FIRST_WORK / program.terms()));
        untimedCeiling = Math.max(64, Math.min(32.0 * program.size, UNTIMED_WORK / program.terms()));
        lastSeconds = run.stopper().seconds();
    }

    long sweeps() {
        return (long) sweeps;
    }

    /** Sets the effort of the next generation, given how many in a row have brought nothing. */
    void advance(int stalled) {
        if (run.settings().limits().time().isEmpty()) {
            sweeps = Math.min(untimedCeiling, 2 * sweeps);
            return;
        }
        double now = run.stopper().seconds();
        double took = Math.max(1e-6, now - lastSeconds);
        lastSeconds = now;
        double left = run.stopper().remaining().toNanos() / 1e9;
        double wanted = Math.min((now + left) * (stalled < 4 ? SHARE : STALLED_SHARE), 0.8 * left);
        sweeps = Math.max(32, Math.min(MOST_SWEEPS, sweeps * Math.max(0.5, Math.min(2, wanted / took))));
    }
}
