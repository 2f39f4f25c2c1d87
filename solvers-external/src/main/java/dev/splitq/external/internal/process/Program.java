package dev.splitq.external.internal.process;

import dev.splitq.external.internal.protocol.Channel;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One running copy of a program. Each of its streams has a thread, because any of them can block for good. */
public final class Program implements Channel {
    private static final int LONGEST_REPLY = 64 << 20;
    private static final int LONGEST_ERROR_LINE = 1000;

    /** How long the last output of a program that has ended may take to arrive. */
    private static final Duration DRAIN = Duration.ofMillis(200);

    /** Marks the end of a stream in its queue. Blank lines are never queued. */
    private static final byte[] END = {};

    private final Process process;
    private final ErrorLog errors;
    private final BlockingQueue<byte[]> requests = new LinkedBlockingQueue<>();
    private final BlockingQueue<byte[]> replies = new ArrayBlockingQueue<>(1);
    private final Thread replyReader;
    private final Thread errorReader;
    private final Termination termination;
    private volatile boolean busy;
    private volatile String lastError = "";

    /**
     * Starts a program, with no shell.
     *
     * @throws InvalidInputException if there is no such program
     */
    public Program(List<String> command, ErrorLog errors) {
        try {
            this.process = new ProcessBuilder(command).start();
        } catch (IOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new InvalidInputException("cannot start '" + command.get(0) + "': " + cause.getMessage(), e);
        }
        this.errors = errors;
        this.termination = new Termination(process);
        this.replyReader = start("out", this::readReplies);
        this.errorReader = start("err", this::readErrors);
        start("in", this::writeRequests);
    }

    @Override
    public void send(byte[] line) {
        busy = true;
        requests.add(line);
    }

    @Override
    public Optional<byte[]> receive(Duration patience) throws InterruptedException {
        // A child of the program can keep its output open after the program itself has ended.
        boolean alive = process.isAlive();
        byte[] line = replies.poll((alive ? patience : DRAIN).toNanos(), TimeUnit.NANOSECONDS);
        if (line == null && alive) {
            return Optional.empty();
        } else if (line == null || line.length == 0) {
            throw ended();
        }
        busy = false;
        return Optional.of(line);
    }

    @Override
    public void close() {
        termination.begin(busy);
        requests.add(END);
        replyReader.interrupt();
        errors.flush();
    }

    private BackendException ended() throws InterruptedException {
        errorReader.join(DRAIN.toMillis());
        String how = process.waitFor(DRAIN.toMillis(), TimeUnit.MILLISECONDS)
                ? "ended with exit code " + process.exitValue()
                : "closed its standard output";
        return new BackendException("the program " + how + (lastError.isEmpty() ? "" : ": " + lastError));
    }

    private void writeRequests() {
        try (OutputStream out = process.getOutputStream()) {
            for (byte[] line = requests.take(); line.length > 0; line = requests.take()) {
                out.write(line);
                out.write('\n');
                out.flush();
            }
        } catch (IOException | InterruptedException e) {
            // The program has stopped reading. Its missing reply reports that.
        }
    }

    private void readReplies() {
        LineReader lines = new LineReader(process.getInputStream(), LONGEST_REPLY);
        try {
            byte[] line;
            do {
                line = lines.next().orElse(END);
                replies.put(line);
            } while (line.length > 0);
        } catch (InterruptedException e) {
            // The channel was closed.
        }
    }

    private void readErrors() {
        LineReader lines = new LineReader(process.getErrorStream(), LONGEST_ERROR_LINE);
        for (Optional<byte[]> line = lines.next(); line.isPresent(); line = lines.next()) {
            lastError = new String(line.get(), StandardCharsets.UTF_8).strip();
            errors.add(lastError);
        }
    }

    private static Thread start(String stream, Runnable task) {
        Thread thread = new Thread(task, "splitq-external-" + stream);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
