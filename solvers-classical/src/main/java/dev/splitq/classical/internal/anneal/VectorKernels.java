package dev.splitq.classical.internal.anneal;

import static dev.splitq.classical.internal.anneal.Rows.BASE;
import static dev.splitq.classical.internal.anneal.Rows.END;
import static dev.splitq.classical.internal.anneal.Rows.FIELD;
import static dev.splitq.classical.internal.anneal.Rows.HEADER;
import static dev.splitq.classical.internal.anneal.Rows.SELF;
import static dev.splitq.classical.internal.anneal.Rows.WORDS;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. A processor with vectors shorter than 512 bits takes a spin's words in several passes.
 *
 * <p>Vectors never cross a method boundary here: one that the JIT does not inline would be allocated.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() > WORDS ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
    private static final VectorSpecies<Short> SHORTS = INTS.withLanes(short.class);

    /** Short vectors go two at a time, which share the reading of a row. The JIT drops the other case. */
    private static final boolean PAIRED = INTS.length() < WORDS;

    /** Multiplies in 16 bits, which many processors do much faster than in 32. */
    @Override
    public long sweepPacked(int[] rows, int[] spins, int[] thresholds, int bits, long random) {
        int ones = bits == Byte.SIZE ? BYTE_ONES : SHORT_ONES;
        ShortVector mirror = ShortVector.broadcast(SHORTS, (short) ((1 << (bits - 1)) - 1));
        long state = random;
        for (int word = 0; word < WORDS; word += 2 * INTS.length()) {
            int next = word + INTS.length();
            state = random;
            for (int row = 0; row < rows.length; ) {
                state = Noise.next(state);
                int noise = Noise.offset(state);
                int self = rows[row + SELF];
                int end = rows[row + END];
                ShortVector base = ShortVector.broadcast(SHORTS, (short) rows[row + BASE]);
                ShortVector first = IntVector.fromArray(INTS, spins, self + word)
                        .reinterpretAsShorts()
                        .mul(mirror)
                        .lanewise(
                                XOR,
                                IntVector.fromArray(INTS, thresholds, noise + word)
                                        .reinterpretAsShorts())
                        .add(base);
                ShortVector second = base;
                if (PAIRED) {
                    second = IntVector.fromArray(INTS, spins, self + next)
                            .reinterpretAsShorts()
                            .mul(mirror)
                            .lanewise(
                                    XOR,
                                    IntVector.fromArray(INTS, thresholds, noise + next)
                                            .reinterpretAsShorts())
                            .add(base);
                }
                row += HEADER;
                do {
                    // Written out four times: as a nested loop, this ran about ten times slower on JDK 17.
                    ShortVector weight =
                            IntVector.broadcast(INTS, rows[row + 1]).reinterpretAsShorts();
                    int other = rows[row];
                    first = first.add(IntVector.fromArray(INTS, spins, other + word)
                            .reinterpretAsShorts()
                            .mul(weight));
                    if (PAIRED) {
                        second = second.add(IntVector.fromArray(INTS, spins, other + next)
                                .reinterpretAsShorts()
                                .mul(weight));
                    }
                    weight = IntVector.broadcast(INTS, rows[row + 3]).reinterpretAsShorts();
                    other = rows[row + 2];
                    first = first.add(IntVector.fromArray(INTS, spins, other + word)
                            .reinterpretAsShorts()
                            .mul(weight));
                    if (PAIRED) {
                        second = second.add(IntVector.fromArray(INTS, spins, other + next)
                                .reinterpretAsShorts()
                                .mul(weight));
                    }
                    weight = IntVector.broadcast(INTS, rows[row + 5]).reinterpretAsShorts();
                    other = rows[row + 4];
                    first = first.add(IntVector.fromArray(INTS, spins, other + word)
                            .reinterpretAsShorts()
                            .mul(weight));
                    if (PAIRED) {
                        second = second.add(IntVector.fromArray(INTS, spins, other + next)
                                .reinterpretAsShorts()
                                .mul(weight));
                    }
                    weight = IntVector.broadcast(INTS, rows[row + 7]).reinterpretAsShorts();
                    other = rows[row + 6];
                    first = first.add(IntVector.fromArray(INTS, spins, other + word)
                            .reinterpretAsShorts()
                            .mul(weight));
                    if (PAIRED) {
                        second = second.add(IntVector.fromArray(INTS, spins, other + next)
                                .reinterpretAsShorts()
                                .mul(weight));
                    }
                    row += 2 * Rows.UNROLL;
                } while (row != end);
                first.reinterpretAsInts()
                        .lanewise(LSHR, bits - 1)
                        .lanewise(AND, ones)
                        .intoArray(spins, self + word);
                if (PAIRED) {
                    second.reinterpretAsInts()
                            .lanewise(LSHR, bits - 1)
                            .lanewise(AND, ones)
                            .intoArray(spins, self + next);
                }
            }
        }
        return state;
    }

    @Override
    public long sweepWide(int[] rows, int[] spins, int[] thresholds, long random) {
        long state = random;
        for (int word = 0; word < WORDS; word += INTS.length()) {
            state = random;
            for (int row = 0; row < rows.length; row = rows[row + END]) {
                state = Noise.next(state);
                int self = rows[row + SELF] + word;
                IntVector threshold = IntVector.fromArray(INTS, spins, self)
                        .mul(Byte.MAX_VALUE)
                        .lanewise(XOR, IntVector.fromArray(INTS, thresholds, Noise.offset(state) + word));
                IntVector even = threshold.lanewise(AND, LOW_BYTES).add(rows[row + BASE]);
                IntVector odd =
                        threshold.lanewise(LSHR, 8).lanewise(AND, LOW_BYTES).add(rows[row + BASE]);
                for (int k = row + HEADER, end = rows[row + END]; k < end; k += 2) {
                    IntVector neighbour = IntVector.fromArray(INTS, spins, rows[k] + word);
                    even = even.add(neighbour.lanewise(AND, SHORT_ONES).mul((short) rows[k + 1]));
                    odd = odd.add(neighbour
                            .lanewise(LSHR, 8)
                            .lanewise(AND, SHORT_ONES)
                            .mul((short) rows[k + 1]));
                }
                even.lanewise(LSHR, 15)
                        .lanewise(AND, SHORT_ONES)
                        .lanewise(OR, odd.lanewise(LSHR, 7).lanewise(AND, SHORT_ONES << 8))
                        .intoArray(spins, self);
            }
        }
        return state;
    }

    @Override
    public void addPackedEnergies(int[] rows, int[] spins, int shift, int[] totals) {
        for (int word = 0; word < WORDS; word += INTS.length()) {
            IntVector sum = IntVector.fromArray(INTS, totals, word);
            for (int row = 0; row < rows.length; row = rows[row + END]) {
                IntVector own = IntVector.fromArray(INTS, spins, rows[row + SELF] + word);
                sum = sum.add(own.lanewise(LSHR, shift).lanewise(AND, 1).mul(-2 * (short) rows[row + FIELD]));
                for (int k = row + HEADER, end = rows[row + END]; k != end; k += 2) {
                    IntVector differs =
                            IntVector.fromArray(INTS, spins, rows[k] + word).lanewise(XOR, own);
                    sum = sum.add(differs.lanewise(LSHR, shift).lanewise(AND, 1).mul((short) rows[k + 1]));
                }
            }
            sum.intoArray(totals, word);
        }
    }

    @Override
    public long sweepFloats(int[] rows, float[] spins, float[] thresholds, long random) {
        long state = random;
        for (int word = 0; word < WORDS; word += FLOATS.length()) {
            state = random;
            for (int row = 0; row < rows.length; ) {
                state = Noise.next(state);
                int self = rows[row + SELF] + word;
                int end = rows[row + END];
                FloatVector sum = FloatVector.broadcast(FLOATS, weight(rows, row + FIELD));
                row += HEADER;
                do {
                    FloatVector a = FloatVector.fromArray(FLOATS, spins, rows[row] + word)
                            .mul(weight(rows, row + 1));
                    FloatVector b = FloatVector.fromArray(FLOATS, spins, rows[row + 2] + word)
                            .mul(weight(rows, row + 3));
                    FloatVector c = FloatVector.fromArray(FLOATS, spins, rows[row + 4] + word)
                            .mul(weight(rows, row + 5));
                    FloatVector d = FloatVector.fromArray(FLOATS, spins, rows[row + 6] + word)
                            .mul(weight(rows, row + 7));
                    sum = sum.add(a.add(b).add(c.add(d)));
                    row += 2 * Rows.UNROLL;
                } while (row != end);
                FloatVector push = FloatVector.fromArray(FLOATS, spins, self)
                        .mul(FloatVector.fromArray(FLOATS, thresholds, Noise.offset(state) + word));
                FloatVector.broadcast(FLOATS, -1f)
                        .blend(FloatVector.broadcast(FLOATS, 1f), sum.add(push).lt(FloatVector.zero(FLOATS)))
                        .intoArray(spins, self);
            }
        }
        return state;
    }

    private static float weight(int[] rows, int at) {
        return Float.intBitsToFloat(rows[at]);
    }

    @Override
    public void floatEnergies(int[] rows, float[] spins, float[] totals) {
        for (int word = 0; word < WORDS; word += FLOATS.length()) {
            FloatVector total = FloatVector.zero(FLOATS);
            for (int row = 0; row < rows.length; row = rows[row + END]) {
                FloatVector sum = FloatVector.broadcast(FLOATS, 2 * weight(rows, row + FIELD));
                for (int k = row + HEADER, end = rows[row + END]; k != end; k += 2) {
                    sum = sum.add(
                            FloatVector.fromArray(FLOATS, spins, rows[k] + word).mul(weight(rows, k + 1)));
                }
                total = total.add(sum.mul(FloatVector.fromArray(FLOATS, spins, rows[row + SELF] + word)));
            }
            total.intoArray(totals, word);
        }
    }

    @Override
    public void addBytes(float[] sums, int[] row, float factor) {
        int quarter = row.length;
        for (int word = 0; word < quarter; word += INTS.length()) {
            IntVector bytes = IntVector.fromArray(INTS, row, word);
            FloatVector a =
                    (FloatVector) bytes.lanewise(LSHL, 24).lanewise(ASHR, 24).convert(I2F, 0);
            FloatVector b =
                    (FloatVector) bytes.lanewise(LSHL, 16).lanewise(ASHR, 24).convert(I2F, 0);
            FloatVector c =
                    (FloatVector) bytes.lanewise(LSHL, 8).lanewise(ASHR, 24).convert(I2F, 0);
            FloatVector d = (FloatVector) bytes.lanewise(ASHR, 24).convert(I2F, 0);
            a.mul(factor).add(FloatVector.fromArray(FLOATS, sums, word)).intoArray(sums, word);
            b.mul(factor)
                    .add(FloatVector.fromArray(FLOATS, sums, word + quarter))
                    .intoArray(sums, word + quarter);
            c.mul(factor)
                    .add(FloatVector.fromArray(FLOATS, sums, word + 2 * quarter))
                    .intoArray(sums, word + 2 * quarter);
            d.mul(factor)
                    .add(FloatVector.fromArray(FLOATS, sums, word + 3 * quarter))
                    .intoArray(sums, word + 3 * quarter);
        }
    }
}
