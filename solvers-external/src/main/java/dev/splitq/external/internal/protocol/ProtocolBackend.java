package dev.splitq.external.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.quantum.QaoaCircuit;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Capabilities;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/**
 * A backend whose work is done at the far end of channels. Each call under way has a channel to itself, so a program
 * needs no threads. A channel that falls out of step is closed, and the next call opens another.
 */
public final class ProtocolBackend implements Backend {
    private static final Duration GREETING_LIMIT = Duration.ofSeconds(30);

    private final Supplier<Channel> channels;
    private final OptionalInt qubits;
    private final Set<Conversation> open = ConcurrentHashMap.newKeySet();
    private final Deque<Conversation> idle = new ConcurrentLinkedDeque<>();
    private final Map<String, Metric> metrics = new ConcurrentSkipListMap<>();
    private final Greeting greeting;
    private volatile boolean closed;

    private record Opened(Conversation conversation, Greeting greeting) {}

    /**
     * Opens the first channel, and learns what the program can do.
     *
     * @param qubits the user's budget, which the program is told
     * @throws BackendException if the program does not speak the protocol
     */
    public ProtocolBackend(Supplier<Channel> channels, OptionalInt qubits) {
        this.channels = channels;
        this.qubits = qubits;
        Opened first = connect(Deadline.after(GREETING_LIMIT));
        this.greeting = first.greeting();
        idle.push(first.conversation());
    }

    @Override
    public Capabilities capabilities() {
        return greeting.capabilities();
    }

    @Override
    public boolean accepts(Subproblem subproblem) {
        return greeting.qaoaLayers() == 0 || QaoaCircuit.supports(subproblem);
    }

    @Override
    public Samples sample(Subproblem subproblem) {
        return sampleBatch(List.of(subproblem)).get(0);
    }

    @Override
    public List<Samples> sampleBatch(List<Subproblem> batch) {
        if (batch.isEmpty()) {
            return List.of();
        }
        JsonNode reply = ask(batch, batch.get(0).hints().deadline());
        // A job that failed may still have been billed.
        Replies.metrics(reply, batch.size()).forEach(metric -> metrics.merge(metric.name(), metric, Metric::plus));
        Replies.throwIfRefused(reply);
        return Replies.answers(reply, batch.size());
    }

    @Override
    public List<Metric> metrics() {
        return List.copyOf(metrics.values());
    }

    @Override
    public void close() {
        closed = true;
        open.forEach(this::discard);
    }

    private JsonNode ask(List<Subproblem> batch, Deadline deadline) {
        if (deadline.expired()) {
            throw new BackendException("its time was up before the call began");
        }
        Conversation spare = idle.poll();
        Conversation conversation = spare != null ? spare : connect(deadline).conversation();
        try {
            JsonNode reply = conversation.ask(
                    "sample",
                    json -> {
                        json.writeNumberField("seconds", deadline.remaining().toMillis() / 1e3);
                        json.writeArrayFieldStart("subproblems");
                        SubproblemWriter writer = new SubproblemWriter(json, greeting.qaoaLayers());
                        for (Subproblem subproblem : batch) {
                            writer.write(subproblem);
                        }
                        json.writeEndArray();
                    },
                    deadline);
            idle.push(conversation);
            return reply;
        } catch (RuntimeException e) {
            discard(conversation);
            throw e;
        }
    }

    private Opened connect(Deadline deadline) {
        Conversation conversation = new Conversation(channels.get());
        open.add(conversation);
        try {
            if (closed) {
                throw new BackendException("it has been closed");
            }
            return new Opened(conversation, Greeting.exchange(conversation, qubits, deadline));
        } catch (RuntimeException e) {
            discard(conversation);
            throw e;
        }
    }

    private void discard(Conversation conversation) {
        if (open.remove(conversation)) {
            conversation.close();
        }
    }
}
