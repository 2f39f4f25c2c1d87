package dev.splitq.internal.wire;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes big-endian values for a {@link Decoder}. Checkpoints store this encoding, so it must not change. */
public final class Encoder {
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    public Encoder putBoolean(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public Encoder putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Encoder putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Encoder putDouble(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public Encoder putBytes(byte[] values) {
        putInt(values.length).room(values.length).put(values);
        return this;
    }

    public Encoder putDoubles(double[] values) {
        putInt(values.length);
        for (double value : values) {
            putDouble(value);
        }
        return this;
    }

    public Encoder putText(String text) {
        return putBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a constant by name, so that its enum may be reordered. */
    public Encoder putEnum(Enum<?> constant) {
        return putText(constant.name());
    }

    public <T> Encoder putAll(Collection<T> items, Consumer<T> writer) {
        putInt(items.size());
        items.forEach(writer);
        return this;
    }

    public <T> Encoder putOptional(Optional<T> item, Consumer<T> writer) {
        putBoolean(item.isPresent());
        item.ifPresent(writer);
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            int needed = Math.addExact(buffer.position(), bytes);
            buffer = ByteBuffer.allocate(Math.max(needed, needed + needed / 2)).put(buffer.flip());
        }
        return buffer;
    }
}
