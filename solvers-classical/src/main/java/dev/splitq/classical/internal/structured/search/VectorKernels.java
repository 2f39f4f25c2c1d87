package dev.splitq.classical.internal.structured.search;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. Vectors never cross a method boundary, where they might be allocated. */
final class VectorKernels extends Kernels {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > LANES ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int STEP = FLOATS.length();

    /** Cells are numbered in floats, which count exactly up to here. */
    private static final int MOST_CELLS = 1 << 24;

    private final float[] laneValues = new float[STEP];
    private final float[] laneCells = new float[STEP];

    /** Hides this class from the verifier of its callers, which must load without the Vector API. */
    static Kernels create() {
        return new VectorKernels();
    }

    @Override
    public void addProducts(float[] matrix, int lines, float[] left, float[] right) {
        int stride = right.length;
        for (int j = 0; j < stride; j += STEP) {
            FloatVector factors = FloatVector.fromArray(FLOATS, right, j);
            for (int i = 0, cell = j; i < lines; i++, cell += stride) {
                factors.mul(left[i])
                        .add(FloatVector.fromArray(FLOATS, matrix, cell))
                        .intoArray(matrix, cell);
            }
        }
    }

    @Override
    public void addDifferences(float[] matrix, int size, float[] left, float[] right) {
        int stride = right.length;
        for (int j = 0; j < size; j += STEP) {
            FloatVector lefts = FloatVector.fromArray(FLOATS, left, j);
            FloatVector rights = FloatVector.fromArray(FLOATS, right, j);
            for (int i = 0, cell = j, end = Math.min(size, j + STEP) - 1; i < end; i++, cell += stride) {
                FloatVector.fromArray(FLOATS, matrix, cell)
                        .sub(lefts.sub(left[i]).mul(rights.sub(right[i])))
                        .intoArray(matrix, cell);
            }
        }
    }

    @Override
    public int leastAllowed(float[] matrix, int size, float[] freeAt, float now, float aspiration) {
        if (matrix.length > MOST_CELLS) {
            return super.leastAllowed(matrix, size, freeAt, now, aspiration);
        }
        int stride = stride(size);
        float least = Float.POSITIVE_INFINITY;
        int best = -1;
        for (int j = 0; j < size; j += STEP) {
            scanColumns(matrix, freeAt, j, (Math.min(size, j + STEP) - 1) * stride, stride, now, aspiration);
            for (int lane = 0; lane < STEP; lane++) {
                if (laneValues[lane] <= least) {
                    int cell = (int) laneCells[lane] + lane;
                    if (laneValues[lane] < least || cell < best) {
                        least = laneValues[lane];
                        best = cell;
                    }
                }
            }
        }
        return best;
    }

    private void scanColumns(
            float[] matrix, float[] freeAt, int from, int to, int stride, float now, float aspiration) {
        FloatVector never = FloatVector.broadcast(FLOATS, Float.POSITIVE_INFINITY);
        FloatVector least = never;
        FloatVector cells = FloatVector.zero(FLOATS);
        FloatVector here = FloatVector.broadcast(FLOATS, (float) from);
        FloatVector limits = FloatVector.broadcast(FLOATS, aspiration);
        FloatVector strides = FloatVector.broadcast(FLOATS, (float) stride);
        for (int cell = from; cell < to; cell += stride) {
            FloatVector values = FloatVector.fromArray(FLOATS, matrix, cell);
            FloatVector limit = limits.blend(
                    never, FloatVector.fromArray(FLOATS, freeAt, cell).compare(VectorOperators.LE, now));
            FloatVector allowed = never.blend(values, values.lt(limit));
            VectorMask<Float> better = allowed.lt(least);
            least = least.blend(allowed, better);
            cells = cells.blend(here, better);
            here = here.add(strides);
        }
        least.intoArray(laneValues, 0);
        cells.intoArray(laneCells, 0);
    }

    @Override
    public void sumExcesses(float[] matrix, int count, float[] rooms, float[] sums) {
        int stride = sums.length;
        for (int j = 0; j < count; j += STEP) {
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int i = 0, cell = j; i < rooms.length; i++, cell += stride) {
                FloatVector excess = FloatVector.fromArray(FLOATS, matrix, cell).sub(rooms[i]);
                sum = sum.add(excess.add(excess.abs()));
            }
            sum.mul(0.5f).intoArray(sums, j);
        }
    }
}
