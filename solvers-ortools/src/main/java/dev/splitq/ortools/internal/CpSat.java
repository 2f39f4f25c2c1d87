package dev.splitq.ortools.internal;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.List;
import java.util.function.Consumer;

/** CP-SAT. It cannot pause, so each call of a series starts again with the effort of all so far. */
final class CpSat implements Solver {
    /** CP-SAT's deterministic seconds for one unit of effort on one coefficient. */
    private static final double SECONDS_PER_TERM = 5e-9;

    /** A small program costs as much for each step as one with this many coefficients. */
    private static final int OVERHEAD_TERMS = 5000;

    private final int workers;
    private final Consumer<String> warnings;
    private long effort;

    CpSat(int workers, Consumer<String> warnings) {
        this.warnings = warnings;
        this.workers = workers;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Samples solve(LinearProgram program, double[] start, Hints hints) {
        effort = hints.resumes() ? effort + hints.effort() : hints.effort();
        long total = effort;
        Stop stop = new Stop();
        return NativeCall.await(
                        NativeCall.start("cpsat", () -> run(program, start, hints.withEffort(total), stop)),
                        hints.deadline(),
                        stop::request)
                .orElseGet(() -> Samples.ofValues(List.of()));
    }

    private Samples run(LinearProgram program, double[] start, Hints hints, Stop stop) {
        NativeLibrary.loadJni(warnings);
        CpSatModel model = new CpSatModel(program, start);
        SolveWrapper solver = new SolveWrapper();
        try {
            solver.setParameters(parameters(program, hints));
            return stop.arm(solver::stopSearch)
                    ? result(model, solver.solve(model.proto()))
                    : Samples.ofValues(List.of());
        } finally {
            stop.disarm();
            solver.delete();
        }
    }

    private SatParameters parameters(LinearProgram program, Hints hints) {
        SatParameters.Builder parameters = SatParameters.newBuilder()
                .setCatchSigintSignal(false)
                .setNumWorkers(workers)
                .setRandomSeed(Math.floorMod(hints.seed(), 1 << 30))
                .setAbsoluteGapLimit(0)
                .setLinearizationLevel(2);
        if (hints.effort() > 0) {
            parameters.setMaxDeterministicTime(
                    SECONDS_PER_TERM * hints.effort() * (OVERHEAD_TERMS + program.entries()));
        }
        if (hints.effort() > 0 && !hints.resumes()) {
            // A short call has no time for the dearer parts of presolve.
            parameters.setCpModelProbingLevel(0).setSymmetryLevel(0).setFindBigLinearOverlap(false);
        }
        return parameters.build();
    }

    private static Samples result(CpSatModel model, CpSolverResponse response) {
        Samples none = Samples.ofValues(List.of());
        return switch (response.getStatus()) {
            case OPTIMAL, FEASIBLE ->
                Samples.ofValues(List.of(response.getSolutionList().stream()
                                .mapToDouble(Long::doubleValue)
                                .toArray()))
                        .withBound(model.bound(response.getBestObjectiveBound()));
            case INFEASIBLE -> model.isComplete() ? none.withProof(Proof.INFEASIBLE) : none;
            case UNKNOWN -> none;
            default -> throw new BackendException("CP-SAT refused the model: " + response.getSolutionInfo());
        };
    }
}
