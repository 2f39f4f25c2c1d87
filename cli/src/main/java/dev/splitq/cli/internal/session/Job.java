package dev.splitq.cli.internal.session;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.Comparison;
import dev.splitq.Progress;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.terminal.Faults;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request to solve or to compare. Its last frame is always {@code done} or {@code error}. */
final class Job {
    /** Rounds that bring nothing better can take microseconds, so Python hears of them only this often. */
    private static final double QUIET_SECONDS = 0.25;

    private final Wire wire;
    private final Wire.Frame request;
    private final List<Path> plugins;
    private final PythonBackends backends;
    private volatile boolean stopped;
    private @Nullable Progress reported;

    Job(Wire wire, Wire.Frame request, List<Path> plugins) {
        this.wire = wire;
        this.request = request;
        this.plugins = plugins;
        this.backends = new PythonBackends(wire, request.run());
    }

    void stop() {
        stopped = true;
    }

    void deliver(Wire.Frame reply) {
        backends.deliver(reply);
    }

    void run() {
        try {
            JsonNode header = request.header();
            Model model = ModelDecoder.read(header.path("model"), request.payload(), this::warn);
            Splitq solver = solver(header, model);
            if (request.type().equals("compare")) {
                compare(header, solver, model);
            } else {
                Result result = solver.solve(model);
                boolean withNames = header.path("model").has("path");
                wire.write(
                        "done",
                        request.run(),
                        json -> Outcomes.result(result, withNames, json),
                        Outcomes.values(result));
            }
        } catch (InvalidInputException | InvalidPathException | UncheckedIOException e) {
            fail("input", String.valueOf(e.getMessage()));
        } catch (BackendException e) {
            fail("backend", String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            fail("fault", describe(e));
        }
    }

    private Splitq solver(JsonNode header, Model model) {
        Splitq.Builder builder = Splitq.builder().onWarning(this::warn).stopWhen(() -> stopped);
        Settings.apply(header.path("settings"), builder, model);
        plugins.forEach(builder::plugins);
        header.path("pythonBackends").forEach(name -> builder.provider(backends.provider(name.asText())));
        if (header.path("progress").booleanValue()) {
            builder.onProgress(this::report);
        }
        return builder.build();
    }

    private void compare(JsonNode header, Splitq solver, Model model) {
        Comparison.Builder builder = solver.compare(header.path("backends")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toArray(String[]::new))
                .qubits(header.path("qubits")
                        .valueStream()
                        .mapToInt(budget -> Settings.count("qubits", budget))
                        .toArray())
                .seeds(Settings.count("seeds", header.path("seeds")))
                .onRun(run -> say("status", run));
        Comparison comparison = builder.run(model);
        wire.write("done", request.run(), json -> Outcomes.comparison(comparison, model, json));
    }

    private synchronized void report(Progress progress) {
        if (reported == null
                || progress.objective() != reported.objective()
                || progress.feasible() != reported.feasible()
                || progress.seconds() >= reported.seconds() + QUIET_SECONDS) {
            reported = progress;
            wire.write("progress", request.run(), json -> Outcomes.progress(progress, json));
        }
    }

    private void warn(String message) {
        say("warning", message);
    }

    private void say(String type, String message) {
        wire.write(type, request.run(), json -> json.writeStringField("message", message));
    }

    private void fail(String kind, String message) {
        wire.write("error", request.run(), json -> {
            json.writeStringField("kind", kind);
            json.writeStringField("message", message);
        });
    }

    private static String describe(Throwable fault) {
        return Faults.outOfMemory(fault).orElseGet(() -> {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            return "internal error; please report it with this trace\n" + trace;
        });
    }
}
