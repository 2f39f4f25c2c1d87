package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.Emulator.Fault;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The queue and the store of problems. Beyond the limits, the oldest finished ones are forgotten. Thread-safe. */
final class Problems {
    private final Faults faults;
    private final Map<String, Problem> stored = new LinkedHashMap<>();
    private final Map<String, Integer> answerSizes = new HashMap<>();
    private long storedBytes;
    private long queuedBytes;
    private int queued;
    private long accepted;
    private long repeated;
    private double billedMicros;

    Problems(Faults faults) {
        this.faults = faults;
    }

    synchronized void checkRoom(int count) {
        if (queued + count > Limits.QUEUED_PROBLEMS || queuedBytes > Limits.STORED_BYTES / 2) {
            throw new Refusal(429, "the queue is full");
        }
    }

    /** Queues a problem and returns its status. */
    ObjectNode add(Solver solver, JsonNode submitted, Solver.Job job) {
        Problem problem = new Problem(solver.definition().path("identity"), submitted);
        synchronized (this) {
            accepted++;
            if (stored.values().stream().anyMatch(other -> Arrays.equals(other.content(), problem.content()))) {
                repeated++;
            }
            stored.put(problem.id(), problem);
            queued++;
            queuedBytes += problem.content().length;
            storedBytes += problem.content().length;
            forgetOldest();
        }
        ObjectNode status = problem.status(false);
        solver.queue().execute(() -> run(problem, job));
        return status;
    }

    private void run(Problem problem, Solver.Job job) {
        int answerSize = 0;
        try {
            if (problem.start()) {
                if (faults.strikes(Fault.FAILED_PROBLEM)) {
                    throw new IllegalStateException("injected fault: the problem failed");
                }
                ObjectNode answer = job.run(problem::isAbandoned);
                answerSize = Json.bytes(answer).length;
                complete(problem, answer);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            problem.fail(e.getMessage() == null ? e.toString() : e.getMessage());
        } finally {
            leaveQueue(problem, answerSize);
        }
    }

    private synchronized void complete(Problem problem, ObjectNode answer) {
        if (problem.complete(answer)) {
            billedMicros += answer.at("/timing/qpu_access_time").asDouble();
        }
    }

    private synchronized void leaveQueue(Problem problem, int answerSize) {
        queued--;
        queuedBytes -= problem.content().length;
        forgetOldest();
        answerSizes.put(problem.id(), answerSize);
        storedBytes += answerSize;
        notifyAll();
    }

    private void forgetOldest() {
        Iterator<Problem> oldest = stored.values().iterator();
        while (oldest.hasNext() && (stored.size() > Limits.STORED_PROBLEMS || storedBytes > Limits.STORED_BYTES)) {
            Problem problem = oldest.next();
            Integer answerSize = answerSizes.remove(problem.id());
            if (answerSize != null) {
                storedBytes -= problem.content().length + answerSize;
                oldest.remove();
            }
        }
    }

    synchronized Problem get(String id) {
        Problem problem = stored.get(id);
        if (problem == null) {
            throw new Refusal(404, "Problem does not exist or apitoken does not have access");
        }
        return problem;
    }

    /** Ocean's client waits for ever on an id that a poll leaves out, so an unknown one is reported as failed. */
    synchronized ObjectNode statusOrExpiry(String id) {
        return stored.containsKey(id)
                ? get(id).status(true)
                : Json.object()
                        .put("id", id)
                        .put("status", Problem.State.FAILED.name())
                        .put("error_message", "the problem does not exist, or is no longer stored");
    }

    synchronized List<Problem> newestFirst() {
        List<Problem> all = new ArrayList<>(stored.values());
        Collections.reverse(all);
        return all;
    }

    /** Waits until one of the problems has finished, or the time is up. */
    synchronized void awaitAny(List<String> ids, Duration limit) throws InterruptedException {
        Deadline deadline = Deadline.after(limit);
        while (!deadline.expired() && ids.stream().allMatch(id -> stored.containsKey(id) && !get(id).isFinished())) {
            wait(1 + deadline.remaining().toMillis());
        }
    }

    synchronized ObjectNode cancel(String id) {
        Problem problem = get(id);
        Problem.State before = problem.cancel();
        notifyAll();
        return switch (before) {
            case PENDING -> problem.status(false);
            case IN_PROGRESS -> throw new Refusal(202, "Attempting to cancel problem in progress");
            case COMPLETED, FAILED, CANCELLED -> throw new Refusal(409, "Problem has been finished");
        };
    }

    synchronized long accepted() {
        return accepted;
    }

    synchronized double billedSeconds() {
        return billedMicros / 1e6;
    }

    synchronized long repeated() {
        return repeated;
    }

    synchronized void close() {
        stored.values().forEach(Problem::cancel);
    }
}
