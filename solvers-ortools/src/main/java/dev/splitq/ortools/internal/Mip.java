package dev.splitq.ortools.internal;

import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import java.util.function.Consumer;

/** Chooses between HiGHS and SCIP for each call. */
final class Mip implements Solver {
    enum Choice {
        /** HiGHS is the better at finding points, and SCIP at a proof, where a point is known and a proof would count. */
        BOTH,
        HIGHS,
        SCIP
    }

    private final Choice choice;
    private final Solver highs;
    private final Solver scip;

    Mip(Choice choice, Consumer<String> warnings) {
        this.choice = choice;
        highs = new Highs(warnings);
        scip = new Scip(warnings);
    }

    /** A continuous program always goes to HiGHS, because OR-Tools does not hand over SCIP's multipliers. */
    @Override
    public Samples solve(LinearProgram program, double[] start, Hints hints) {
        boolean toScip = switch (choice) {
            case BOTH -> hints.resumes() && program.admits(start) && program.isWellScaled();
            case HIGHS -> false;
            case SCIP -> true;
        };
        return (toScip && !program.isContinuous() ? scip : highs).solve(program, start, hints);
    }

    @Override
    public void close() {
        highs.close();
        scip.close();
    }
}
