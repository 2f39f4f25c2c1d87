package dev.splitq.quantum.internal.simulate;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, for registers of at least {@link #MIN_QUBITS}.
 *
 * <p>The loop bodies are written out, because a vector that crosses a call which is not inlined is allocated on the
 * heap. None sums across lanes: the order of such a sum changes when the JIT compiles it, and the shots would too.
 */
final class VectorKernels implements Kernels {
    static final int MIN_QUBITS = 5;

    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > TILE ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int LANE_BITS = Integer.numberOfTrailingZeros(LANES);

    private static final VectorShuffle<Float> PARTNER_0 = partners(1);
    private static final VectorShuffle<Float> PARTNER_1 = partners(2);
    private static final VectorShuffle<Float> PARTNER_2 = partners(4);
    private static final VectorShuffle<Float> PARTNER_3 = partners(8);

    /** For each mask of lanes, a vector that is 1 where an odd number of its bits are set and -1 elsewhere. */
    private static final float[] PARITY = new float[TILE * LANES];

    private static final VectorShuffle<?>[] PARTNERS = new VectorShuffle<?>[LANES];

    static {
        for (int i = 0; i < PARITY.length; i++) {
            PARITY[i] = Integer.bitCount((i / LANES) & (i % LANES)) % 2 == 1 ? 1 : -1;
        }
        for (int mask = 0; mask < LANES; mask++) {
            PARTNERS[mask] = partners(mask);
        }
    }

    private static VectorShuffle<Float> partners(int mask) {
        int[] lanes = new int[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] = (lane ^ mask) % LANES;
        }
        return VectorShuffle.fromArray(SPECIES, lanes, 0);
    }

    @Override
    public int laneBits() {
        return LANE_BITS;
    }

    @Override
    public void affine(float[] source, int from, float[] target, int to, int length, float factor, float addend) {
        if (length < LANES) {
            ScalarKernels.INSTANCE.affine(source, from, target, to, length, factor, addend);
            return;
        }
        for (int i = 0; i < length; i += LANES) {
            FloatVector.fromArray(SPECIES, source, from + i)
                    .mul(factor)
                    .add(addend)
                    .intoArray(target, to + i);
        }
    }

    @Override
    public void spread(float[] values, int half) {
        if (half < LANES) {
            ScalarKernels.INSTANCE.spread(values, half);
            return;
        }
        for (int i = 0; i < half; i += LANES) {
            FloatVector a = FloatVector.fromArray(SPECIES, values, i);
            FloatVector b = FloatVector.fromArray(SPECIES, values, half + i);
            a.sub(b).intoArray(values, i);
            a.add(b).intoArray(values, half + i);
        }
    }

    @Override
    public void phase(float[] re, float[] im, float[] cost, int from, int to, float turns, float gain, float tan) {
        multiply(re, im, cost, from, to, turns, gain);
        if (tan != 0) {
            rotateLanes(re, from, to, tan);
            rotateLanes(im, from, to, tan);
        }
    }

    private static void multiply(float[] re, float[] im, float[] cost, int from, int to, float turns, float gain) {
        FloatVector s1 = FloatVector.broadcast(SPECIES, gain * Turns.S1);
        FloatVector s3 = FloatVector.broadcast(SPECIES, gain * Turns.S3);
        FloatVector s5 = FloatVector.broadcast(SPECIES, gain * Turns.S5);
        FloatVector s7 = FloatVector.broadcast(SPECIES, gain * Turns.S7);
        FloatVector s9 = FloatVector.broadcast(SPECIES, gain * Turns.S9);
        FloatVector s11 = FloatVector.broadcast(SPECIES, gain * Turns.S11);
        FloatVector c0 = FloatVector.broadcast(SPECIES, gain);
        FloatVector c2 = FloatVector.broadcast(SPECIES, gain * Turns.C2);
        FloatVector c4 = FloatVector.broadcast(SPECIES, gain * Turns.C4);
        FloatVector c6 = FloatVector.broadcast(SPECIES, gain * Turns.C6);
        FloatVector c8 = FloatVector.broadcast(SPECIES, gain * Turns.C8);
        FloatVector c10 = FloatVector.broadcast(SPECIES, gain * Turns.C10);
        FloatVector c12 = FloatVector.broadcast(SPECIES, gain * Turns.C12);
        for (int i = from; i < to; i += LANES) {
            FloatVector angle = FloatVector.fromArray(SPECIES, cost, i).mul(turns);
            FloatVector r = angle.sub(angle.add(Turns.ROUNDER).sub(Turns.ROUNDER));
            FloatVector q = r.mul(r);
            FloatVector sin =
                    q.fma(s11, s9).fma(q, s7).fma(q, s5).fma(q, s3).fma(q, s1).mul(r);
            FloatVector cos =
                    q.fma(c12, c10).fma(q, c8).fma(q, c6).fma(q, c4).fma(q, c2).fma(q, c0);
            FloatVector x = FloatVector.fromArray(SPECIES, re, i);
            FloatVector y = FloatVector.fromArray(SPECIES, im, i);
            x.mul(cos).sub(y.mul(sin)).intoArray(re, i);
            x.fma(sin, y.mul(cos)).intoArray(im, i);
        }
    }

    private static void rotateLanes(float[] values, int from, int to, float tan) {
        FloatVector tan0 = FloatVector.fromArray(SPECIES, PARITY, LANES).mul(tan);
        FloatVector tan1 = FloatVector.fromArray(SPECIES, PARITY, 2 * LANES).mul(tan);
        FloatVector tan2 = FloatVector.fromArray(SPECIES, PARITY, 4 * LANES).mul(tan);
        FloatVector tan3 = FloatVector.fromArray(SPECIES, PARITY, 8 * LANES).mul(tan);
        for (int i = from; i < to; i += LANES) {
            FloatVector v = FloatVector.fromArray(SPECIES, values, i);
            v = v.rearrange(PARTNER_0).fma(tan0, v);
            if (LANE_BITS > 1) {
                v = v.rearrange(PARTNER_1).fma(tan1, v);
            }
            if (LANE_BITS > 2) {
                v = v.rearrange(PARTNER_2).fma(tan2, v);
            }
            if (LANE_BITS > 3) {
                v = v.rearrange(PARTNER_3).fma(tan3, v);
            }
            v.intoArray(values, i);
        }
    }

    @Override
    public void rotate(float[] values, int lowest, int qubits, int from, int to, float tan) {
        switch (qubits) {
            case 1 -> rotateOne(values, 1 << lowest, from, to, tan);
            case 2 -> rotateTwo(values, 1 << lowest, from, to, tan);
            default -> rotateThree(values, 1 << lowest, from, to, tan);
        }
    }

    private static void rotateOne(float[] values, int stride, int from, int to, float tan) {
        FloatVector plus = FloatVector.broadcast(SPECIES, tan);
        FloatVector minus = FloatVector.broadcast(SPECIES, -tan);
        for (int k = from; k < to; k += LANES) {
            int i = ((k & -stride) << 1) + (k & (stride - 1));
            FloatVector a0 = FloatVector.fromArray(SPECIES, values, i);
            FloatVector a1 = FloatVector.fromArray(SPECIES, values, i + stride);
            a1.fma(minus, a0).intoArray(values, i);
            a0.fma(plus, a1).intoArray(values, i + stride);
        }
    }

    private static void rotateTwo(float[] values, int stride, int from, int to, float tan) {
        FloatVector plus = FloatVector.broadcast(SPECIES, tan);
        FloatVector minus = FloatVector.broadcast(SPECIES, -tan);
        for (int k = from; k < to; k += LANES) {
            int i = ((k & -stride) << 2) + (k & (stride - 1));
            FloatVector a0 = FloatVector.fromArray(SPECIES, values, i);
            FloatVector a1 = FloatVector.fromArray(SPECIES, values, i + stride);
            FloatVector a2 = FloatVector.fromArray(SPECIES, values, i + 2 * stride);
            FloatVector a3 = FloatVector.fromArray(SPECIES, values, i + 3 * stride);
            FloatVector b0 = a1.fma(minus, a0);
            FloatVector b1 = a0.fma(plus, a1);
            FloatVector b2 = a3.fma(minus, a2);
            FloatVector b3 = a2.fma(plus, a3);
            b2.fma(minus, b0).intoArray(values, i);
            b3.fma(minus, b1).intoArray(values, i + stride);
            b0.fma(plus, b2).intoArray(values, i + 2 * stride);
            b1.fma(plus, b3).intoArray(values, i + 3 * stride);
        }
    }

    private static void rotateThree(float[] values, int stride, int from, int to, float tan) {
        FloatVector plus = FloatVector.broadcast(SPECIES, tan);
        FloatVector minus = FloatVector.broadcast(SPECIES, -tan);
        for (int k = from; k < to; k += LANES) {
            int i = ((k & -stride) << 3) + (k & (stride - 1));
            FloatVector a0 = FloatVector.fromArray(SPECIES, values, i);
            FloatVector a1 = FloatVector.fromArray(SPECIES, values, i + stride);
            FloatVector a2 = FloatVector.fromArray(SPECIES, values, i + 2 * stride);
            FloatVector a3 = FloatVector.fromArray(SPECIES, values, i + 3 * stride);
            FloatVector a4 = FloatVector.fromArray(SPECIES, values, i + 4 * stride);
            FloatVector a5 = FloatVector.fromArray(SPECIES, values, i + 5 * stride);
            FloatVector a6 = FloatVector.fromArray(SPECIES, values, i + 6 * stride);
            FloatVector a7 = FloatVector.fromArray(SPECIES, values, i + 7 * stride);
            FloatVector b0 = a1.fma(minus, a0);
            FloatVector b1 = a0.fma(plus, a1);
            FloatVector b2 = a3.fma(minus, a2);
            FloatVector b3 = a2.fma(plus, a3);
            FloatVector b4 = a5.fma(minus, a4);
            FloatVector b5 = a4.fma(plus, a5);
            FloatVector b6 = a7.fma(minus, a6);
            FloatVector b7 = a6.fma(plus, a7);
            FloatVector c0 = b2.fma(minus, b0);
            FloatVector c1 = b3.fma(minus, b1);
            FloatVector c2 = b0.fma(plus, b2);
            FloatVector c3 = b1.fma(plus, b3);
            FloatVector c4 = b6.fma(minus, b4);
            FloatVector c5 = b7.fma(minus, b5);
            FloatVector c6 = b4.fma(plus, b6);
            FloatVector c7 = b5.fma(plus, b7);
            c4.fma(minus, c0).intoArray(values, i);
            c5.fma(minus, c1).intoArray(values, i + stride);
            c6.fma(minus, c2).intoArray(values, i + 2 * stride);
            c7.fma(minus, c3).intoArray(values, i + 3 * stride);
            c0.fma(plus, c4).intoArray(values, i + 4 * stride);
            c1.fma(plus, c5).intoArray(values, i + 5 * stride);
            c2.fma(plus, c6).intoArray(values, i + 6 * stride);
            c3.fma(plus, c7).intoArray(values, i + 7 * stride);
        }
    }

    @Override
    public void exchange(float[] re, float[] im, int mask, int from, int to, float cos, float sin) {
        int within = mask & (LANES - 1);
        int across = mask - within;
        if (within == 0) {
            exchangeVectors(re, im, mask, from, to, cos, sin);
            return;
        }
        // A lane moves if its two bits differ. In the lower vector of a pair, a bit above the lanes is 0.
        FloatVector moves =
                FloatVector.fromArray(SPECIES, PARITY, within * LANES).max(Integer.bitCount(mask) == 1 ? 1 : 0);
        VectorShuffle<Float> partner = PARTNERS[within].check(SPECIES);
        FloatVector keep = moves.mul(cos - 1).add(1);
        FloatVector plus = moves.mul(sin);
        FloatVector minus = moves.mul(-sin);
        for (int i = from; i < to; i += LANES) {
            if ((i & across) == 0) {
                int j = i + across;
                FloatVector x = FloatVector.fromArray(SPECIES, re, i);
                FloatVector y = FloatVector.fromArray(SPECIES, im, i);
                FloatVector u = FloatVector.fromArray(SPECIES, re, j).rearrange(partner);
                FloatVector v = FloatVector.fromArray(SPECIES, im, j).rearrange(partner);
                if (across != 0) {
                    y.fma(minus, u.mul(keep)).rearrange(partner).intoArray(re, j);
                    x.fma(plus, v.mul(keep)).rearrange(partner).intoArray(im, j);
                }
                v.fma(minus, x.mul(keep)).intoArray(re, i);
                u.fma(plus, y.mul(keep)).intoArray(im, i);
            }
        }
    }

    private static void exchangeVectors(float[] re, float[] im, int mask, int from, int to, float cos, float sin) {
        int lowerOfPair = mask - Integer.highestOneBit(mask);
        FloatVector plus = FloatVector.broadcast(SPECIES, sin);
        FloatVector minus = FloatVector.broadcast(SPECIES, -sin);
        for (int i = from; i < to; i += LANES) {
            if ((i & mask) == lowerOfPair) {
                int j = i ^ mask;
                FloatVector x = FloatVector.fromArray(SPECIES, re, i);
                FloatVector y = FloatVector.fromArray(SPECIES, im, i);
                FloatVector u = FloatVector.fromArray(SPECIES, re, j);
                FloatVector v = FloatVector.fromArray(SPECIES, im, j);
                v.fma(minus, x.mul(cos)).intoArray(re, i);
                u.fma(plus, y.mul(cos)).intoArray(im, i);
                y.fma(minus, u.mul(cos)).intoArray(re, j);
                x.fma(plus, v.mul(cos)).intoArray(im, j);
            }
        }
    }

    @Override
    public void sumColumns(float[] re, float[] im, int length, float[] sums) {
        for (int tile = 0; tile < length; tile += TILE * TILE) {
            int end = Math.min(length, tile + TILE * TILE);
            for (int column = 0; column < TILE; column += LANES) {
                FloatVector sum = FloatVector.zero(SPECIES);
                for (int i = tile + column; i < end; i += TILE) {
                    FloatVector x = FloatVector.fromArray(SPECIES, re, i);
                    FloatVector y = FloatVector.fromArray(SPECIES, im, i);
                    sum = sum.add(x.fma(x, y.mul(y)));
                }
                sum.intoArray(sums, tile / TILE + column);
            }
        }
    }
}
