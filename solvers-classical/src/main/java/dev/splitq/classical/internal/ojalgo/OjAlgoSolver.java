package dev.splitq.classical.internal.ojalgo;

import dev.splitq.classical.internal.general.GeneralSolver;
import dev.splitq.classical.internal.library.OjAlgo;
import dev.splitq.classical.internal.real.RealSolver;
import dev.splitq.internal.linear.Milp;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gives a subproblem to ojAlgo as a MILP or a convex QP, and to local descent from many starts if it is neither. */
final class OjAlgoSolver {
    private OjAlgoSolver() {}

    static Samples solve(Subproblem subproblem) {
        if (isContinuous(subproblem)) {
            // The descent from ojAlgo's answer finds the multipliers that prove it.
            return descend(
                    subproblem,
                    RealSolver.byLibrary(subproblem.model(), subproblem.hints().deadline())
                            .orElseGet(subproblem::currentValues));
        }
        Optional<Milp> milp = Milp.of(subproblem);
        if (milp.isEmpty()) {
            return GeneralSolver.nested(subproblem);
        }
        Samples samples = milp.get().solve(subproblem, new OjAlgo());
        boolean settled = samples.proof() != Proof.NONE || milp.get().program().isBounded();
        return settled || subproblem.hints().deadline().expired() ? samples : descend(subproblem, samples.values(0));
    }

    private static Samples descend(Subproblem subproblem, double[] start) {
        return GeneralSolver.nested(Subproblem.of(subproblem.model(), start, subproblem.hints()));
    }

    private static boolean isContinuous(Subproblem subproblem) {
        if (subproblem.isIsing()) {
            return false;
        }
        Model model = subproblem.model();
        return IntStream.range(0, model.size()).allMatch(i -> model.type(i) == VarType.REAL);
    }
}
