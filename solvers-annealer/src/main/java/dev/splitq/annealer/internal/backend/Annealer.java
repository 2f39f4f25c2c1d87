package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.sapi.Discovery;
import dev.splitq.annealer.internal.sapi.Qpu;
import dev.splitq.annealer.internal.sapi.Ticket;
import dev.splitq.annealer.internal.sapi.Transport;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.spi.AccessEndedException;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Journal;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;

/** One solver of the service, followed through changes of its working graph until it refuses the run. Thread-safe. */
final class Annealer {
    /** A problem that cost nothing and gave nothing is replaced by a new one, up to this many in all. */
    private static final int ATTEMPTS = 10;

    private final Transport transport;
    private final String wanted;
    private final Tuning tuning;
    private final BackendContext context;
    private final Meter meter;
    private final Cashier cashier;
    private final Semaphore processors;
    private volatile Chip chip;
    private volatile String refusal = "";

    /** Chooses the chip and finds its capacity. No QPU time is spent. */
    Annealer(Transport transport, String wanted, Tuning tuning, Meter meter, Journal journal, BackendContext context) {
        this.transport = transport;
        this.wanted = wanted;
        this.tuning = tuning;
        this.meter = meter;
        this.context = context;
        cashier = new Cashier(transport, meter, journal);
        processors = new Semaphore(context.threads());
        Qpu qpu = Discovery.choose(transport, wanted);
        if (!qpu.annealingTimes().contains(tuning.annealingTime())) {
            throw new InvalidInputException("this chip takes an annealing-time in " + qpu.annealingTimes());
        }
        chip = Chip.of(transport, qpu, tuning);
    }

    Chip chip() {
        return chip;
    }

    String name() {
        return transport.quotable(chip.qpu().name());
    }

    /** Returns the reads of each subproblem. If only some problems fail, the rest keep theirs, and the others get none. */
    List<List<byte[]>> sample(List<Subproblem> batch, Deadline deadline) {
        List<List<byte[]>> found = new ArrayList<>();
        batch.forEach(subproblem -> found.add(new ArrayList<>()));
        String error = "";
        boolean again = true;
        for (int attempt = 0; again && attempt < ATTEMPTS && refusal.isEmpty(); attempt++) {
            int[] open = IntStream.range(0, batch.size())
                    .filter(k -> found.get(k).isEmpty())
                    .toArray();
            List<Subproblem> subproblems =
                    Arrays.stream(open).mapToObj(batch::get).toList();
            Chip used = chip;
            List<ChipLoad> loads = plan(subproblems, used, attempt, deadline);
            List<Ticket> tickets;
            try {
                tickets = cashier.run(loads, subproblems, deadline);
            } catch (CapReachedException e) {
                if (open.length == batch.size()) {
                    throw e;
                }
                break;
            }
            List<Ticket> failed = new ArrayList<>();
            for (int k = 0; k < loads.size(); k++) {
                ChipLoad load = loads.get(k);
                List<List<byte[]>> reads = read(tickets.get(k), load.receipt(), mender(load, subproblems));
                for (int member = 0; member < reads.size(); member++) {
                    found.get(open[load.members().get(member)]).addAll(reads.get(member));
                }
                if (reads.isEmpty()) {
                    failed.add(tickets.get(k));
                    error = tickets.get(k).error();
                }
            }
            again = worthAnotherAttempt(failed, used, deadline)
                    && found.stream().anyMatch(List::isEmpty);
        }
        if (found.stream().allMatch(List::isEmpty) && !batch.isEmpty()) {
            throw refusal.isEmpty() ? new BackendException(error) : new AccessEndedException(refusal);
        } else if (!error.isEmpty() && !deadline.expired()) {
            context.warn("a problem gave no answer on " + name() + ": " + error);
        }
        return found;
    }

    /** Returns the reads of each subproblem of a problem that an earlier invocation submitted, or nothing. */
    List<List<byte[]>> collect(String label, Receipt receipt, Deadline deadline) {
        if (receipt.service() != chip.service()) {
            throw new BackendException("it was submitted to another endpoint");
        }
        Ticket ticket = cashier.collect(label, receipt, deadline);
        if (!ticket.isSettled()) {
            throw new BackendException(ticket.error());
        }
        return read(ticket, receipt, (subproblem, spins, broken) -> {});
    }

    private List<ChipLoad> plan(List<Subproblem> subproblems, Chip used, int attempt, Deadline deadline) {
        processors.acquireUninterruptibly();
        try {
            List<ChipLoad> loads = ChipLoad.of(subproblems, used, tuning, attempt, deadline);
            if (loads.stream().anyMatch(ChipLoad::holdsVariables)) {
                context.warn("a block no longer fits " + name() + " whole, so some of its variables keep their values");
            }
            return loads;
        } finally {
            processors.release();
        }
    }

    private List<List<byte[]>> read(Ticket ticket, Receipt receipt, Receipt.Mender mender) {
        try {
            return ticket.answer().isEmpty() ? List.of() : receipt.unpack(ticket.answer(), meter, mender);
        } catch (InvalidInputException e) {
            ticket.explain("the solver's answer is malformed: " + e.getMessage());
            return List.of();
        }
    }

    /** With {@code chain-breaks=energy}, each broken variable in turn takes the value that its neighbours favour. */
    private Receipt.Mender mender(ChipLoad load, List<Subproblem> subproblems) {
        return (member, spins, broken) -> {
            Ising ising = subproblems.get(load.members().get(member)).ising();
            for (int i = broken.nextSetBit(0); i >= 0 && tuning.mendByEnergy(); i = broken.nextSetBit(i + 1)) {
                if (spins[i] * ising.localField(i, spins) > 0) {
                    spins[i] = (byte) -spins[i];
                }
            }
        };
    }

    private boolean worthAnotherAttempt(List<Ticket> failed, Chip used, Deadline deadline) {
        failed.stream().filter(Ticket::endsAccess).findFirst().ifPresent(ticket -> refusal = ticket.error());
        if (failed.isEmpty() || !refusal.isEmpty() || deadline.expired()) {
            return false;
        }
        // The service's words for a stale graph are not documented, so any refusal or failure prompts a look.
        boolean changed = failed.stream().anyMatch(Ticket::wasRejected) && followGraph(used, deadline);
        return failed.stream().allMatch(ticket -> switch (ticket.state()) {
            case ABORTED -> true;
            case UNSENT -> changed;
            // Without a new gauge it would be the same problem, and that is never sent twice.
            case ABSENT -> tuning.spinReversals() > 0;
            case LOST, WAITING, COMPLETED -> false;
        });
    }

    /** Returns whether the solver has another working graph than the one used, and if so adopts it. */
    private synchronized boolean followGraph(Chip used, Deadline deadline) {
        try {
            if (chip.equals(used)) {
                Discovery.changed(transport, used.qpu(), wanted, deadline).ifPresent(qpu -> {
                    chip = Chip.of(transport, qpu, tuning);
                    context.warn("the working graph of " + name() + " changed, so its embeddings are rebuilt");
                });
            }
        } catch (AccessEndedException e) {
            refusal = String.valueOf(e.getMessage());
        } catch (BackendException | InvalidInputException e) {
            context.warn("cannot check the working graph of " + name() + ": " + e.getMessage());
        }
        return !chip.equals(used);
    }
}
