package dev.splitq.internal.run;

import dev.splitq.Finding;
import java.util.List;

/** One method applied to one {@link Run}. It gives its solutions, bounds and proofs to the run's pool as it goes. */
public interface Search {
    /** Searches, beginning with {@link Settings#starts()}, until the run stops or there is nothing more to gain. */
    void search();

    /** Returns the number of variables that presolve removed. */
    default int presolveRemoved() {
        return 0;
    }

    /** Returns what the search found out about the model, beyond the analysis of its rows and terms. */
    default List<Finding> findings() {
        return List.of();
    }
}
