package dev.splitq.internal.cluster;

import dev.splitq.internal.run.Settings;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.internal.wire.Solutions;
import dev.splitq.model.Model;
import java.util.List;

/** The task that goes on from some solutions with an ordinary run on the whole model. It replies with a {@link TaskResult}. */
final class Island {
    private static final int POPULATION_BYTES = 1 << 18;

    private Island() {}

    static Task.Work work(List<byte[]> starts, long seed) {
        Encoder out = new Encoder();
        return new Task.Work(
                Task.Kind.ISLAND,
                out.putAll(starts, out::putBytes).putLong(seed).toBytes());
    }

    /** Runs on the worker. */
    static Receipt perform(Decoder in, Model model, Settings settings) {
        List<double[]> starts = new Solutions(model).unpackAll(in.getAll(in::getBytes));
        return TaskResult.solve(model, settings.startingFrom(starts, in.getLong()), POPULATION_BYTES);
    }
}
