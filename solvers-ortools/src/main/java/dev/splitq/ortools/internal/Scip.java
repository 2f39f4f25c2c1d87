package dev.splitq.ortools.internal;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.internal.linear.LinearProgram.Row;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** SCIP. A series of calls goes on with one tree, by raising its limit on nodes. */
final class Scip implements Solver {
    /** A unit of effort is about one simplex iteration, and SCIP can limit only its nodes. */
    private static final int EFFORT_PER_NODE = 150;

    /** A caller that limits the effort has its own large neighbourhoods, and wants nodes rather than rounds of cuts. */
    private static final List<String> LIMITED = List.of(
            "separating/maxstallroundsroot = 1",
            "separating/maxrounds = 0",
            "branching/relpscost/maxreliable = 2",
            // This propagator fails when a search is resumed.
            "propagating/genvbounds/freq = -1",
            "presolving/maxrestarts = 0",
            "heuristics/rens/freq = -1",
            "heuristics/rins/freq = -1",
            "heuristics/alns/freq = -1");

    /** A point that closes this share of the gap starts the series again. */
    private static final double RESTART_SHARE = 0.4;

    private static final Samples NOTHING = Samples.ofValues(List.of());

    private final Consumer<String> warnings;

    /** The series' instance. A call takes it out while it solves, and frees it if this has been closed meanwhile. */
    private @Nullable Run kept;

    private boolean closed;

    Scip(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    @Override
    public Samples solve(LinearProgram program, double[] start, Hints hints) {
        Stop stop = new Stop();
        return NativeCall.await(
                        NativeCall.start("scip", () -> run(program, start, hints, stop)),
                        hints.deadline(),
                        stop::request)
                .orElse(NOTHING);
    }

    private Samples run(LinearProgram program, double[] start, Hints hints, Stop stop) {
        NativeLibrary.loadJni(warnings);
        Run earlier = hints.resumes() ? take() : null;
        if (earlier != null && earlier.isOutdatedBy(program, start)) {
            earlier.solver.delete();
            earlier = null;
        }
        Run run = earlier != null ? earlier : new Run(program, start, hints.seed());
        try {
            return stop.arm(run.solver::interruptSolve) ? run.solve(program, hints) : NOTHING;
        } finally {
            stop.disarm();
            if (!(hints.resumes() && keep(run))) {
                run.solver.delete();
            }
        }
    }

    private synchronized @Nullable Run take() {
        Run run = kept;
        kept = null;
        return run;
    }

    private synchronized boolean keep(Run run) {
        boolean wanted = !closed && kept == null;
        kept = wanted ? run : kept;
        return wanted;
    }

    @Override
    public synchronized void close() {
        closed = true;
        Optional.ofNullable(take()).ifPresent(run -> run.solver.delete());
    }

    /** One instance of SCIP with its program. */
    private static final class Run {
        private final MPSolver solver = MPSolver.createSolver("SCIP");
        private final MPVariable[] variables;
        private final int seed;
        private long nodes;
        private double cost = Double.POSITIVE_INFINITY;
        private double bound = Double.NEGATIVE_INFINITY;

        Run(LinearProgram program, double[] start, long seed) {
            this.variables = write(program);
            this.seed = Math.floorMod(seed, 1 << 30);
            if (program.admits(start)) {
                solver.setHint(variables, start);
            }
        }

        /** OR-Tools cannot give a point to SCIP once it has presolved, so a much better one is worth a new tree. */
        boolean isOutdatedBy(LinearProgram program, double[] start) {
            return program.admits(start) && !(cost - program.cost(start) < RESTART_SHARE * (cost - bound));
        }

        Samples solve(LinearProgram program, Hints hints) {
            nodes += 1 + hints.effort() / EFFORT_PER_NODE;
            List<String> settings = new ArrayList<>(
                    List.of("misc/catchctrlc = FALSE", "limits/gap = 0", "randomization/randomseedshift = " + seed));
            if (hints.effort() > 0) {
                settings.add("limits/totalnodes = " + nodes);
                settings.addAll(LIMITED);
            }
            solver.setSolverSpecificParametersAsString(String.join("\n", settings));
            Samples samples = result(solver.solve());
            solver.setHint(new MPVariable[0], new double[0]);
            if (samples.count() > 0) {
                cost = program.cost(samples.values(0));
                bound = samples.bound();
            }
            return samples;
        }

        private MPVariable[] write(LinearProgram program) {
            MPVariable[] variables = new MPVariable[program.size()];
            MPObjective objective = solver.objective();
            for (int j = 0; j < variables.length; j++) {
                variables[j] = solver.makeVar(program.lower()[j], program.upper()[j], program.whole()[j], "");
                objective.setCoefficient(variables[j], program.costs()[j]);
            }
            for (Row row : program.rows()) {
                MPConstraint constraint = solver.makeConstraint(row.lower(), row.upper());
                for (int k = 0; k < row.columns().length; k++) {
                    constraint.setCoefficient(variables[row.columns()[k]], row.coefficients()[k]);
                }
            }
            return variables;
        }

        private Samples result(MPSolver.ResultStatus status) {
            return switch (status) {
                case OPTIMAL, FEASIBLE ->
                    Samples.ofValues(List.of(Arrays.stream(variables)
                                    .mapToDouble(MPVariable::solutionValue)
                                    .toArray()))
                            .withBound(solver.objective().bestBound());
                // OR-Tools reports SCIP's "infeasible or unbounded" as infeasible.
                case INFEASIBLE -> NOTHING.withProof(mayFall() ? Proof.UNBOUNDED : Proof.INFEASIBLE);
                case UNBOUNDED -> NOTHING.withProof(Proof.UNBOUNDED);
                case NOT_SOLVED -> NOTHING;
                default -> throw new BackendException("SCIP ended with the status " + status);
            };
        }

        private boolean mayFall() {
            return Arrays.stream(variables)
                    .anyMatch(x -> Double.isInfinite(x.ub() - x.lb())
                            && solver.objective().getCoefficient(x) != 0);
        }
    }
}
