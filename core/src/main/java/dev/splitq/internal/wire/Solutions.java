package dev.splitq.internal.wire;

import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Packs one model's solutions: a bit for each binary or spin, followed by eight bytes for each other variable.
 * Checkpoints store this encoding, so it must not change.
 */
public final class Solutions {
    private final Model model;
    private final int bitBytes;
    private final int packedBytes;

    public Solutions(Model model) {
        int bits = (int) IntStream.range(0, model.size())
                .filter(i -> model.type(i).isTwoValued())
                .count();
        this.model = model;
        this.bitBytes = (bits + 7) / 8;
        this.packedBytes = bitBytes + Double.BYTES * (model.size() - bits);
    }

    /** Returns the length of a packed solution. */
    public int packedBytes() {
        return packedBytes;
    }

    public byte[] pack(double[] values) {
        byte[] packed = new byte[packedBytes];
        ByteBuffer wide = ByteBuffer.wrap(packed).position(bitBytes);
        int bit = 0;
        for (int i = 0; i < values.length; i++) {
            if (model.type(i).isTwoValued()) {
                packed[bit >> 3] |= (byte) ((values[i] > 0 ? 1 : 0) << (bit & 7));
                bit++;
            } else {
                wide.putDouble(values[i]);
            }
        }
        return packed;
    }

    public double[] unpack(byte[] packed) {
        double[] values = new double[model.size()];
        ByteBuffer wide = ByteBuffer.wrap(packed).position(bitBytes);
        int bit = 0;
        for (int i = 0; i < values.length; i++) {
            if (model.type(i).isTwoValued()) {
                int set = (packed[bit >> 3] >> (bit & 7)) & 1;
                values[i] = model.type(i) == VarType.SPIN ? 2 * set - 1 : set;
                bit++;
            } else {
                values[i] = wide.getDouble();
            }
        }
        return values;
    }

    /** Packs solutions without repeats: the first, and more for as long as they fit in {@code bytes}. */
    public List<byte[]> packAll(Stream<double[]> solutions, int bytes) {
        List<byte[]> packed = solutions
                .limit(1L + bytes / Math.max(1, packedBytes))
                .filter(values -> IntStream.range(0, values.length).allMatch(i -> model.admits(i, values[i])))
                .map(this::pack)
                .toList();
        return distinct(packed, packed.size());
    }

    /** Returns a view that unpacks each solution when it is read, so that a large population stays small. */
    public List<double[]> unpackAll(List<byte[]> packed) {
        return new AbstractList<>() {
            @Override
            public double[] get(int index) {
                return unpack(packed.get(index));
            }

            @Override
            public int size() {
                return packed.size();
            }
        };
    }

    /** Returns the first {@code most} different solutions. */
    public static List<byte[]> distinct(List<byte[]> packed, int most) {
        Set<ByteBuffer> seen = new HashSet<>();
        return packed.stream()
                .filter(solution -> seen.add(ByteBuffer.wrap(solution)))
                .limit(most)
                .toList();
    }
}
