package dev.splitq.classical.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SoloAnnealerTest {
    @Test
    void reachesTheGroundStateOfSmallModels() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            Ising ising = BruteForce.randomIsing(1 + trial % 14, 0.5, random);
            byte[] start = new byte[ising.size()];
            Arrays.fill(start, (byte) 1);
            byte[] best = SoloAnnealer.best(ising, start, Hints.ofSeed(trial).withEffort(32));
            assertThat(ising.energy(best)).isCloseTo(BruteForce.minimum(ising), within(1e-9));
            assertThat(start).containsOnly(1);
        }
    }
}
