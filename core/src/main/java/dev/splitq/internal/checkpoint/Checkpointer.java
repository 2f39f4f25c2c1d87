package dev.splitq.internal.checkpoint;

import dev.splitq.internal.dispatch.Journals;
import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Seeds;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.spending.Account;
import dev.splitq.internal.spending.Usage;
import dev.splitq.internal.wire.Solutions;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Keeps one run's checkpoint up to date: every second, or less often if saving would take over 5% of the time, and
 * whenever the run is about to spend more than the file allows for. Thread-safe.
 */
public final class Checkpointer {
    private static final long SHORTEST_PAUSE_NANOS = 1_000_000_000;
    private static final int POPULATION_BYTES = 16 << 20;

    /** The run that is saved. Any thread may ask at any time. */
    public interface Source {
        /** Returns the solutions to go on from, the best first. */
        Stream<double[]> population();

        /** Returns the spending of this invocation. */
        Account account();
    }

    private final Path path;
    private final Solutions solutions;
    private final Checkpoint resumed;
    private final Notices notices;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Journals journals;
    private Account account = Account.EMPTY;
    private List<byte[]> population;

    private Checkpointer(Path path, Solutions solutions, Checkpoint resumed, Notices notices) {
        this.path = path;
        this.solutions = solutions;
        this.resumed = resumed;
        this.notices = notices;
        this.population = resumed.population();
        this.journals = Journals.resuming(resumed.jobs());
    }

    /**
     * Reads the file if there is one, and changes nothing.
     *
     * @throws InvalidInputException if it is damaged or belongs to another model
     */
    public static Checkpointer open(Path path, Model model, Notices notices) {
        byte[] fingerprint = Fingerprint.of(model);
        Checkpoint found = Files.exists(path)
                ? Checkpoint.read(path)
                : new Checkpoint(fingerprint, 0, Account.EMPTY, List.of(), List.of());
        if (!Arrays.equals(found.fingerprint(), fingerprint)) {
            throw Checkpoint.refusal(path, "is the checkpoint of another model");
        }
        if (found.invocations() > 0) {
            notices.warn("resuming from " + path + ", after "
                    + found.account().total().describe());
        }
        if (!found.account().atRisk().equals(Usage.NONE)) {
            notices.warn("the last run was killed, so that includes "
                    + found.account().atRisk().describe() + " that it had reserved and may have spent");
        }
        return new Checkpointer(path, new Solutions(model), found, notices);
    }

    /** Returns the most that earlier invocations can have spent. */
    public Usage spentEarlier() {
        return resumed.account().total();
    }

    /** Returns where backends record their paid jobs. */
    public Journals journals() {
        return journals;
    }

    /** Returns what all invocations have spent, as last saved. */
    public synchronized Usage spent() {
        return total(journals.snapshot()).confirmed();
    }

    /** Starts from the saved solutions as well as the user's, and with a new seed, so that no work is repeated. */
    public Settings resume(Settings settings) {
        if (resumed.invocations() == 0) {
            return settings;
        }
        List<byte[]> starts = new ArrayList<>(resumed.population());
        settings.starts().forEach(start -> starts.add(solutions.pack(start)));
        return settings.startingFrom(
                solutions.unpackAll(Solutions.distinct(starts, starts.size())),
                Seeds.derive(settings.seed(), resumed.invocations()));
    }

    /**
     * Saves the run now, and then periodically until {@link #finish}.
     *
     * @throws InvalidInputException if the file cannot be written
     */
    public void start(Source run) {
        population = gather(run.population().limit(1));
        write();
        journals.saveWith(() -> saveAccount(run));
        Thread timer = new Thread(() -> savePeriodically(run), "splitq-checkpoint");
        timer.setDaemon(true);
        timer.start();
    }

    /** Saves the spending with the population as last saved, and returns when that is on disk. */
    public synchronized void saveAccount(Source run) {
        if (finished.getCount() > 0) {
            account = run.account();
            writeOrWarn();
        }
    }

    /** Saves the run for the last time. It has ended, so nothing that it reserved is at risk any more. */
    public void finish(Source run) {
        List<byte[]> last = gather(run.population());
        synchronized (this) {
            finished.countDown();
            population = last;
            journals.forget(journals.finished(true));
            account = new Account(run.account().confirmed(), Usage.NONE);
            writeOrWarn();
        }
    }

    private void savePeriodically(Source run) {
        try {
            long pause = SHORTEST_PAUSE_NANOS;
            while (!finished.await(pause, TimeUnit.NANOSECONDS)) {
                long began = System.nanoTime();
                List<String> merged = journals.finished(false);
                // Outside the lock: the search may hold one of its own while it waits for saveAccount.
                List<byte[]> current = gather(run.population());
                synchronized (this) {
                    population = current;
                    journals.forget(merged);
                    saveAccount(run);
                }
                pause = Math.max(SHORTEST_PAUSE_NANOS, 20 * (System.nanoTime() - began));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private List<byte[]> gather(Stream<double[]> survivors) {
        List<byte[]> all = new ArrayList<>(solutions.packAll(survivors, POPULATION_BYTES));
        int size = Math.max(all.size(), resumed.population().size());
        // A search that has only just resumed must not shrink the saved population.
        all.addAll(resumed.population());
        return Solutions.distinct(all, size);
    }

    private void writeOrWarn() {
        try {
            write();
        } catch (InvalidInputException e) {
            notices.warn("the checkpoint is out of date: " + e.getMessage());
        }
    }

    private Account total(Journals.Snapshot paid) {
        Account billed = account.billed(paid.bills());
        return new Account(spentEarlier().plus(billed.confirmed()), billed.atRisk());
    }

    /** Writes on another thread, because an interrupt of the run's own would close the file. */
    private void write() {
        Journals.Snapshot paid = journals.snapshot();
        Checkpoint checkpoint =
                new Checkpoint(resumed.fingerprint(), resumed.invocations() + 1, total(paid), population, paid.jobs());
        try {
            CompletableFuture.runAsync(
                            () -> AtomicFiles.write(path, checkpoint::write),
                            task -> new Thread(task, "splitq-checkpoint").start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InvalidInputException refusal ? refusal : e;
        }
    }
}
