package dev.splitq.classical.internal.structured.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelsTest {
    private final Random random = new Random(0);
    private final Kernels scalar = new Kernels();
    private final Kernels vector = VectorKernels.create();

    private float[] line(int size, int length) {
        float[] line = new float[length];
        for (int k = 0; k < size; k++) {
            line[k] = random.nextInt(-4, 5) / 3f;
        }
        return line;
    }

    @Test
    void vectorAndScalarKernelsAgreeTiesIncluded() {
        for (int size = 2; size < 50; size += 3) {
            int stride = Kernels.stride(size);
            float[] left = line(size, stride);
            float[] right = line(size, stride);
            float[] first = line(size * stride, size * stride);
            float[] second = first.clone();
            scalar.addProducts(first, size, left, right);
            vector.addProducts(second, size, left, right);
            assertThat(second).isEqualTo(first);

            float[] sums = new float[stride];
            float[] otherSums = new float[stride];
            float[] rooms = line(size, size);
            scalar.sumExcesses(first, size, rooms, sums);
            vector.sumExcesses(first, size, rooms, otherSums);
            assertThat(Arrays.copyOf(otherSums, size)).isEqualTo(Arrays.copyOf(sums, size));

            for (int cell = 0; cell < first.length; cell++) {
                boolean above = cell % stride > cell / stride && cell % stride < size;
                first[cell] = above ? Math.round(first[cell]) : Float.POSITIVE_INFINITY;
            }
            float[] freeAt = line(first.length, first.length);
            for (float now = -2; now < 2; now++) {
                assertThat(vector.leastAllowed(first, size, freeAt, now, now - 1))
                        .isEqualTo(scalar.leastAllowed(first, size, freeAt, now, now - 1));
            }
            second = first.clone();
            scalar.addDifferences(first, size, left, right);
            vector.addDifferences(second, size, left, right);
            for (int cell = 0; cell < first.length; cell++) {
                assertThat(second[cell] == first[cell]).isTrue();
            }
        }
    }
}
