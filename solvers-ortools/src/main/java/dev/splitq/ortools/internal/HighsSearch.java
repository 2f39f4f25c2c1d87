package dev.splitq.ortools.internal;

import com.sun.jna.Pointer;
import dev.splitq.internal.linear.LinearProgram;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of HiGHS, which is advanced by so many simplex iterations at a time. In between it waits inside its callback,
 * so that it keeps its cuts and its tree, and it takes up better points that were found meanwhile.
 */
final class HighsSearch implements HighsApi.Listener {
    /** A round of cuts at the root costs about as much as this many iterations, and counts few of them. */
    private static final int ITERATIONS_PER_ROOT_ROUND = 200;

    private final Consumer<String> warnings;
    private final LinearProgram program;

    private @Nullable CompletableFuture<Samples> end;
    private CompletableFuture<Samples> turn = new CompletableFuture<>();
    private long iterations;
    private long rootRounds;
    private long allowed;
    private boolean stopped;
    private boolean wantsAnyPoint;
    private double @Nullable [] offered;
    private List<double[]> best = List.of();
    private double bound = Double.NEGATIVE_INFINITY;

    HighsSearch(Consumer<String> warnings, LinearProgram program) {
        this.warnings = warnings;
        this.program = program;
    }

    /** Works for the hinted effort, or to the end if there is none, and returns where the search stands. */
    Samples advance(double[] start, Hints hints) {
        return NativeCall.await(resume(start, hints), hints.deadline(), this::pause)
                .orElseGet(this::standing);
    }

    /** Ends the run at its next callback, which frees its memory. */
    synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    private synchronized CompletableFuture<Samples> resume(double[] start, Hints hints) {
        if (end == null) {
            end = NativeCall.start("highs", () -> {
                try (HighsModel model = new HighsModel(api(), program)) {
                    return model.solve(start, hints, this);
                }
            });
        } else if (program.admits(start)) {
            offered = start;
        }
        wantsAnyPoint = hints.resumes() && !program.admits(start);
        allowed = hints.effort() > 0 ? iterations + hints.effort() : Long.MAX_VALUE;
        turn = new CompletableFuture<>();
        notifyAll();
        return end.applyToEither(turn, samples -> samples);
    }

    private synchronized void pause() {
        allowed = 0;
    }

    private synchronized Samples standing() {
        return Samples.ofValues(best).withBound(bound);
    }

    @Override
    public synchronized void invoke(int event, Pointer message, Pointer state, Pointer reply, Pointer unused) {
        switch (event) {
            case HighsApi.ON_IMPROVING_SOLUTION -> {
                best = List.of(item(state, "mip_solution").getDoubleArray(0, program.size()));
                if (wantsAnyPoint) {
                    pause();
                    waitForTurn();
                }
            }
            case HighsApi.ON_USER_SOLUTION -> handOver(reply);
            case HighsApi.ON_MIP_INTERRUPT -> {
                rootRounds += item(state, "mip_node_count").getLong(0) == 0 ? 1 : 0;
                iterations = item(state, "mip_total_lp_iterations").getLong(0) + ITERATIONS_PER_ROOT_ROUND * rootRounds;
                bound = item(state, "mip_dual_bound").getDouble(0);
                reply.setInt(HighsApi.USER_INTERRUPT, waitForTurn() ? 0 : 1);
            }
            default -> {
                iterations++;
                reply.setInt(HighsApi.USER_INTERRUPT, waitForTurn() ? 0 : 1);
            }
        }
    }

    private HighsApi api() {
        return NativeLibrary.highs(warnings);
    }

    private Pointer item(Pointer state, String name) {
        return api().getCallbackDataOutItem(state, name);
    }

    private void handOver(Pointer reply) {
        double[] point = offered;
        offered = null;
        if (point != null && (best.isEmpty() || program.cost(point) < program.cost(best.get(0)))) {
            api().setCallbackSolution(reply, point.length, point.clone());
            // The call above leaves this flag unset, and HiGHS would ignore the point.
            reply.setInt(HighsApi.USER_HAS_SOLUTION, 1);
        }
    }

    /** Returns whether to go on. */
    private boolean waitForTurn() {
        try {
            while (iterations >= allowed && !stopped) {
                turn.complete(standing());
                wait();
            }
        } catch (InterruptedException e) {
            stopped = true;
        }
        return !stopped;
    }
}
