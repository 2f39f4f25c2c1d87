package dev.splitq.internal.paid;

import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Walk;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.model.Ising;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a subproblem in flight belongs, so that a resumed run can use its answer. Checkpoints store the encoding.
 *
 * @param model tells the searched model from others, such as one that presolve left smaller
 * @param parents the states whose crossover the block was cut from, or none if it was cut from the model itself
 * @param size the variables of what it was cut from
 */
@SuppressWarnings("ArrayRecordComponent")
public record Origin(long model, List<byte[]> parents, int size, int[] members) {
    public static Origin of(Ising searched, Walk.Block block) {
        Walk walk = block.walk();
        return new Origin(
                signature(searched),
                walk.parents().stream().map(Candidate::values).toList(),
                walk.size(),
                block.members());
    }

    private static long signature(Ising ising) {
        return (long) ising.size() << Integer.SIZE ^ ising.couplings().pairCount();
    }

    public byte[] toBytes() {
        Encoder out = new Encoder().putLong(model);
        out.putAll(parents, spins -> out.putBytes(pack(spins))).putInt(size);
        return out.putAll(Arrays.stream(members).boxed().toList(), out::putInt).toBytes();
    }

    /** Reads an origin, unless it is in another model. */
    public static Optional<Origin> read(byte[] bytes, Ising searched) {
        Decoder in = new Decoder(bytes);
        long model = in.getLong();
        if (model != signature(searched)) {
            return Optional.empty();
        }
        List<byte[]> parents = in.getAll(() -> unpack(in.getBytes(), searched.size()));
        int size = in.getInt();
        return Optional.of(new Origin(
                model,
                parents,
                size,
                in.getAll(in::getInt).stream().mapToInt(Integer::intValue).toArray()));
    }

    private static byte[] pack(byte[] spins) {
        BitSet up = new BitSet();
        IntStream.range(0, spins.length).filter(i -> spins[i] > 0).forEach(up::set);
        return up.toByteArray();
    }

    private static byte[] unpack(byte[] packed, int size) {
        byte[] spins = new byte[size];
        Arrays.fill(spins, (byte) -1);
        BitSet.valueOf(packed).stream().forEach(i -> spins[i] = 1);
        return spins;
    }
}
