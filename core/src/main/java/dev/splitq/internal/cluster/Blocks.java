package dev.splitq.internal.cluster;

import dev.splitq.StopReason;
import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.run.Answer;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.internal.spending.Usage;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.List;

/** The task that gives a batch of subproblems, each with its seed, to a worker's backends. */
final class Blocks {
    private Blocks() {}

    static Task.Work work(List<Subproblem> subproblems) {
        Encoder out = new Encoder();
        return new Task.Work(
                Task.Kind.BLOCKS,
                out.putAll(subproblems, subproblem -> write(out, subproblem)).toBytes());
    }

    /** Runs on the worker. */
    static Receipt perform(Decoder in, Settings settings) {
        Stopper stopper = new Stopper(settings.limits(), settings.listeners().stopWhen());
        Notices notices = new Notices(settings.listeners().warnings());
        try (Workers workers = new Workers(settings.threads());
                Dispatcher dispatcher = Dispatcher.open(settings, stopper, workers, notices)) {
            Encoder out = new Encoder();
            out.putAll(dispatcher.solveAll(in.getAll(() -> readSubproblem(in))), answer -> write(out, answer));
            return new Receipt(
                    out.toBytes(),
                    Usage.of(dispatcher),
                    stopper.reason().orElse(StopReason.CONVERGED),
                    notices.all(),
                    dispatcher.failure(),
                    false);
        }
    }

    /** Returns a task's answers, in the order of its subproblems. */
    static List<Answer> answers(Receipt receipt) {
        Decoder in = new Decoder(receipt.output());
        return in.getAll(() -> new Answer(
                in.getText(),
                in.getAll(() -> new Answer.Sample(in.getBytes(), in.getDoubles(), in.getDouble(), in.getBoolean())),
                in.getEnum(Samples.Proof.class)));
    }

    private static void write(Encoder out, Answer answer) {
        out.putText(answer.backend())
                .putAll(
                        answer.samples(),
                        sample -> out.putBytes(sample.spins())
                                .putDoubles(sample.values())
                                .putDouble(sample.energy())
                                .putBoolean(sample.feasible()))
                .putEnum(answer.proof());
    }

    private static void write(Encoder out, Subproblem subproblem) {
        Hints hints = subproblem.hints();
        out.putLong(hints.seed())
                .putLong(hints.effort())
                .putInt(hints.samples())
                .putBoolean(hints.usesStructure());
        out.putBoolean(subproblem.isIsing());
        if (subproblem.isIsing()) {
            ModelCodec.write(out, subproblem.ising());
            out.putBytes(subproblem.currentSpins());
        } else {
            ModelCodec.write(out, subproblem.model());
            out.putDoubles(subproblem.currentValues());
        }
    }

    private static Subproblem readSubproblem(Decoder in) {
        Hints hints = Hints.ofSeed(in.getLong())
                .withEffort(in.getLong())
                .withSamples(in.getInt())
                .withStructure(in.getBoolean());
        return in.getBoolean()
                ? Subproblem.of(ModelCodec.readIsing(in), in.getBytes(), hints)
                : Subproblem.of(ModelCodec.readModel(in), in.getDoubles(), hints);
    }
}
