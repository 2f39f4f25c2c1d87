package dev.splitq.internal.engine;

import dev.splitq.Finding;
import dev.splitq.internal.run.Tactics;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.List;

/** What the analysis has to tell a user about a model. */
final class Findings {
    private Findings() {}

    static List<Finding> of(Model model, Tactics tactics, Deadline deadline) {
        return tactics.structure() ? Analysis.of(model, deadline).findings() : List.of();
    }
}
