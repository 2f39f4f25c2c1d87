package dev.splitq.classical.internal.anneal;

/**
 * A dense matrix rounded to one byte an entry, so that adding a row reads a quarter of the memory. Byte {@code b} of word
 * {@code w} of a row is its column {@code b * words + w}.
 */
final class RoundedMatrix {
    private final int[][] rows;
    private final float step;
    private final double fieldError;

    RoundedMatrix(float[][] matrix) {
        float largest = Float.MIN_NORMAL;
        for (float[] row : matrix) {
            for (float entry : row) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        step = largest / Byte.MAX_VALUE;
        int words = paddedSize(matrix.length) / Integer.BYTES;
        rows = new int[matrix.length][words];
        double squaredErrors = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int lane = 0; lane < Integer.BYTES; lane++) {
                for (int word = 0; word < Math.min(words, matrix.length - lane * words); word++) {
                    float steps = matrix[i][lane * words + word] / step;
                    int rounded = (int) Math.rint(steps);
                    rows[i][word] |= (rounded & 0xFF) << (Byte.SIZE * lane);
                    squaredErrors += (steps - rounded) * (steps - rounded);
                }
            }
        }
        fieldError = step * Math.sqrt(squaredErrors / rows.length);
    }

    /** Returns how long the sums must be for a matrix of this size: each quarter holds whole vectors. */
    static int paddedSize(int size) {
        int block = Integer.BYTES * Rows.WORDS;
        return (size + block - 1) / block * block;
    }

    /** Returns by how much the rounding typically changes a local field. */
    double fieldError() {
        return fieldError;
    }

    void addRow(float[] sums, int row, float factor, Kernels kernels) {
        kernels.addBytes(sums, rows[row], factor * step);
    }
}
