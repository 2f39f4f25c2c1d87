package dev.splitq.internal.run;

import dev.splitq.spi.Subproblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * One task's stream of subproblems. It fills batches, keeps the backend's slots full, and hands the answers back in the
 * order of sending, on the task's own thread. A local backend is simply called. Not thread-safe.
 */
public final class Pipeline {
    private final Run run;
    private final int batchSize;
    private final int depth;
    private final Queue<CompletableFuture<List<Answer>>> inFlight = new ArrayDeque<>();
    private final Queue<Consumer<Answer>> merges = new ArrayDeque<>();
    private final List<Subproblem> batch = new ArrayList<>();
    private long sent;

    public Pipeline(Run run) {
        this.run = run;
        this.batchSize = run.sampler().batchSize();
        this.depth = run.sampler().callsInFlight();
    }

    /** Returns whether each answer is merged before {@link #send} returns. */
    public boolean isImmediate() {
        return batchSize == 1 && depth == 1;
    }

    /** Sends a subproblem, and returns its ticket, counted from 1. It may first merge some earlier answers. */
    public long send(Subproblem subproblem, Consumer<Answer> merge) {
        if (isImmediate()) {
            merge.accept(run.sampler().solve(subproblem));
            return ++sent;
        }
        sent++;
        batch.add(subproblem);
        merges.add(merge);
        if (batch.size() == batchSize) {
            submit();
        }
        while (inFlight.size() >= depth) {
            mergeOldest();
        }
        return sent;
    }

    /** Merges every answer up to a ticket. */
    public void await(long ticket) {
        while (sent - merges.size() < ticket) {
            if (ticket > sent - batch.size() && !batch.isEmpty()) {
                submit();
            }
            mergeOldest();
        }
    }

    /** Merges every answer. */
    public void drain() {
        await(sent);
    }

    private void submit() {
        List<Subproblem> full = List.copyOf(batch);
        batch.clear();
        inFlight.add(run.workers().startWaiting(() -> run.sampler().solveAll(full)));
    }

    private void mergeOldest() {
        Workers.resultOf(inFlight.remove()).forEach(answer -> merges.remove().accept(answer));
    }
}
