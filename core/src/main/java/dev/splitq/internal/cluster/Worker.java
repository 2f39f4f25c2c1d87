package dev.splitq.internal.cluster;

import dev.splitq.Method;
import dev.splitq.internal.run.Listeners;
import dev.splitq.internal.run.Request;
import dev.splitq.internal.run.Routing;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Tactics;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a machine needs to do a run's tasks: the model, the settings and the plug-ins. It is broadcast once, and
 * unpacks itself at its first task. Thread-safe.
 */
public final class Worker implements Serializable {
    private static final long serialVersionUID = 1L;

    private record Unpacked(Optional<Model> model, Routing routing, Tactics tactics, Request request) {}

    private final byte[] packed;
    private transient @Nullable Unpacked unpacked;

    /** Packs a run. Under the paper's method a task brings its own subproblems, so the model stays behind. */
    Worker(Model model, Settings settings) {
        Encoder out = new Encoder();
        out.putOptional(
                settings.tactics().method() == Method.PAPER ? Optional.empty() : Optional.of(model),
                whole -> ModelCodec.write(out, whole));
        Shipment.write(out, settings.routing());
        this.packed = out.putInt(settings.tactics().qubits().orElse(0))
                .putInt(settings.tactics().parts().orElse(0))
                .putBoolean(settings.tactics().presolve())
                .putBoolean(settings.tactics().recombination())
                .putBoolean(settings.tactics().structure())
                .putInt(settings.request().solutions())
                .toBytes();
    }

    /**
     * Does one task and returns the reply, which is never empty.
     *
     * @param scratch a directory that the cluster clears when the run is over
     * @param cancelled whether the driver no longer waits for the reply
     */
    public byte[] run(byte[] task, int threads, Path scratch, BooleanSupplier cancelled) {
        try {
            return perform(Task.of(task), unpack(scratch), threads, cancelled).toBytes();
        } catch (InvalidInputException | BackendException e) {
            return Receipt.ofError(String.valueOf(e.getMessage()), e instanceof InvalidInputException)
                    .toBytes();
        }
    }

    private static Receipt perform(Task task, Unpacked run, int threads, BooleanSupplier cancelled) {
        Settings settings = new Settings(
                run.routing().withOptions(task.caps()),
                task.limits(),
                new Listeners(progress -> {}, warning -> {}, cancelled),
                run.tactics(),
                run.request(),
                List.of(),
                0,
                threads);
        Decoder input = new Decoder(task.work().input());
        return switch (task.work().kind()) {
            case BLOCKS -> Blocks.perform(input, settings);
            case ISLAND -> Island.perform(input, run.model().orElseThrow(), settings);
            case REGION -> Region.perform(input, run.model().orElseThrow(), settings);
        };
    }

    private synchronized Unpacked unpack(Path scratch) {
        if (unpacked == null) {
            Decoder in = new Decoder(packed);
            unpacked = new Unpacked(
                    in.getOptional(() -> ModelCodec.readModel(in)),
                    Shipment.read(in, scratch),
                    new Tactics(
                            Method.RECOMBINE,
                            unlessZero(in.getInt()),
                            unlessZero(in.getInt()),
                            in.getBoolean(),
                            in.getBoolean(),
                            in.getBoolean(),
                            false,
                            true),
                    new Request(in.getInt(), Map.of(), Map.of()));
        }
        return unpacked;
    }

    private static OptionalInt unlessZero(int value) {
        return value == 0 ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
