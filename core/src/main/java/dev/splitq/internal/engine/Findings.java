package dev.splitq.internal.engine;

import dev.splitq.Finding;
import dev.splitq.Method;
import dev.splitq.StopReason;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Tactics;
import dev.splitq.internal.run.Workers;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** What the analysis has to tell a user about a model. */
final class Findings {
    private Findings() {}

    private static List<Finding> of(Model model, Tactics tactics, Deadline deadline) {
        return areWanted(model, tactics) ? Analysis.of(model, deadline).findings() : List.of();
    }

    /** Starts the analysis beside a run, which it may not outlast. */
    static CompletableFuture<List<Finding>> beside(Run run, Model usersModel) {
        Tactics tactics = run.settings().tactics();
        return areWanted(usersModel, tactics)
                ? run.workers()
                        .startWaiting(() -> of(
                                usersModel,
                                tactics,
                                Deadline.after(run.stopper().remaining())))
                : CompletableFuture.completedFuture(List.of());
    }

    /** Waits for an analysis, but gives up on one that would hold up a run that is out of time. */
    static List<Finding> await(CompletableFuture<List<Finding>> findings, Run run) {
        boolean late = run.stopper().reason().equals(Optional.of(StopReason.TIME_LIMIT));
        return late && !findings.isDone() ? List.of() : Workers.resultOf(findings);
    }

    private static boolean areWanted(Model model, Tactics tactics) {
        return tactics.structure() && !model.constraints().isEmpty();
    }

    /** Adds what a run of the default method would recover from penalties. */
    static List<Finding> ofPlan(Model model, Tactics tactics) {
        Stream<Finding> recovered = tactics.method() == Method.PAPER
                ? Stream.empty()
                : Unfolding.of(model, tactics, Deadline.none()).stream()
                        .flatMap(unfolding -> unfolding.findings(Deadline.none()).stream());
        return Stream.concat(of(model, tactics, Deadline.none()).stream(), recovered)
                .toList();
    }
}
