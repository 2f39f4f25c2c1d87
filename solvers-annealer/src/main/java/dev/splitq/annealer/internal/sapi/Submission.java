package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.annealer.internal.sapi.Ticket.State;
import dev.splitq.annealer.internal.sapi.Transport.Reply;
import dev.splitq.spi.AccessEndedException;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import okhttp3.Request;
import okhttp3.RequestBody;

/**
 * Takes one batch of problems from submission to their answers. Used once, by one thread.
 *
 * <p>The service has no idempotency key, so a batch that may have arrived is never sent again. Every problem has a
 * unique label, by which it is found if the reply is lost. Whatever is unfinished at the end is cancelled.
 */
public final class Submission {
    /** The most problems that one request carries. */
    public static final int MAX_PROBLEMS = 20;

    /** How long cancelling may take after the deadline. */
    public static final Duration GRACE = Duration.ofSeconds(1);

    private static final String PATH = "problems/";
    private static final int LABEL_SEARCHES = 5;
    private static final long LONGEST_POLL_SECONDS = 20;
    private static final Duration SHORTEST_POLL = Duration.ofMillis(50);

    private final Transport transport;
    private final List<Ticket> tickets;

    /** Takes up to {@link #MAX_PROBLEMS} problems that are yet to be sent, or else ones that were submitted earlier. */
    public Submission(Transport transport, List<Ticket> tickets) {
        this.transport = transport;
        this.tickets = tickets;
    }

    /** Runs the problems, and leaves an answer or an error on each ticket. */
    public void run(Deadline deadline) {
        try {
            if (!inState(State.UNSENT).isEmpty()) {
                submit(deadline);
            }
            findLost(LABEL_SEARCHES, deadline);
            inState(State.LOST).forEach(ticket -> ticket.moveTo(State.ABSENT));
            await(deadline);
            fetchAnswers(deadline);
        } catch (BackendException e) {
            // On a thread of its own, so that interrupting this one cannot leave paid work running.
            CompletableFuture.runAsync(this::cancel, task -> new Thread(task, "splitq-cancel").start())
                    .join();
            for (Ticket ticket : tickets) {
                if (ticket.answer().isEmpty() && e instanceof AccessEndedException) {
                    ticket.reject(ticket.state(), String.valueOf(e.getMessage()), true);
                } else if (ticket.answer().isEmpty() && ticket.error().isEmpty()) {
                    ticket.explain(String.valueOf(e.getMessage()));
                }
            }
        }
    }

    private void submit(Deadline deadline) {
        byte[] bytes = Json.bytes(
                Json.array().addAll(tickets.stream().map(Ticket::problem).toList()));
        for (int attempt = 1; ; attempt++) {
            if (deadline.expired()) {
                throw new BackendException("time ran out before the problem was sent");
            }
            OneShot body = new OneShot(bytes);
            Reply reply = transport.exchange(transport.request("POST", PATH, "problems", body), deadline);
            // A timeout, like a 5xx, may come from a gateway that had already passed the batch on.
            boolean turnedAway = reply.status() >= 300 && reply.status() < 500 && reply.status() != 408;
            if (body.withdraw() && !turnedAway) {
                tickets.forEach(ticket -> ticket.moveTo(State.LOST));
                accept(reply, deadline);
                return;
            }
            if (!transport.awaitRetry(reply, attempt, deadline)) {
                BackendException failure = transport.failure(reply);
                if (!reply.isTransient()) {
                    tickets.forEach(ticket -> ticket.reject(State.UNSENT, String.valueOf(failure.getMessage()), false));
                }
                throw failure;
            }
        }
    }

    /** Reads the reply to a submit. Whatever it does not account for stays lost. */
    private void accept(Reply reply, Deadline deadline) {
        String trouble = "the reply left a problem out";
        try {
            if (!reply.isSuccess()) {
                Transport.pause(1, reply.retryAfter(), deadline);
                throw transport.failure(reply);
            }
            JsonNode statuses = transport.json(reply);
            for (int k = 0; k < tickets.size(); k++) {
                JsonNode status = statuses.path(k);
                String refusal = status.path("error_msg").asText();
                if (status.hasNonNull("id")) {
                    tickets.get(k).update(status, transport);
                } else if (status.has("error_msg")) {
                    boolean forGood =
                            Refusals.endsAccess(status.path("error_code").asInt(), refusal);
                    tickets.get(k)
                            .reject(
                                    State.UNSENT,
                                    "the solver refused the problem: " + transport.quotable(refusal),
                                    forGood);
                }
            }
        } catch (BackendException e) {
            trouble = String.valueOf(e.getMessage());
        }
        for (Ticket ticket : inState(State.LOST)) {
            ticket.explain("a problem was lost, and is not sent again since it could be charged twice: " + trouble);
        }
    }

    /** A problem can take a moment to appear in the list, so it looks more than once. */
    private void findLost(int searches, Deadline deadline) {
        for (int search = 1; search <= searches && !inState(State.LOST).isEmpty(); search++) {
            if (search > 1) {
                Transport.pause(search, Duration.ZERO, deadline);
            }
            transport.sideBySide(
                    inState(State.LOST),
                    ticket -> Json.items(list(deadline, "label", ticket.label()))
                            .filter(status -> status.path("label").asText().equals(ticket.label()))
                            .findFirst()
                            .ifPresent(status -> ticket.update(status, transport)));
        }
    }

    private void await(Deadline deadline) {
        long seconds = Math.max(
                1, Math.min(LONGEST_POLL_SECONDS, transport.readTimeout().toSeconds() / 2));
        for (int round = 1; !inState(State.WAITING).isEmpty(); round++) {
            List<Ticket> waiting = inState(State.WAITING);
            String ids = waiting.stream().map(Ticket::id).collect(Collectors.joining(","));
            Deadline hasty = Deadline.after(SHORTEST_POLL);
            updateAll(list(deadline, "id", ids, "timeout", String.valueOf(seconds)));
            // A server that does not hold the poll open must not be hammered.
            if (!hasty.expired() && inState(State.WAITING).size() == waiting.size()) {
                Transport.pause(round, Duration.ZERO, deadline);
            }
        }
    }

    private void fetchAnswers(Deadline deadline) {
        List<Ticket> unread = inState(State.COMPLETED).stream()
                .filter(ticket -> ticket.answer().isEmpty())
                .toList();
        transport.sideBySide(unread, ticket -> {
            Request request = transport.request("GET", PATH + ticket.id() + "/", "problem", null);
            ticket.answer(transport.fetch(request, deadline).path("answer"));
            ticket.explain(ticket.answer().isEmpty() ? "a completed problem has no answer" : "");
        });
    }

    /** Does its best in a short time. A problem that was already running may still complete, and be billed. */
    private void cancel() {
        Deadline grace = Deadline.after(GRACE);
        try {
            findLost(1, grace);
            List<String> ids = inState(State.WAITING).stream().map(Ticket::id).toList();
            if (!ids.isEmpty()) {
                RequestBody body = RequestBody.create(Json.bytes(Json.of(ids)), OneShot.JSON);
                updateAll(transport.fetch(transport.request("DELETE", PATH, "problems", body), grace));
                await(grace);
            }
        } catch (BackendException e) {
            // The problems stay lost or waiting, and so are counted as charged.
        }
    }

    private JsonNode list(Deadline deadline, String... query) {
        return transport.fetch(transport.request("GET", PATH, "problems", null, query), deadline);
    }

    private void updateAll(JsonNode statuses) {
        for (Ticket ticket : inState(State.WAITING)) {
            Json.items(statuses)
                    .filter(status -> status.path("id").asText().equals(ticket.id()))
                    .forEach(status -> ticket.update(status, transport));
        }
    }

    private List<Ticket> inState(State state) {
        return tickets.stream().filter(ticket -> ticket.state() == state).toList();
    }
}
