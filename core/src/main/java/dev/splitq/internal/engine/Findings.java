package dev.splitq.internal.engine;

import dev.splitq.Finding;
import dev.splitq.Method;
import dev.splitq.internal.run.Tactics;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.List;
import java.util.stream.Stream;

/** What the analysis has to tell a user about a model. */
final class Findings {
    private Findings() {}

    static List<Finding> of(Model model, Tactics tactics, Deadline deadline) {
        return tactics.structure() ? Analysis.of(model, deadline).findings() : List.of();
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
