package dev.splitq.ortools.internal;

import com.sun.jna.Pointer;
import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.internal.linear.LinearProgram.Row;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One instance of HiGHS with its program. It belongs to one thread. */
final class HighsModel implements AutoCloseable {
    /** Presolve takes seconds on more coefficients than this. */
    private static final int LARGEST_QUICK_PRESOLVE = 100_000;

    private final HighsApi api;
    private final LinearProgram program;
    private final Pointer highs;

    HighsModel(HighsApi api, LinearProgram program) {
        this.api = api;
        this.program = program;
        highs = api.create();
    }

    /** Solves the program until it is done or the listener interrupts it. */
    Samples solve(double[] start, Hints hints, HighsApi.Listener listener) {
        set("output_flag", false);
        set("threads", 1);
        set("random_seed", Math.floorMod(hints.seed(), Integer.MAX_VALUE));
        set("mip_rel_gap", 0);
        // Its own sub-MIPs count no work and heed no interrupt, and a caller that limits the effort has such searches.
        for (String heuristic : List.of("rins", "rens", "root_reduced_cost")) {
            set("mip_heuristic_run_" + heuristic, hints.effort() == 0);
        }
        pass();
        api.setCallback(highs, listener, null);
        if (program.isContinuous()) {
            api.startCallback(highs, HighsApi.ON_SIMPLEX_INTERRUPT);
            api.startCallback(highs, HighsApi.ON_IPM_INTERRUPT);
        } else {
            api.startCallback(highs, HighsApi.ON_MIP_INTERRUPT);
            api.startCallback(highs, HighsApi.ON_IMPROVING_SOLUTION);
            api.startCallback(highs, HighsApi.ON_USER_SOLUTION);
            if (program.admits(start)) {
                api.setSolution(highs, start, null, null, null);
                set("mip_heuristic_run_feasibility_jump", false);
            } else if (hints.resumes() && program.entries() > LARGEST_QUICK_PRESOLVE) {
                // The search for a first point comes after presolve, and the series starts again once it has one.
                set("presolve", "off");
            }
        }
        try {
            return api.run(highs) == HighsApi.ERROR ? Samples.ofValues(List.of()) : result();
        } finally {
            Reference.reachabilityFence(listener);
        }
    }

    private void pass() {
        List<Row> rows = program.rows();
        // JNA refuses an empty array.
        int[] starts = new int[rows.size() + 1];
        int[] indices = new int[program.entries() + 1];
        double[] values = new double[indices.length];
        double[] lower = new double[starts.length];
        double[] upper = new double[starts.length];
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            System.arraycopy(row.columns(), 0, indices, starts[r], row.columns().length);
            System.arraycopy(row.coefficients(), 0, values, starts[r], row.columns().length);
            starts[r + 1] = starts[r] + row.columns().length;
            lower[r] = row.lower();
            upper[r] = row.upper();
        }
        // JNA writes its copy of each array back, and other threads may be reading the program's.
        int status = api.passMip(
                highs,
                program.size(),
                rows.size(),
                starts[rows.size()],
                HighsApi.ROW_WISE,
                HighsApi.MINIMISE,
                0,
                program.costs().clone(),
                program.lower().clone(),
                program.upper().clone(),
                lower,
                upper,
                starts,
                indices,
                values,
                IntStream.range(0, program.size())
                        .map(j -> program.whole()[j] ? 1 : 0)
                        .toArray());
        if (status == HighsApi.ERROR) {
            throw new BackendException("HiGHS refused the model, whose numbers are too large for it");
        }
    }

    private Samples result() {
        double[] values = new double[program.size()];
        double[] duals = new double[program.rows().size() + 1];
        api.getSolution(highs, values, null, null, duals);
        int status = api.getModelStatus(highs);
        Samples samples = Samples.ofValues(isFeasible("primal_solution_status") ? List.of(values) : List.of());
        if (isFeasible("dual_solution_status")) {
            samples = samples.withMultipliers(Arrays.copyOf(duals, duals.length - 1));
        }
        if (!program.isContinuous() && (status == HighsApi.MODEL_OPTIMAL || status == HighsApi.MODEL_INTERRUPTED)) {
            double[] bound = {Double.NEGATIVE_INFINITY};
            api.getDoubleInfoValue(highs, "mip_dual_bound", bound);
            samples = samples.withBound(bound[0]);
        }
        return samples.withProof(
                switch (status) {
                    case HighsApi.MODEL_OPTIMAL -> Proof.OPTIMAL;
                    case HighsApi.MODEL_INFEASIBLE -> Proof.INFEASIBLE;
                    case HighsApi.MODEL_UNBOUNDED, HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE -> Proof.UNBOUNDED;
                    default -> Proof.NONE;
                });
    }

    private boolean isFeasible(String solution) {
        int[] status = {0};
        api.getIntInfoValue(highs, solution, status);
        return status[0] == HighsApi.SOLUTION_FEASIBLE;
    }

    private void set(String option, Object value) {
        if (api.setStringOptionValue(highs, option, value.toString()) == HighsApi.ERROR) {
            throw new BackendException("HiGHS refused its option " + option);
        }
    }

    @Override
    public void close() {
        api.destroy(highs);
    }
}
