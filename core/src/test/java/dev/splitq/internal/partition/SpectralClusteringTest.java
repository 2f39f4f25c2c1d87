package dev.splitq.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.model.Couplings;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpectralClusteringTest {
    @Test
    void aRingHasItsKnownRepeatedEigenvalues() {
        Couplings.Builder ring = Couplings.builder();
        IntStream.range(0, 200).forEach(i -> ring.add(i, (i + 1) % 200, 3));
        Eigenvectors vectors = new Eigenvectors(ring.build(200), 7, new SplittableRandom(1), Deadline.none());
        for (int k = 0; k < 7; k++) {
            assertThat(vectors.value(k)).isCloseTo(Math.cos(2 * Math.PI * ((k + 1) >> 1) / 200), within(1e-6));
        }
    }

    @Test
    void recoversPlantedClustersOfMixedSignBesideIsolatedNodes() {
        SplittableRandom random = new SplittableRandom(1);
        Couplings.Builder graph = Couplings.builder();
        for (int i = 0; i < 100; i++) {
            for (int j = 0; j < i; j++) {
                boolean apart = i % 5 == 4 || j % 5 == 4;
                if (random.nextDouble() < (i % 5 == j % 5 ? 0.5 : apart ? 0 : 0.01)) {
                    graph.add(i, j, random.nextBoolean() ? 1 : -1);
                }
            }
        }
        List<int[]> blocks = SpectralClustering.partition(graph.build(106), ones(106), 5, 30, 1, Deadline.none());
        assertThat(blocks)
                .hasSize(5)
                .allSatisfy(block -> assertThat(Arrays.stream(block)
                                .filter(i -> i < 100)
                                .map(i -> i % 5)
                                .distinct())
                        .hasSize(1));
    }

    @Test
    void anyGraphIsCutIntoTheFewestBlocksThatFit() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(2, 150);
            Couplings.Builder graph = Couplings.builder();
            for (int e = random.nextInt(2 * size); e > 0; e--) {
                int i = random.nextInt(size);
                graph.add(i, (i + random.nextInt(1, size)) % size, random.nextDouble(-1, 1));
            }
            int capacity = random.nextInt(1, 20);
            int parts = Budget.ceilDiv(size, capacity);
            List<int[]> blocks =
                    SpectralClustering.partition(graph.build(size), ones(size), parts, capacity, seed, Deadline.none());
            assertThat(blocks).hasSize(parts).allMatch(block -> block.length <= capacity);
            assertThat(blocks.stream().flatMapToInt(Arrays::stream).sorted().toArray())
                    .isEqualTo(IntStream.range(0, size).toArray());
        }
    }

    private static int[] ones(int size) {
        return IntStream.generate(() -> 1).limit(size).toArray();
    }
}
