package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Transport.Reply;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okio.BufferedSink;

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

    private static final MediaType JSON = MediaType.get("application/json");
    private static final String PATH = "problems/";
    private static final int LABEL_SEARCHES = 4;
    private static final int LONG_POLL_SECONDS = 20;
    private static final Duration SHORTEST_POLL = Duration.ofMillis(50);

    private final Transport transport;
    private final List<Ticket> tickets;

    /** Where a problem stands, as far as the client knows. */
    public enum State {
        /** It certainly has not reached the solver's queue. */
        UNSENT,
        /** It may have arrived, and has not been found. */
        LOST,
        WAITING,
        COMPLETED,
        /** The service says that it failed or was cancelled. */
        ABORTED
    }

    /** One problem's progress. */
    public static final class Ticket {
        private final ObjectNode problem;
        private final String label = "splitq " + UUID.randomUUID();
        private State state = State.UNSENT;
        private String id = "";
        private JsonNode answer = Json.object();
        private String error = "";

        private Ticket(ObjectNode problem) {
            this.problem = problem;
        }

        public State state() {
            return state;
        }

        /** Returns the answer, which is empty unless the problem completed and its answer was fetched. */
        public JsonNode answer() {
            return answer;
        }

        /** Returns why there is no answer. */
        public String error() {
            return error;
        }
    }

    /** Prepares up to {@link #MAX_PROBLEMS} problems, and adds a label to each. */
    public Submission(Transport transport, List<ObjectNode> problems) {
        this.transport = transport;
        tickets = problems.stream().map(Ticket::new).toList();
    }

    /** Runs the problems, and returns in their order an answer or an error for each. */
    public List<Ticket> run(Deadline deadline) {
        try {
            submit(deadline);
            findLost(LABEL_SEARCHES, deadline);
            await(deadline);
        } catch (BackendException e) {
            // On a thread of its own, so that interrupting this one cannot leave paid work running.
            CompletableFuture.runAsync(this::cancel, task -> new Thread(task, "splitq-cancel").start())
                    .join();
            for (Ticket ticket : tickets) {
                if (ticket.answer.isEmpty() && ticket.error.isEmpty()) {
                    ticket.error = String.valueOf(e.getMessage());
                }
            }
        }
        return tickets;
    }

    private void submit(Deadline deadline) {
        ArrayNode batch = Json.array();
        tickets.forEach(ticket -> batch.add(ticket.problem.put("label", ticket.label)));
        byte[] bytes = Json.bytes(batch);
        for (int attempt = 1; ; attempt++) {
            if (deadline.expired()) {
                throw new BackendException("time ran out before the problem was sent");
            }
            OneShot body = new OneShot(bytes);
            Reply reply = transport.exchange(transport.request("POST", PATH, "problems", body), deadline);
            // A timeout, like a 5xx, may come from a gateway that had already passed the batch on.
            boolean turnedAway = reply.status() >= 300 && reply.status() < 500 && reply.status() != 408;
            if (body.withdraw() && !turnedAway) {
                tickets.forEach(ticket -> ticket.state = State.LOST);
                accept(reply, deadline);
                return;
            }
            if (!transport.awaitRetry(reply, attempt, deadline)) {
                throw transport.failure(reply);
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
                if (status.hasNonNull("id")) {
                    update(tickets.get(k), status);
                } else if (status.has("error_msg")) {
                    tickets.get(k).state = State.UNSENT;
                    tickets.get(k).error = "the solver refused the problem: "
                            + transport.quotable(status.path("error_msg").asText());
                }
            }
        } catch (BackendException e) {
            trouble = String.valueOf(e.getMessage());
        }
        for (Ticket ticket : inState(State.LOST)) {
            ticket.error = "a problem was lost, and is not sent again since it could be charged twice: " + trouble;
        }
    }

    /** A problem can take a moment to appear in the list, so it looks more than once. */
    private void findLost(int searches, Deadline deadline) {
        for (int search = 1; search <= searches && !inState(State.LOST).isEmpty(); search++) {
            if (search > 1) {
                Transport.pause(search, Duration.ZERO, deadline);
            }
            for (Ticket ticket : inState(State.LOST)) {
                Json.items(list(deadline, "label", ticket.label))
                        .filter(status -> status.path("label").asText().equals(ticket.label))
                        .findFirst()
                        .ifPresent(status -> update(ticket, status));
            }
        }
    }

    private void await(Deadline deadline) {
        for (int round = 1; !inState(State.WAITING).isEmpty(); round++) {
            List<Ticket> waiting = inState(State.WAITING);
            String ids = waiting.stream().map(ticket -> ticket.id).collect(Collectors.joining(","));
            Deadline hasty = Deadline.after(SHORTEST_POLL);
            updateAll(list(deadline, "id", ids, "timeout", String.valueOf(LONG_POLL_SECONDS)));
            // A server that does not hold the poll open must not be hammered.
            if (!hasty.expired() && inState(State.WAITING).size() == waiting.size()) {
                Transport.pause(round, Duration.ZERO, deadline);
            }
        }
        for (Ticket ticket : inState(State.COMPLETED)) {
            if (ticket.answer.isEmpty()) {
                Request request = transport.request("GET", PATH + ticket.id + "/", "problem", null);
                ticket.answer = transport.fetch(request, deadline).path("answer");
                ticket.error = ticket.answer.isEmpty() ? "a completed problem has no answer" : "";
            }
        }
    }

    /** Does its best in a short time. */
    private void cancel() {
        Deadline grace = Deadline.after(GRACE);
        try {
            findLost(1, grace);
            List<String> ids =
                    inState(State.WAITING).stream().map(ticket -> ticket.id).toList();
            if (!ids.isEmpty()) {
                RequestBody body = RequestBody.create(Json.bytes(Json.of(ids)), JSON);
                updateAll(transport.fetch(transport.request("DELETE", PATH, "problems", body), grace));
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
                    .filter(status -> status.path("id").asText().equals(ticket.id))
                    .forEach(status -> update(ticket, status));
        }
    }

    private void update(Ticket ticket, JsonNode status) {
        ticket.id = status.path("id").asText();
        ticket.answer = status.path("answer");
        ticket.error = "";
        switch (status.path("status").asText()) {
            case "COMPLETED" -> ticket.state = State.COMPLETED;
            case "FAILED", "CANCELLED" -> {
                ticket.state = State.ABORTED;
                ticket.error = "the problem did not complete: "
                        + transport.quotable(status.path("error_message").asText("it was cancelled"));
            }
            default -> ticket.state = State.WAITING;
        }
    }

    private List<Ticket> inState(State state) {
        return tickets.stream().filter(ticket -> ticket.state == state).toList();
    }

    /** A body that OkHttp will not replay, and that knows whether any of it may have left. */
    private static final class OneShot extends RequestBody {
        private final byte[] bytes;
        private boolean started;
        private boolean withdrawn;

        OneShot(byte[] bytes) {
            this.bytes = bytes;
        }

        /** Forbids sending from now on, and returns whether it had already begun. */
        synchronized boolean withdraw() {
            withdrawn = true;
            return started;
        }

        @Override
        public void writeTo(BufferedSink sink) throws IOException {
            synchronized (this) {
                if (withdrawn || started) {
                    throw new IOException("the submit is not sent again");
                }
                started = true;
            }
            sink.write(bytes);
        }

        @Override
        public boolean isOneShot() {
            return true;
        }

        @Override
        public long contentLength() {
            return bytes.length;
        }

        @Override
        public MediaType contentType() {
            return JSON;
        }
    }
}
