package dev.splitq.quantum.internal.simulate;

/** The kernels in plain Java, for tiny registers and for a JVM without the Vector API. */
final class ScalarKernels implements Kernels {
    static final ScalarKernels INSTANCE = new ScalarKernels();

    private ScalarKernels() {}

    @Override
    public int laneBits() {
        return 0;
    }

    @Override
    public void affine(float[] source, int from, float[] target, int to, int length, float factor, float addend) {
        for (int i = 0; i < length; i++) {
            target[to + i] = factor * source[from + i] + addend;
        }
    }

    @Override
    public void spread(float[] values, int half) {
        for (int i = 0; i < half; i++) {
            float a = values[i];
            float b = values[half + i];
            values[i] = a - b;
            values[half + i] = a + b;
        }
    }

    @Override
    public void phase(float[] re, float[] im, float[] cost, int from, int to, float turns, float gain, float tan) {
        for (int i = from; i < to; i++) {
            float angle = turns * cost[i];
            float fraction = angle - (angle + Turns.ROUNDER - Turns.ROUNDER);
            float cos = gain * Turns.cos(fraction);
            float sin = gain * Turns.sin(fraction);
            float x = re[i];
            float y = im[i];
            re[i] = x * cos - y * sin;
            im[i] = x * sin + y * cos;
        }
    }

    @Override
    public void rotate(float[] values, int lowest, int qubits, int from, int to, float tan) {
        int below = (1 << lowest) - 1;
        int span = 1 << (lowest + qubits);
        for (int stride = 1 << lowest; stride < span; stride *= 2) {
            for (int row = 0; row < span; row += 1 << lowest) {
                if ((row & stride) == 0) {
                    for (int k = from; k < to; k++) {
                        int i = ((k & ~below) << qubits) + (k & below) + row;
                        float a = values[i];
                        float b = values[i + stride];
                        values[i] = a - tan * b;
                        values[i + stride] = b + tan * a;
                    }
                }
            }
        }
    }

    @Override
    public void exchange(float[] re, float[] im, int mask, int from, int to, float cos, float sin) {
        int lowerOfPair = mask - Integer.highestOneBit(mask);
        for (int i = from; i < to; i++) {
            if ((i & mask) == lowerOfPair) {
                int j = i ^ mask;
                float x = re[i];
                float y = im[i];
                re[i] = cos * x - sin * im[j];
                im[i] = cos * y + sin * re[j];
                re[j] = cos * re[j] - sin * y;
                im[j] = cos * im[j] + sin * x;
            }
        }
    }

    @Override
    public void sumColumns(float[] re, float[] im, int length, float[] sums) {
        for (int tile = 0; tile < length; tile += TILE * TILE) {
            int end = Math.min(length, tile + TILE * TILE);
            for (int column = 0; column < Math.min(TILE, length); column++) {
                float sum = 0;
                for (int i = tile + column; i < end; i += TILE) {
                    sum += re[i] * re[i] + im[i] * im[i];
                }
                sums[tile / TILE + column] = sum;
            }
        }
    }
}
