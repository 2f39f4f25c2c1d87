package dev.splitq.internal.dispatch;

import dev.splitq.StopReason;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.AccessEndedException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Capabilities.Feature;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The calls to one open backend: their concurrency, deadlines, grading and counts. Thread-safe.
 *
 * <p>A built-in, local backend that takes one subproblem at a time runs on the caller's thread. Every other one is
 * guarded: it runs on a thread that the run can leave behind.
 */
final class Lane {
    /** How long after its deadline a call may still deliver its best samples, or cancel its remote work. */
    private static final Duration GRACE = Duration.ofMillis(250);

    /** A built-in remote backend may need a second to cancel, and only then knows what it has spent. */
    private static final Duration REMOTE_GRACE = Duration.ofMillis(1250);

    private static final int MOST_THREADS = 128;
    private static final int LARGEST_BATCH = 4096;

    private final Handle handle;
    private final String name;
    private final Capabilities capabilities;
    private final Stopper stopper;
    private final boolean guarded;
    private final boolean needsSlot;
    private final boolean proves;
    private final long limitNanos;
    private final Slots slots;
    private final Health health = new Health();
    private final Ledger ledger = new Ledger();
    private final AtomicInteger underWay = new AtomicInteger();
    private volatile Reply resting;
    private volatile boolean acceptsFailed;

    Lane(Handle handle, Settings settings, Stopper stopper) {
        Installed installed = handle.installed();
        this.handle = handle;
        this.name = installed.name();
        this.capabilities = handle.capabilities();
        this.stopper = stopper;
        this.guarded = !installed.isBuiltIn()
                || installed.isRemote()
                || capabilities.batchSize() > 1
                || capabilities.cost().isPresent();
        this.needsSlot = guarded || capabilities.concurrency() < settings.threads();
        this.proves = capabilities.has(Feature.PROOFS);
        this.limitNanos = CallDeadline.limit(settings, installed, guarded);
        this.slots = new Slots(concurrency(), stopper);
        this.resting = Reply.failed("backend '" + name + "' is being rested, and will be tried again later");
    }

    String name() {
        return name;
    }

    Handle handle() {
        return handle;
    }

    Ledger ledger() {
        return ledger;
    }

    Tally tally() {
        return ledger.tally(name, handle.metrics(), capabilities.cost());
    }

    Capabilities capabilities() {
        return capabilities;
    }

    boolean isGuarded() {
        return guarded;
    }

    int concurrency() {
        return Math.min(MOST_THREADS, capabilities.concurrency());
    }

    /** A concurrency that follows the thread count is left out, or results would depend on the thread count too. */
    int callsInFlight() {
        boolean waits = handle.installed().isRemote()
                || capabilities.cost().isPresent()
                || (guarded && !handle.context().askedForThreads());
        return waits ? concurrency() : 1;
    }

    int batchSize() {
        return Math.min(LARGEST_BATCH, capabilities.batchSize());
    }

    boolean hasIdleSlot() {
        return underWay.get() < concurrency();
    }

    /** Returns whether the backend takes a subproblem. One that cannot say is given it, to fail in the usual way. */
    boolean accepts(Subproblem subproblem) {
        return accepts(subproblem, capabilities.maxSize());
    }

    boolean accepts(Subproblem subproblem, int maxSize) {
        if (subproblem.size() > maxSize || !(subproblem.isIsing() || takes(subproblem.model()))) {
            return false;
        }
        try {
            return acceptsFailed || handle.accepts(subproblem, limitNanos);
        } catch (RuntimeException | LinkageError e) {
            acceptsFailed = true;
            handle.context().warn("backend '" + name + "' failed to say what it accepts: " + Messages.explain(e));
            return true;
        }
    }

    private boolean takes(Model model) {
        boolean constraints = capabilities.has(Feature.CONSTRAINTS);
        boolean integers = capabilities.has(Feature.INTEGERS);
        boolean reals = capabilities.has(Feature.REALS);
        for (int i = 0; i < model.size(); i++) {
            if ((model.type(i) == VarType.INTEGER && !integers) || (model.type(i) == VarType.REAL && !reals)) {
                return false;
            }
        }
        if (!capabilities.has(Feature.QUADRATIC_CONSTRAINTS)
                && model.constraints().stream().anyMatch(Constraint::isQuadratic)) {
            return false;
        }
        return constraints || (model.constraints().isEmpty() && (integers || reals));
    }

    /** Gives the backend one subproblem. The unguarded case is the hot path of a run. */
    Reply call(Subproblem subproblem, boolean asFallback) {
        if (guarded) {
            return callBatch(List.of(subproblem), asFallback).get(0);
        } else if (!admit(1)) {
            return refusal();
        }
        long began = System.nanoTime();
        try {
            if (!stopper.takeCall()) {
                return Reply.STOPPED;
            }
            ledger.called(subproblem.size(), asFallback);
            Samples samples = handle.backend().sample(withDeadline(subproblem, deadline()));
            Reply reply = grade(subproblem, samples);
            health.succeeded();
            return reply;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            health.failed(System.nanoTime() - began, false);
            return failure(e, 1);
        } finally {
            ledger.spent(System.nanoTime() - began);
            if (needsSlot) {
                slots.release();
            }
        }
    }

    /** Gives a guarded backend at most its batch size of subproblems, and replies in their order. */
    List<Reply> callBatch(List<Subproblem> batch, boolean asFallback) {
        if (!admit(batch.size())) {
            return Collections.nCopies(batch.size(), refusal());
        }
        Deadline deadline = deadline();
        List<Subproblem> sent = new ArrayList<>();
        while (sent.size() < batch.size() && stopper.takeCall()) {
            Subproblem subproblem = batch.get(sent.size());
            ledger.called(subproblem.size(), asFallback);
            sent.add(withDeadline(subproblem, deadline));
        }
        List<Reply> replies = new ArrayList<>(batch.size());
        if (sent.isEmpty()) {
            slots.release();
        } else {
            underWay.incrementAndGet();
            ledger.jobSent(
                    sent.stream().mapToInt(each -> each.hints().samples()).max().orElseThrow());
            replies.addAll(send(List.copyOf(sent), deadline));
            underWay.decrementAndGet();
        }
        replies.addAll(Collections.nCopies(batch.size() - sent.size(), Reply.STOPPED));
        return replies;
    }

    private List<Reply> send(List<Subproblem> batch, Deadline deadline) {
        long began = System.nanoTime();
        Slots.Lease lease = slots.new Lease();
        List<Reply> replies = new ArrayList<>(batch.size());
        boolean hung = false;
        try {
            List<Samples> answers = handle.guard().call(() -> sample(batch, lease), deadline, grace());
            for (int k = 0; k < batch.size(); k++) {
                replies.add(gradeOrFail(batch.get(k), answers.get(k)));
            }
        } catch (RuntimeException e) {
            hung = e instanceof Guard.Abandoned;
            if (hung) {
                lease.abandon();
            }
            replies = Collections.nCopies(batch.size(), failure(e, batch.size()));
        }
        long nanos = System.nanoTime() - began;
        ledger.spent(nanos);
        if (replies.stream().anyMatch(reply -> reply.fault() == null)) {
            health.succeeded();
        } else {
            health.failed(nanos, hung);
        }
        return replies;
    }

    private Duration grace() {
        return handle.installed().isBuiltIn() && handle.installed().isRemote() ? REMOTE_GRACE : GRACE;
    }

    /** Has the backend find and settle a job of an earlier invocation. It returns nothing if that fails. */
    List<Samples> collect(Journals.Job job) {
        Deadline deadline = deadline();
        try {
            return List.copyOf(handle.guard()
                    .call(
                            () -> handle.backend()
                                    .collect(job.label(), job.note().clone(), deadline),
                            deadline,
                            grace()));
        } catch (RuntimeException e) {
            handle.context()
                    .warn("backend '" + name + "' could not collect an earlier job, which counts as paid: "
                            + Messages.explain(e));
            return List.of();
        }
    }

    /** Runs on the guard's thread. */
    private List<Samples> sample(List<Subproblem> batch, Slots.Lease lease) {
        if (!lease.begin()) {
            return List.of();
        }
        try {
            List<Samples> answers = capabilities.batchSize() == 1
                    ? Collections.singletonList(handle.backend().sample(batch.get(0)))
                    : handle.backend().sampleBatch(batch);
            if (answers == null || answers.size() != batch.size()) {
                throw new BackendException("it did not return one answer for each subproblem of a batch");
            }
            return new ArrayList<>(answers);
        } finally {
            lease.end();
        }
    }

    private boolean admit(int count) {
        return !stopper.stopped() && !health.skips(count) && (!needsSlot || slots.acquire());
    }

    private Reply refusal() {
        return stopper.stopped() ? Reply.STOPPED : resting;
    }

    private Deadline deadline() {
        return limitNanos == CallDeadline.UNLIMITED ? stopper : new CallDeadline(stopper, limitNanos);
    }

    private static Subproblem withDeadline(Subproblem subproblem, Deadline deadline) {
        return subproblem.withHints(subproblem.hints().withDeadline(deadline));
    }

    private Reply grade(Subproblem subproblem, @Nullable Samples samples) {
        Grader.Graded graded = Grader.grade(name, subproblem, samples, proves);
        if (graded.boundRefuted()) {
            handle.context()
                    .warn("backend '" + name + "' gave a bound that a known solution refutes, so it is dropped");
        }
        ledger.answered(graded.standing());
        if (samples != null && !handle.installed().isBuiltIn()) {
            ledger.sampled(samples.count());
        }
        return new Reply(graded.answer(), null);
    }

    private Reply gradeOrFail(Subproblem subproblem, @Nullable Samples samples) {
        try {
            return grade(subproblem, samples);
        } catch (BackendException e) {
            return failure(e, 1);
        }
    }

    /** A call that the end of the run cut short has not failed, and neither has one that a spending cap refused. */
    private Reply failure(Throwable fault, int calls) {
        if (fault instanceof CapReachedException) {
            stopper.stop(StopReason.BACKEND_CAP);
            handle.context().warn("backend '" + name + "' reached its cap: " + Messages.explain(fault));
            return Reply.STOPPED;
        } else if (stopper.expired()) {
            if (fault instanceof Guard.Abandoned) {
                handle.context().warn("backend '" + name + "' was still busy when the run ended, and was left behind");
            }
            return Reply.STOPPED;
        }
        ledger.failed(calls);
        if (fault instanceof AccessEndedException) {
            resting = Reply.failed("backend '" + name + "' is no longer used: "
                    + handle.context().explain(fault));
            health.retire();
            return resting;
        }
        return Reply.failed("backend '" + name + "' failed: " + handle.context().explain(fault));
    }
}
