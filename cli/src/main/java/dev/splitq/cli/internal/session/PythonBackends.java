package dev.splitq.cli.internal.session;

import dev.splitq.external.internal.protocol.Channel;
import dev.splitq.external.internal.protocol.ProtocolBackend;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** A run's backends that live in Python. They speak the protocol of {@code external}, with each line in a frame. */
final class PythonBackends {
    private final Wire wire;
    private final long run;
    private final AtomicLong opened = new AtomicLong();
    private final Map<Long, BlockingQueue<byte[]>> repliesByChannel = new ConcurrentHashMap<>();

    PythonBackends(Wire wire, long run) {
        this.wire = wire;
        this.run = run;
    }

    BackendProvider provider(String name) {
        return new BackendProvider() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public String description() {
                return "A backend in the calling Python process";
            }

            @Override
            public Backend open(BackendContext context) {
                return new ProtocolBackend(() -> new Tunnel(name), context.qubits());
            }
        };
    }

    /** Passes a reply to its channel, unless that has given up waiting. */
    void deliver(Wire.Frame frame) {
        BlockingQueue<byte[]> replies =
                repliesByChannel.get(frame.header().path("channel").longValue());
        if (replies != null) {
            replies.add(frame.payload());
        }
    }

    private final class Tunnel implements Channel {
        private final String backend;
        private final long number = opened.incrementAndGet();
        private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();

        Tunnel(String backend) {
            this.backend = backend;
            repliesByChannel.put(number, replies);
        }

        @Override
        public void send(byte[] line) {
            wire.write(
                    "request",
                    run,
                    json -> {
                        json.writeStringField("backend", backend);
                        json.writeNumberField("channel", number);
                    },
                    line);
        }

        @Override
        public Optional<byte[]> receive(Duration patience) throws InterruptedException {
            return Optional.ofNullable(replies.poll(patience.toNanos(), TimeUnit.NANOSECONDS));
        }

        @Override
        public void close() {
            if (repliesByChannel.remove(number) != null) {
                wire.write("close", run, json -> json.writeNumberField("channel", number));
            }
        }
    }
}
