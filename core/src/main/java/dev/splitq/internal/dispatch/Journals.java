package dev.splitq.internal.dispatch;

import dev.splitq.spi.Journal;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Subproblem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The paid jobs that a checkpoint must know of, and the bills of this invocation. Thread-safe. */
public final class Journals {
    /**
     * A job that is not yet billed, or whose answer is not yet in a saved solution.
     *
     * @param origins for each of its subproblems, what the search noted, or nothing
     * @param estimate what it counts for until it is settled
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Job(
            String backend, String label, byte[] note, List<byte[]> origins, List<Metric> estimate, boolean settled) {}

    /** The jobs, and for each backend that keeps a journal what this invocation adds to its totals, at one moment. */
    public record Snapshot(List<Job> jobs, Map<String, List<Metric>> bills) {}

    private final boolean kept;
    private final List<Job> inherited;
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Map<String, List<Long>> seedsByLabel = new HashMap<>();
    private final Map<String, Map<String, Metric>> bills = new HashMap<>();

    /** A subproblem's seed stands for it, since it reaches the backend as a copy with other hints. */
    private final Map<Long, byte[]> unmerged = new HashMap<>();

    private volatile Runnable save = () -> {};

    private Journals(boolean kept, List<Job> inherited) {
        this.kept = kept;
        this.inherited = inherited;
        inherited.forEach(job -> jobs.put(job.label(), job));
    }

    /** Returns the journals of a run without a checkpoint. */
    public static Journals none() {
        return new Journals(false, List.of());
    }

    /** Goes on from a checkpoint, whose account already holds the estimates of its jobs. */
    public static Journals resuming(List<Job> inherited) {
        return new Journals(true, inherited);
    }

    /** Sets the way to store a {@link #snapshot}, which returns when that is on disk. */
    public void saveWith(Runnable saver) {
        save = saver;
    }

    List<Job> inheritedBy(String backend) {
        return inherited.stream().filter(job -> job.backend().equals(backend)).toList();
    }

    synchronized Journal of(String backend) {
        if (!kept) {
            return Journal.none();
        }
        bills.putIfAbsent(backend, new LinkedHashMap<>());
        return new Journal() {
            @Override
            public void submitting(String label, byte[] note, List<Subproblem> subproblems, List<Metric> estimate) {
                record(backend, label, note.clone(), subproblems, List.copyOf(estimate));
                save.run();
            }

            @Override
            public void settle(String label, List<Metric> bill) {
                Journals.this.settle(label, bill);
            }
        };
    }

    private synchronized void record(
            String backend, String label, byte[] note, List<Subproblem> subproblems, List<Metric> estimate) {
        // The search merges what it has collected before it submits anything.
        inherited.forEach(job -> seedsByLabel.put(job.label(), List.of()));
        List<Long> seeds = subproblems.stream().map(each -> each.hints().seed()).toList();
        List<byte[]> origins = seeds.stream()
                .map(seed -> unmerged.getOrDefault(seed, new byte[0]))
                .toList();
        seedsByLabel.put(label, seeds);
        jobs.put(label, new Job(backend, label, note, origins, estimate, false));
        charge(backend, estimate, 1);
    }

    private synchronized void settle(String label, List<Metric> bill) {
        Job job = jobs.get(label);
        if (job != null && !job.settled()) {
            jobs.put(label, new Job(job.backend(), label, job.note(), job.origins(), job.estimate(), true));
            charge(job.backend(), job.estimate(), -1);
            charge(job.backend(), bill, 1);
        }
    }

    private void charge(String backend, List<Metric> amounts, int sign) {
        for (Metric amount : amounts) {
            bills.computeIfAbsent(backend, unused -> new LinkedHashMap<>())
                    .merge(amount.name(), Metric.total(amount.name(), sign * amount.value()), Metric::plus);
        }
    }

    synchronized void track(Subproblem subproblem, Supplier<byte[]> origin) {
        if (!bills.isEmpty()) {
            unmerged.put(subproblem.hints().seed(), origin.get());
        }
    }

    synchronized void merged(Subproblem subproblem) {
        unmerged.remove(subproblem.hints().seed());
    }

    /** Returns the labels of the jobs that may be forgotten once the run's present solutions are saved. */
    public synchronized List<String> finished(boolean runHasEnded) {
        return jobs.values().stream()
                .filter(job -> job.settled() && (runHasEnded || isMerged(job)))
                .map(Job::label)
                .toList();
    }

    private boolean isMerged(Job job) {
        List<Long> seeds = seedsByLabel.get(job.label());
        return seeds != null && seeds.stream().noneMatch(unmerged::containsKey);
    }

    public synchronized void forget(List<String> labels) {
        labels.forEach(jobs::remove);
        labels.forEach(seedsByLabel::remove);
    }

    public synchronized Snapshot snapshot() {
        Map<String, List<Metric>> totals = new HashMap<>();
        bills.forEach((backend, byName) -> totals.put(backend, List.copyOf(byName.values())));
        return new Snapshot(List.copyOf(jobs.values()), totals);
    }
}
