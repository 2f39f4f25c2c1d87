package dev.splitq.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSorterTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 16_384, 16_385, 32_768, 100_003})
    void agreesWithAStableSort(int size) {
        int[] rows = new SplittableRandom(size).ints(50_000, 0, size).toArray();
        rows[0] = size - 1;
        int[] starts = new int[size + 1];
        for (int row : rows) {
            starts[row + 1]++;
        }
        for (int row = 0; row < size; row++) {
            starts[row + 1] += starts[row];
        }
        int[] entries = new int[rows.length];
        double[] weights = new double[rows.length];
        RowSorter sorter = new RowSorter(starts, entries, weights);
        for (int entry = 0; entry < rows.length; entry++) {
            sorter.add(rows[entry], entry, entry);
        }
        sorter.finish();
        int[] expected = IntStream.range(0, rows.length)
                .boxed()
                .sorted(Comparator.comparingInt(entry -> rows[entry]))
                .mapToInt(entry -> entry)
                .toArray();
        assertThat(entries).isEqualTo(expected);
        assertThat(weights).isEqualTo(IntStream.of(expected).asDoubleStream().toArray());
    }
}
