package dev.splitq.annealer.internal.backend;

import dev.splitq.annealer.internal.sapi.Submission;
import dev.splitq.annealer.internal.sapi.Ticket;
import dev.splitq.annealer.internal.sapi.Transport;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Journal;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.List;

/** Submits problems within the cap, with each in the journal before it leaves, and bills them. Thread-safe. */
final class Cashier {
    /** A chip's stated programming time is typical, not a bound, so more is set aside than it predicts. */
    private static final double RESERVE_MARGIN = 1.25;

    private final Transport transport;
    private final Meter meter;
    private final Journal journal;

    Cashier(Transport transport, Meter meter, Journal journal) {
        this.transport = transport;
        this.meter = meter;
        this.journal = journal;
    }

    /**
     * Runs the problems of a batch, and returns their tickets in order.
     *
     * @throws CapReachedException if they could take the run past its cap, in which case none is sent
     */
    List<Ticket> run(List<ChipLoad> loads, List<Subproblem> batch, Deadline deadline) {
        double reservation = RESERVE_MARGIN
                * loads.stream().mapToDouble(load -> load.receipt().estimate()).sum();
        meter.reserve(reservation, deadline);
        try {
            List<Ticket> tickets = new ArrayList<>();
            for (int from = 0; from < loads.size(); from += Submission.MAX_PROBLEMS) {
                int to = Math.min(loads.size(), from + Submission.MAX_PROBLEMS);
                tickets.addAll(submit(loads.subList(from, to), batch, deadline));
            }
            return tickets;
        } finally {
            meter.release(reservation);
        }
    }

    private List<Ticket> submit(List<ChipLoad> loads, List<Subproblem> batch, Deadline deadline) {
        List<Ticket> tickets = new ArrayList<>();
        for (ChipLoad load : loads) {
            Ticket ticket = Ticket.of(load.problem());
            List<Subproblem> members = load.members().stream().map(batch::get).toList();
            journal.submitting(
                    ticket.label(),
                    load.receipt().toNote(),
                    members,
                    Meter.bill(1, load.receipt().estimate()));
            tickets.add(ticket);
        }
        new Submission(transport, tickets).run(deadline);
        for (int k = 0; k < loads.size(); k++) {
            Ticket ticket = tickets.get(k);
            double estimate = loads.get(k).receipt().estimate();
            if (ticket.state() == Ticket.State.ABSENT) {
                meter.withhold(estimate);
            }
            meter.charge(ticket.mayHaveArrived() ? 1 : 0, ticket.accessTime(estimate));
            settle(ticket, estimate);
        }
        return tickets;
    }

    /** Finds the problem that an earlier invocation submitted. The cap has already been lowered by its estimate. */
    Ticket collect(String label, Receipt receipt, Deadline deadline) {
        Ticket ticket = Ticket.submittedEarlier(label);
        new Submission(transport, List.of(ticket)).run(deadline);
        meter.withhold(Math.max(0, ticket.accessTime(receipt.estimate()) - receipt.estimate()));
        settle(ticket, receipt.estimate());
        return ticket;
    }

    /** A problem whose outcome is unknown stays open, for a resumed run to look for. */
    private void settle(Ticket ticket, double estimate) {
        if (ticket.isSettled()) {
            journal.settle(ticket.label(), Meter.bill(ticket.mayHaveArrived() ? 1 : 0, ticket.accessTime(estimate)));
        }
    }
}
