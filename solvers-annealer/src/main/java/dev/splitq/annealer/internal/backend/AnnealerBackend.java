package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.sapi.Connection;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.Submission;
import dev.splitq.annealer.internal.sapi.Transport;
import dev.splitq.model.Ising;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Journal;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Packing;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An {@link Annealer} as the engine sees it: what fits, what it costs, and the best of its reads. */
final class AnnealerBackend implements Backend {
    /** The block size on a dense model, beyond which chains are too long to anneal well. */
    private static final int PREFERRED_SIZE = 48;

    /** A sparse variable's chain and its share of the gaps between subproblems. */
    private static final double QUBITS_PER_VARIABLE = 2.5;

    /** The gaps on a chip are filled with blocks down to this share of its largest. */
    private static final double LEAST_FILLER = 0.1;

    /** A user who gives a budget wants blocks of about that size. */
    private static final double LEAST_FILLER_UNDER_A_BUDGET = 0.6;

    private final Transport transport;
    private final Annealer annealer;
    private final Meter meter;
    private final OptionalInt budget;
    private final Runnable afterClose;
    private final Capabilities capabilities;

    /** Calls hold the read lock, so that closing can wait while they cancel their problems. */
    private final ReadWriteLock inUse = new ReentrantReadWriteLock();

    private volatile boolean closed;

    private AnnealerBackend(
            Transport transport,
            String solver,
            Meter meter,
            Journal journal,
            BackendContext context,
            Runnable afterClose) {
        this.transport = transport;
        this.meter = meter;
        this.afterClose = afterClose;
        budget = context.qubits();
        Tuning tuning = Tuning.of(context);
        annealer = new Annealer(transport, solver, tuning, meter, journal, context);
        Qpu qpu = annealer.chip().qpu();
        int clique = annealer.chip().packer().capacity();
        int preferred = Math.min(PREFERRED_SIZE, clique);
        int sparse = Math.max(clique, (int) (qpu.graph().qubits().length / QUBITS_PER_VARIABLE));
        capabilities = Capabilities.ofSize(clique)
                .withPreferredSize(preferred)
                .withSparseSize(sparse)
                .withBatchSize(sparse / Math.min(budget.orElse(preferred), preferred))
                .withConcurrency(tuning.concurrency())
                .withCost(tuning.cost(qpu));
    }

    /** Chooses the chip and finds its capacity. No QPU time is spent. */
    static AnnealerBackend open(
            Connection connection, Duration cap, Journal journal, BackendContext context, Runnable afterClose) {
        Transport transport = new Transport(connection);
        try {
            return new AnnealerBackend(transport, connection.solver(), new Meter(cap), journal, context, afterClose);
        } catch (RuntimeException e) {
            transport.close();
            throw e;
        }
    }

    String solverName() {
        return annealer.name();
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public Optional<Packing> newPacking() {
        double leastShare = budget.isPresent() ? LEAST_FILLER_UNDER_A_BUDGET : LEAST_FILLER;
        return Optional.of(annealer.chip().packer().newPacking(budget.orElse(PREFERRED_SIZE), leastShare));
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        return sampleBatch(List.of(subproblem)).get(0);
    }

    @Override
    public List<Samples> sampleBatch(List<Subproblem> subproblems) {
        if (subproblems.isEmpty()) {
            return List.of();
        }
        List<List<byte[]>> reads =
                whileOpen(subproblems.get(0).hints().deadline(), deadline -> annealer.sample(subproblems, deadline));
        return IntStream.range(0, subproblems.size())
                .mapToObj(k -> best(subproblems.get(k), reads.get(k)))
                .toList();
    }

    @Override
    public List<Samples> collect(String label, byte[] note, Deadline limit) {
        return whileOpen(limit, deadline -> annealer.collect(label, Receipt.fromNote(note), deadline)).stream()
                .map(Samples::ofSpins)
                .toList();
    }

    private <T> T whileOpen(Deadline limit, Function<Deadline, T> work) {
        inUse.readLock().lock();
        try {
            return work.apply(() -> closed ? Duration.ZERO : limit.remaining());
        } finally {
            inUse.readLock().unlock();
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
    private static Samples best(Subproblem subproblem, List<byte[]> reads) {
        Ising ising = subproblem.ising();
        return Samples.ofSpins(reads.stream()
                .map(ByteBuffer::wrap)
                .distinct()
                .map(row -> Map.entry(row.array(), ising.energy(row.array())))
                .sorted(Comparator.comparingDouble(Map.Entry::getValue))
                .limit(subproblem.hints().samples())
                .map(Map.Entry::getKey)
                .toList());
    }

    @Override
    public List<Metric> metrics() {
        return meter.metrics();
    }

    @Override
    public void close() {
        closed = true;
        boolean interrupted = Thread.interrupted();
        try {
            if (inUse.writeLock().tryLock(2 * Submission.GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
                inUse.writeLock().unlock();
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        transport.close();
        afterClose.run();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
