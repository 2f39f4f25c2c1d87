package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Workers;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Joins the small calls that tasks make at about the same time, so that they share a paid job. The first caller waits a
 * moment for others, and then sends for all. Thread-safe.
 */
final class Combiner {
    /** A job leaves once nobody has joined it for this long, which is little beside a paid service's latency. */
    private static final long LINGER_MILLIS = 25;

    private static final class Job {
        final List<Subproblem> subproblems = new ArrayList<>();
        final CompletableFuture<List<Answer>> answers = new CompletableFuture<>();
    }

    private final int batchSize;
    private final Function<List<Subproblem>, List<Answer>> sender;
    private Job boarding = new Job();

    Combiner(int batchSize, Function<List<Subproblem>, List<Answer>> sender) {
        this.batchSize = batchSize;
        this.sender = sender;
    }

    List<Answer> solveAll(List<Subproblem> subproblems) {
        if (subproblems.isEmpty() || subproblems.size() >= batchSize) {
            return sender.apply(subproblems);
        }
        Job job;
        int first;
        synchronized (this) {
            if (boarding.subproblems.size() + subproblems.size() > batchSize) {
                boarding = new Job();
            }
            job = boarding;
            first = job.subproblems.size();
            job.subproblems.addAll(subproblems);
        }
        if (first == 0) {
            linger(job);
            job.answers.completeAsync(() -> sender.apply(job.subproblems), Runnable::run);
        }
        return Workers.resultOf(job.answers).subList(first, first + subproblems.size());
    }

    private synchronized void linger(Job job) {
        try {
            for (int seen = 0; job.equals(boarding) && seen < job.subproblems.size(); ) {
                seen = job.subproblems.size();
                wait(LINGER_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (job.equals(boarding)) {
            boarding = new Job();
        }
    }
}
