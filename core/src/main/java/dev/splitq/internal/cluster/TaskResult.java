package dev.splitq.internal.cluster;

import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.internal.engine.Engine;
import dev.splitq.internal.engine.Hosting;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.internal.wire.Solutions;
import dev.splitq.model.Model;
import java.util.List;

/**
 * What an ordinary run on a worker brings back.
 *
 * @param bound the run's bound, or NaN
 * @param startObjective the objective from which {@code credit} leads to the best solution
 * @param population packed solutions, the best first
 */
record TaskResult(
        Status status,
        long rounds,
        int presolveRemoved,
        double bound,
        double startObjective,
        Credit credit,
        List<byte[]> population) {
    /** Runs the engine on the worker, and replies with its best solution and {@code bytes} more of its population. */
    static Receipt solve(Model model, Settings settings, int bytes) {
        Engine.Finish finish = Engine.run(model, settings, Hosting.LOCAL);
        Result result = finish.result();
        Encoder out = new Encoder()
                .putEnum(result.status())
                .putLong(result.rounds())
                .putInt(result.presolveRemoved())
                .putDouble(result.bound().orElse(Double.NaN))
                .putDouble(result.startObjective());
        out.putAll(
                result.credit().entrySet(), gain -> out.putText(gain.getKey()).putDouble(gain.getValue()));
        out.putAll(new Solutions(model).packAll(finish.pool().survivors(), bytes), out::putBytes);
        return new Receipt(
                out.toBytes(), finish.usage(), result.stopReason(), result.warnings(), result.failure(), false);
    }

    static TaskResult of(Receipt receipt) {
        Decoder in = new Decoder(receipt.output());
        return new TaskResult(
                in.getEnum(Status.class),
                in.getLong(),
                in.getInt(),
                in.getDouble(),
                in.getDouble(),
                in.getAll(() -> Credit.NONE.plus(in.getText(), in.getDouble())).stream()
                        .reduce(Credit.NONE, Credit::plus),
                in.getAll(in::getBytes));
    }
}
