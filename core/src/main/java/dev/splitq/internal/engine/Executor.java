package dev.splitq.internal.engine;

import dev.splitq.Method;
import dev.splitq.internal.paper.PaperSearch;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Sampler;
import dev.splitq.internal.run.Search;
import dev.splitq.internal.spending.Account;
import java.util.Optional;

/** Where a run's work is done: on this machine's threads, or on a cluster. */
public interface Executor extends AutoCloseable {
    /** Returns the backends as the search should see them. */
    Sampler sampler();

    /** Returns the search for a run that uses {@link #sampler()}. */
    default Search search(Run run) {
        return run.settings().tactics().method() == Method.PAPER ? new PaperSearch(run) : new DefaultSearch(run);
    }

    /** Has {@code save} called whenever the account must be stored before work goes on. Call it before any work. */
    void journal(Runnable save);

    /** Returns what this executor has spent and reserved. Any thread may ask at any time. */
    Account account();

    /** Returns the error that stopped the run. */
    Optional<String> failure();

    @Override
    void close();
}
