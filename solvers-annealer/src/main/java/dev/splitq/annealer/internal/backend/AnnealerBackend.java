package dev.splitq.annealer.internal.backend;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.embed.Packer;
import dev.splitq.annealer.internal.embed.Packer.Placement;
import dev.splitq.annealer.internal.sapi.Connection;
import dev.splitq.annealer.internal.sapi.Discovery;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.Submission;
import dev.splitq.annealer.internal.sapi.Submission.Ticket;
import dev.splitq.annealer.internal.sapi.Transport;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;

/** Packs subproblems onto a chip, runs them through the Solver API within a cap on QPU time, and reads them back. */
final class AnnealerBackend implements Backend {
    private static final int PREFERRED_SIZE = 48;

    /** A sparse variable's chain and its share of the gaps between subproblems. */
    private static final double QUBITS_PER_VARIABLE = 2.5;

    /** A chip's stated programming time is typical, not a bound, so more is set aside than it predicts. */
    private static final double RESERVE_MARGIN = 1.25;

    private final Transport transport;
    private final Qpu qpu;
    private final Tuning tuning;
    private final Packer packer;
    private final Meter meter;
    private final BackendContext context;
    private final Runnable afterClose;
    private final Capabilities capabilities;
    private final Semaphore processors;

    /** Calls hold the read lock, so that closing can wait while they cancel their problems. */
    private final ReadWriteLock inUse = new ReentrantReadWriteLock();

    private volatile boolean closed;

    private AnnealerBackend(Transport transport, Qpu qpu, Duration cap, BackendContext context, Runnable afterClose) {
        this.transport = transport;
        this.qpu = qpu;
        this.context = context;
        this.afterClose = afterClose;
        tuning = Tuning.of(context);
        if (!qpu.annealingTimes().contains(tuning.annealingTime())) {
            throw new InvalidInputException("this chip takes an annealing-time in " + qpu.annealingTimes());
        }
        packer = new Packer(qpu.graph());
        if (packer.capacity() == 0) {
            throw new BackendException("the chip has no working qubit");
        }
        meter = new Meter(cap);
        processors = new Semaphore(context.threads());
        int preferred = Math.min(PREFERRED_SIZE, packer.capacity());
        int size = Math.min(context.qubits().orElse(preferred), packer.capacity());
        capabilities = Capabilities.ofSize(packer.capacity())
                .withPreferredSize(preferred)
                .withBatchSize(Math.max(1, (int) (qpu.graph().qubits().length / (QUBITS_PER_VARIABLE * size))))
                .withConcurrency(tuning.concurrency());
    }

    /** Chooses the chip and finds its capacity. No QPU time is spent. */
    static AnnealerBackend open(Connection connection, Duration cap, BackendContext context, Runnable afterClose) {
        Transport transport = new Transport(connection);
        try {
            Qpu qpu = Discovery.choose(transport, connection.solver());
            return new AnnealerBackend(transport, qpu, cap, context, afterClose);
        } catch (RuntimeException e) {
            transport.close();
            throw e;
        }
    }

    String solverName() {
        return transport.quotable(qpu.name());
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        return sampleBatch(List.of(subproblem)).get(0);
    }

    /** If only some problems fail, the answers that were paid for are kept, and the rest get no sample. */
    @Override
    public List<Samples> sampleBatch(List<Subproblem> subproblems) {
        Deadline deadline = () -> closed || subproblems.isEmpty()
                ? Duration.ZERO
                : subproblems.get(0).hints().deadline().remaining();
        List<Set<ByteBuffer>> found = new ArrayList<>();
        subproblems.forEach(subproblem -> found.add(new LinkedHashSet<>()));
        List<String> errors = new ArrayList<>();
        inUse.readLock().lock();
        try {
            List<ChipLoad> loads = plan(subproblems, deadline);
            double reservation = RESERVE_MARGIN
                    * loads.stream().mapToDouble(ChipLoad::estimate).sum();
            meter.reserve(reservation);
            try {
                for (int from = 0; from < loads.size(); from += Submission.MAX_PROBLEMS) {
                    int to = Math.min(loads.size(), from + Submission.MAX_PROBLEMS);
                    errors.addAll(run(loads.subList(from, to), deadline, found));
                }
            } finally {
                meter.release(reservation);
            }
        } finally {
            inUse.readLock().unlock();
        }
        if (!errors.isEmpty() && found.stream().allMatch(Set::isEmpty)) {
            throw new BackendException(errors.get(0));
        } else if (!errors.isEmpty() && !deadline.expired()) {
            context.warn("part of a batch failed on " + solverName() + ": " + errors.get(0));
        }
        return IntStream.range(0, subproblems.size())
                .mapToObj(k -> best(subproblems.get(k), found.get(k)))
                .toList();
    }

    /** Embeds, and splits each chip's reads over the gauges and as the solver's limits require. */
    private List<ChipLoad> plan(List<Subproblem> subproblems, Deadline deadline) {
        List<List<Placement>> layout;
        processors.acquireUninterruptibly();
        try {
            layout = packer.pack(
                    subproblems.stream().map(each -> each.ising().couplings()).toList(), deadline);
        } finally {
            processors.release();
        }
        int reads = tuning.reads();
        int limit = qpu.maxReads(tuning.annealingTime());
        int shares = Math.min(reads, Math.max(tuning.spinReversals(), (reads + limit - 1) / limit));
        List<ChipLoad> loads = new ArrayList<>();
        for (List<Placement> chip : layout) {
            SplittableRandom random = new SplittableRandom(
                    subproblems.get(chip.get(0).problem()).hints().seed());
            for (int share = 0; share < shares; share++) {
                loads.add(new ChipLoad(qpu, tuning, subproblems, chip, (reads + share) / shares, random));
            }
        }
        return loads;
    }

    /** Adds each subproblem's samples to {@code found}, and returns the errors of the problems that gave none. */
    private List<String> run(List<ChipLoad> loads, Deadline deadline, List<Set<ByteBuffer>> found) {
        List<ObjectNode> problems = loads.stream().map(ChipLoad::problem).toList();
        List<Ticket> tickets = new Submission(transport, problems).run(deadline);
        List<String> errors = new ArrayList<>();
        for (int k = 0; k < loads.size(); k++) {
            Ticket ticket = tickets.get(k);
            if (ticket.state() == Submission.State.ABORTED) {
                meter.charge(0);
            } else if (ticket.state() != Submission.State.UNSENT) {
                // Without an answer to say otherwise, a problem that may have run counts in full.
                double estimate = loads.get(k).estimate();
                meter.charge(ticket.answer().at("/timing/qpu_access_time").asDouble(estimate));
            }
            if (ticket.answer().isEmpty()) {
                errors.add(ticket.error());
                continue;
            }
            try {
                loads.get(k)
                        .unpack(
                                ticket.answer(),
                                meter,
                                (spins, index) -> found.get(index).add(ByteBuffer.wrap(spins)));
            } catch (InvalidInputException e) {
                errors.add("the solver's answer is malformed: " + e.getMessage());
            }
        }
        return errors;
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
    private static Samples best(Subproblem subproblem, Set<ByteBuffer> distinct) {
        Ising ising = subproblem.ising();
        return Samples.ofSpins(distinct.stream()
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
