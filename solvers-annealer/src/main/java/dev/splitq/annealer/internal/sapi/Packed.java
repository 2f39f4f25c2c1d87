package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;

/** The arrays of the {@code qp} format: little-endian, in base64. */
final class Packed {
    private Packed() {}

    static String of(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    static String of(double[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asDoubleBuffer().put(values);
        return of(buffer.array());
    }

    static String of(int[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(values);
        return of(buffer.array());
    }

    static double[] doubles(JsonNode parent, String field) {
        ByteBuffer buffer = buffer(parent, field, Double.BYTES);
        double[] values = new double[buffer.remaining() / Double.BYTES];
        buffer.asDoubleBuffer().get(values);
        return values;
    }

    static int[] ints(JsonNode parent, String field) {
        ByteBuffer buffer = buffer(parent, field, Integer.BYTES);
        int[] values = new int[buffer.remaining() / Integer.BYTES];
        buffer.asIntBuffer().get(values);
        return values;
    }

    /** Decodes a field that holds a whole number of items of {@code itemBytes} each. */
    static ByteBuffer buffer(JsonNode parent, String field, int itemBytes) {
        if (!parent.path(field).isTextual()) {
            throw new InvalidInputException("'" + field + "' is missing, or is not text");
        }
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(parent.path(field).asText());
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("'" + field + "' is not base64", e);
        }
        if (bytes.length % itemBytes != 0) {
            throw new InvalidInputException("'" + field + "' ends in the middle of a value");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
