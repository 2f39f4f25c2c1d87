package dev.splitq.classical.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExactIsingTest {
    @Test
    void bothMethodsMatchBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            Ising ising = BruteForce.randomIsing(trial % 12, random.nextDouble(), random);
            double optimum = BruteForce.minimum(ising);

            Samples samples = ExactIsing.solve(BruteForce.allUp(ising, Hints.ofSeed(trial)));
            byte[] branched = BruteForce.allUp(ising, Hints.ofSeed(0)).currentSpins();

            assertThat(samples.proof()).isEqualTo(Samples.Proof.OPTIMAL);
            assertThat(ising.energy(samples.spins(0))).isCloseTo(optimum, within(1e-9));
            assertThat(new DollSearch(ising, Deadline.none()).improve(branched)).isTrue();
            assertThat(ising.energy(branched)).isCloseTo(optimum, within(1e-9));
        }
    }

    @Test
    void cutsEveryEdgeOfALongLadder() {
        int size = 400;
        Couplings.Builder ladder = Couplings.builder();
        for (int i = 0; i < size; i += 2) {
            ladder.add(i, i + 1, 1);
            if (i > 0) {
                ladder.add(i, i - 2, 1).add(i + 1, i - 1, 1);
            }
        }
        Ising ising = new Ising(new double[size], ladder.build(size), 0);

        Samples samples = ExactIsing.solve(BruteForce.allUp(ising, Hints.ofSeed(1)));

        assertThat(samples.proof()).isEqualTo(Samples.Proof.OPTIMAL);
        assertThat(ising.energy(samples.spins(0))).isEqualTo(-ising.couplings().pairCount());
        assertThat(ExactIsing.cost(ising)).isLessThan(1e5);
    }

    @Test
    void theSeedReachesEveryGroundStateOfAFrustratedTriangle() {
        Couplings triangle =
                Couplings.builder().add(0, 1, 1).add(1, 2, 1).add(0, 2, 1).build(3);
        Ising ising = new Ising(new double[3], triangle, 0);
        Set<String> states = new HashSet<>();
        for (int seed = 0; seed < 100; seed++) {
            Samples samples = ExactIsing.solve(BruteForce.allUp(ising, Hints.ofSeed(seed)));
            states.add(Arrays.toString(samples.spins(0)));
        }
        assertThat(states).hasSize(6);
    }

    @Test
    void claimsNothingWhenTheDeadlineCutsItShort() {
        Ising ising = BruteForce.randomIsing(120, 1, new SplittableRandom(2));

        Samples samples =
                ExactIsing.solve(BruteForce.allUp(ising, Hints.ofSeed(1).withDeadline(() -> Duration.ZERO)));

        assertThat(samples.proof()).isEqualTo(Samples.Proof.NONE);
        assertThat(samples.spins(0)).containsOnly(-1, 1);
        assertThat(ExactIsing.cost(ising)).isGreaterThan(1e15);
    }
}
