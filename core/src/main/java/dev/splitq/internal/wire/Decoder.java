package dev.splitq.internal.wire;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads what an {@link Encoder} wrote. Input that ends too soon throws {@link BufferUnderflowException}. */
public final class Decoder {
    private final ByteBuffer buffer;

    public Decoder(byte[] bytes) {
        this.buffer = ByteBuffer.wrap(bytes);
    }

    public boolean getBoolean() {
        return buffer.get() != 0;
    }

    public int getInt() {
        return buffer.getInt();
    }

    public long getLong() {
        return buffer.getLong();
    }

    public double getDouble() {
        return buffer.getDouble();
    }

    public byte[] getBytes() {
        byte[] values = new byte[getCount()];
        buffer.get(values);
        return values;
    }

    public double[] getDoubles() {
        double[] values = new double[getCount()];
        Arrays.setAll(values, k -> getDouble());
        return values;
    }

    public String getText() {
        return new String(getBytes(), StandardCharsets.UTF_8);
    }

    public <E extends Enum<E>> E getEnum(Class<E> type) {
        return Enum.valueOf(type, getText());
    }

    public <T> List<T> getAll(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = getCount(); left > 0; left--) {
            items.add(reader.get());
        }
        return items;
    }

    public <T> Optional<T> getOptional(Supplier<T> reader) {
        return getBoolean() ? Optional.of(reader.get()) : Optional.empty();
    }

    private int getCount() {
        int count = getInt();
        if (count < 0 || count > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        return count;
    }
}
