package dev.splitq.internal.engine;

import dev.splitq.Method;
import dev.splitq.internal.constrained.ConstrainedSearch;
import dev.splitq.internal.paper.PaperSearch;
import dev.splitq.internal.recombine.RecombineSearch;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Search;

/** Picks the search that suits a run's method and model. */
final class Searches {
    private Searches() {}

    static Search choose(Run run) {
        if (run.settings().tactics().method() == Method.PAPER) {
            return new PaperSearch(run);
        }
        return run.model().isIsing() ? new RecombineSearch(run) : new ConstrainedSearch(run);
    }
}
