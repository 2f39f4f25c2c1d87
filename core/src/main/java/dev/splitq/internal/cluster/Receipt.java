package dev.splitq.internal.cluster;

import dev.splitq.StopReason;
import dev.splitq.internal.spending.Usage;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import java.util.List;
import java.util.Optional;

/**
 * A worker's reply to a {@link Task}.
 *
 * @param output the work's result, which is empty if the task threw
 * @param failure why the backends failed, or what the task threw
 * @param badInput whether what it threw blames the user's input
 */
@SuppressWarnings("ArrayRecordComponent")
record Receipt(
        byte[] output,
        Usage usage,
        StopReason reason,
        List<String> warnings,
        Optional<String> failure,
        boolean badInput) {
    static Receipt ofError(String message, boolean badInput) {
        return new Receipt(
                new byte[0], Usage.NONE, StopReason.BACKEND_FAILURE, List.of(), Optional.of(message), badInput);
    }

    /** Returns whether the task ran to its end, and so knows what it spent. */
    boolean isComplete() {
        return output.length > 0;
    }

    /** Returns whether the task saw nothing more to gain, and was not stopped by a limit. */
    boolean endedByItself() {
        return reason == StopReason.CONVERGED || reason == StopReason.PROVEN;
    }

    byte[] toBytes() {
        Encoder out = new Encoder().putBytes(output);
        usage.write(out);
        return out.putEnum(reason)
                .putAll(warnings, out::putText)
                .putOptional(failure, out::putText)
                .putBoolean(badInput)
                .toBytes();
    }

    static Receipt of(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Receipt(
                in.getBytes(),
                Usage.read(in),
                in.getEnum(StopReason.class),
                in.getAll(in::getText),
                in.getOptional(in::getText),
                in.getBoolean());
    }
}
