package dev.splitq.cli.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Reads Python's requests until its end of the pipe closes. Runs go side by side, since a backend may start one. */
final class Session {
    /** Raise it, here and in {@code _session.py}, when the frames change. */
    private static final int PROTOCOL = 1;

    /** Once Python has gone, a run has this long to cancel paid work and save its checkpoint. */
    private static final long PATIENCE_SECONDS = 3;

    private final Wire wire;
    private final List<Path> plugins;
    private final Map<Long, Job> jobs = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Session(Wire wire, List<Path> plugins) {
        this.wire = wire;
        this.plugins = plugins;
    }

    void serve() throws IOException {
        try {
            for (Optional<Wire.Frame> frame = wire.read(); frame.isPresent(); frame = wire.read()) {
                handle(frame.get());
            }
        } finally {
            end();
        }
    }

    private void handle(Wire.Frame frame) {
        long run = frame.run();
        // A job may have ended while a frame for it was on its way.
        Optional<Job> known = Optional.ofNullable(jobs.get(run));
        switch (frame.type()) {
            case "stop" -> known.ifPresent(Job::stop);
            case "reply" -> known.ifPresent(job -> job.deliver(frame));
            default -> {
                wire.write("accepted", run, json -> json.writeNumberField("protocol", PROTOCOL));
                Job job = new Job(wire, frame, plugins);
                jobs.put(run, job);
                threads.execute(() -> {
                    try {
                        job.run();
                    } finally {
                        jobs.remove(run);
                    }
                });
            }
        }
    }

    private void end() {
        jobs.values().forEach(Job::stop);
        threads.shutdown();
        try {
            threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
