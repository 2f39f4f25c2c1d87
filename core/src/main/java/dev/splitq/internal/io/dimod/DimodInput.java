package dev.splitq.internal.io.dimod;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Json;
import dev.splitq.internal.io.Numbers;
import dev.splitq.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The header and the little-endian sections of one of dimod's binary files. */
public final class DimodInput {
    private static final int LARGEST_BLOCK = Integer.MAX_VALUE - 8;
    private static final int NEWEST_VERSION = 2;

    public final int version;

    private final InputStream in;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, List<String>> lists = new HashMap<>();

    /** Reads the header. */
    public DimodInput(InputStream in, String magic) throws IOException {
        this.in = in;
        expect(in, magic);
        ByteBuffer start = block(2 + Integer.BYTES);
        version = start.get();
        if (version < 1 || version > NEWEST_VERSION) {
            throw new InvalidInputException("version " + version + " of " + magic + " is not supported, only 1 and 2");
        }
        byte[] header = block(Integer.toUnsignedLong(start.getInt(2))).array();
        try (JsonParser json = Json.parser(new ByteArrayInputStream(header))) {
            json.nextToken();
            Json.require(json, JsonToken.START_OBJECT, "a JSON header");
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY) {
                    lists.put(field, Labels.list(json));
                } else {
                    values.put(field, json.getText());
                    json.skipChildren();
                }
            }
        }
    }

    String value(String field) {
        String value = values.get(field);
        if (value == null) {
            throw new InvalidInputException("the header lacks '" + field + "'");
        }
        return value;
    }

    public int count(String field, String things) {
        return count(value(field), InputLimits.VARIABLES, things);
    }

    public int variables() {
        return count(shape().get(0), InputLimits.VARIABLES, "variables");
    }

    public int products() {
        return count(shape().get(1), InputLimits.TERMS, "quadratic terms");
    }

    /** Returns the bytes, 4 or 8, in the NumPy type that a field of the header names. */
    public int width(String field) {
        String type = value(field);
        List<String> known =
                field.equals("dtype") ? List.of("float32", "float64") : List.of("int32", "int64", "uint32", "uint64");
        if (!known.contains(type)) {
            throw new InvalidInputException("the " + field + " " + FileException.quote(type) + " is not supported");
        }
        return type.endsWith("32") ? Integer.BYTES : Long.BYTES;
    }

    /** Returns the labels from the header or from a trailing section. */
    public List<String> labels() throws IOException {
        List<String> listed = lists.get("variables");
        if (listed != null) {
            return Labels.checked(listed, variables());
        }
        return value("variables").equals("true")
                ? Labels.parse(section("VARS", 0).array(), variables())
                : Labels.range(variables());
    }

    /** Reads a tagged section that must hold at least {@code needed} bytes before its padding. */
    public ByteBuffer section(String tag, long needed) throws IOException {
        return section(in, tag, needed);
    }

    public static ByteBuffer section(InputStream in, String tag, long needed) throws IOException {
        expect(in, tag);
        long length = Integer.toUnsignedLong(block(in, Integer.BYTES).getInt());
        // QUAD's length grew to 64 bits with no change of version. It ends an entry that is in memory, so the rest
        // tells.
        if (tag.equals("QUAD") && in.available() == length + Integer.BYTES) {
            block(in, Integer.BYTES);
        }
        if (length < needed) {
            throw new InvalidInputException("the section " + tag + " is too short for the counts in the header");
        }
        return block(in, length);
    }

    ByteBuffer block(long length) throws IOException {
        return block(in, length);
    }

    public static double real(ByteBuffer data, int width) {
        return width == Float.BYTES ? data.getFloat() : data.getDouble();
    }

    /** Reads an index that must be less than {@code limit}. */
    public static int index(ByteBuffer data, int width, long limit) {
        long index = width == Integer.BYTES ? data.getInt() : data.getLong();
        if (index < 0 || index >= limit) {
            throw new InvalidInputException("the file is damaged: index " + index + " is out of range");
        }
        return (int) index;
    }

    /** Memory grows with the bytes that arrive, and not with the length that the file claims. */
    private static ByteBuffer block(InputStream in, long length) throws IOException {
        InputLimits.check(length, LARGEST_BLOCK, "bytes in one section");
        byte[] bytes = in.readNBytes((int) length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void expect(InputStream in, String tag) throws IOException {
        String found = new String(block(in, tag.length()).array(), ISO_8859_1);
        if (!found.equals(tag)) {
            throw new InvalidInputException("expected the tag " + tag + ", found " + FileException.quote(found));
        }
    }

    private List<String> shape() {
        List<String> shape = lists.getOrDefault("shape", List.of());
        if (shape.size() != 2) {
            throw new InvalidInputException("the header lacks a 'shape' of two numbers");
        }
        return shape;
    }

    private static int count(String text, int limit, String things) {
        double count = Numbers.parse(text);
        if (!(count >= 0) || count != Math.rint(count)) {
            throw new InvalidInputException(
                    "expected the number of " + things + ", found " + FileException.quote(text));
        }
        InputLimits.check((long) count, limit, things);
        return (int) count;
    }
}
