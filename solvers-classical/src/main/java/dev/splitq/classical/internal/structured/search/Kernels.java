package dev.splitq.classical.internal.structured.search;

import dev.splitq.classical.internal.vector.VectorApi;

/**
 * The inner loops over matrices of floats, whose lines are padded to a {@link #stride}. This class is the scalar version.
 * The vector one gives identical results, so a seed means the same on every machine.
 */
public class Kernels {
    /** The most floats in a vector. */
    static final int LANES = 16;

    /** The Vector API crawls until it is compiled, which a call with less work than this would not repay. */
    private static final double LEAST_VECTOR_WORK = 1e7;

    Kernels() {}

    /** Returns the kernels that are faster for so much work. */
    public static Kernels forWork(double work) {
        return work >= LEAST_VECTOR_WORK && VectorApi.isPresent() ? VectorKernels.create() : new Kernels();
    }

    /** Returns the length of a padded line. */
    public static int stride(int size) {
        return (size + LANES - 1) / LANES * LANES;
    }

    /** Adds {@code left[i] * right[j]} to each cell of the first {@code lines} lines. */
    public void addProducts(float[] matrix, int lines, float[] left, float[] right) {
        int stride = right.length;
        for (int i = 0; i < lines; i++) {
            float factor = left[i];
            for (int j = 0; factor != 0 && j < stride; j++) {
                matrix[i * stride + j] += factor * right[j];
            }
        }
    }

    /**
     * Adds {@code (left[i] - left[j]) * (right[j] - right[i])} to each cell above the diagonal of a square matrix, whose
     * other cells are infinite.
     */
    public void addDifferences(float[] matrix, int size, float[] left, float[] right) {
        int stride = right.length;
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                matrix[i * stride + j] += (left[i] - left[j]) * (right[j] - right[i]);
            }
        }
    }

    /**
     * Returns the first cell with the least value among those that are free by {@code now} or lie below {@code aspiration},
     * or -1. The matrix is square, and finite only above its diagonal.
     */
    public int leastAllowed(float[] matrix, int size, float[] freeAt, float now, float aspiration) {
        int stride = stride(size);
        float least = Float.POSITIVE_INFINITY;
        int best = -1;
        for (int i = 0; i < size; i++) {
            for (int cell = i * stride + i + 1; cell < i * stride + size; cell++) {
                if (matrix[cell] < least && (freeAt[cell] <= now || matrix[cell] < aspiration)) {
                    least = matrix[cell];
                    best = cell;
                }
            }
        }
        return best;
    }

    /** Stores for each of the first {@code count} columns the sum over the lines of how far it exceeds that line's room. */
    public void sumExcesses(float[] matrix, int count, float[] rooms, float[] sums) {
        int stride = sums.length;
        for (int j = 0; j < count; j++) {
            float sum = 0;
            for (int i = 0; i < rooms.length; i++) {
                float excess = matrix[i * stride + j] - rooms[i];
                sum += excess + Math.abs(excess);
            }
            sums[j] = sum * 0.5f;
        }
    }
}
