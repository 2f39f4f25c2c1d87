package dev.splitq.internal.cluster;

import dev.splitq.internal.run.Limits;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * What the driver sends a worker.
 *
 * @param limits the task's own stop rules, with its share of the calls
 * @param caps the backend options that hold it to its share of the other caps
 */
record Task(Work work, Limits limits, Map<String, String> caps) {
    /** What to do, in the terms of {@link Blocks}, {@link Island} or {@link Region}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Work(Kind kind, byte[] input) {}

    enum Kind {
        BLOCKS,
        ISLAND,
        REGION
    }

    byte[] toBytes() {
        Encoder out = new Encoder().putEnum(work.kind()).putBytes(work.input());
        return out.putOptional(limits.time(), time -> out.putLong(time.toNanos()))
                .putOptional(limits.blockTime(), time -> out.putLong(time.toNanos()))
                .putLong(limits.rounds().orElse(-1))
                .putLong(limits.calls().orElse(-1))
                .putDouble(limits.target().orElse(Double.NaN))
                .putAll(caps.entrySet(), cap -> out.putText(cap.getKey()).putText(cap.getValue()))
                .toBytes();
    }

    static Task of(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        Work work = new Work(in.getEnum(Kind.class), in.getBytes());
        Limits limits = new Limits(
                in.getOptional(() -> Duration.ofNanos(in.getLong())),
                in.getOptional(() -> Duration.ofNanos(in.getLong())),
                unlessNegative(in.getLong()),
                unlessNegative(in.getLong()),
                unlessNaN(in.getDouble()),
                OptionalDouble.empty());
        Map<String, String> caps = new HashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            caps.put(in.getText(), in.getText());
        }
        return new Task(work, limits, caps);
    }

    private static OptionalLong unlessNegative(long count) {
        return count < 0 ? OptionalLong.empty() : OptionalLong.of(count);
    }

    private static OptionalDouble unlessNaN(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
