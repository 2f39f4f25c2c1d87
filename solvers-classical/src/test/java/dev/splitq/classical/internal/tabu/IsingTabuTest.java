package dev.splitq.classical.internal.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.classical.internal.exact.ExactIsing;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IsingTabuTest {
    @Test
    void matchesBruteForceOnSmallModels() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 100; trial++) {
            Ising ising = BruteForce.randomIsing(trial % 12, random.nextDouble(), random);
            Samples samples = IsingTabu.solve(BruteForce.allUp(ising, Hints.ofSeed(trial)));
            assertThat(ising.energy(samples.spins(0))).isCloseTo(BruteForce.minimum(ising), within(1e-9));
        }
    }

    @Test
    void matchesEliminationOnSparseModels() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 5; trial++) {
            Ising ising = BruteForce.randomIsing(100, 0.03, random);
            Subproblem subproblem = BruteForce.allUp(ising, Hints.ofSeed(trial).withEffort(3000));
            double optimum = ising.energy(ExactIsing.solve(subproblem).spins(0));
            assertThat(ising.energy(IsingTabu.solve(subproblem).spins(0))).isCloseTo(optimum, within(1e-9));
        }
    }

    @Test
    void returnsDifferentSamples() {
        Ising ising = BruteForce.randomIsing(300, 0.01, new SplittableRandom(5));
        Samples samples =
                IsingTabu.solve(BruteForce.allUp(ising, Hints.ofSeed(1).withSamples(4)));
        assertThat(IntStream.range(0, samples.count()).mapToObj(k -> Arrays.toString(samples.spins(k))))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void theTournamentAlwaysKnowsTheLeastKey() {
        SplittableRandom random = new SplittableRandom(6);
        double[] keys = new double[37];
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
        Tournament tournament = new Tournament(keys.length);
        for (int change = 0; change < 2000; change++) {
            int index = random.nextBoolean() ? tournament.winner() : random.nextInt(keys.length);
            keys[index] = random.nextInt(20);
            tournament.set(index, keys[index]);
            assertThat(keys[tournament.winner()])
                    .isEqualTo(Arrays.stream(keys).min().orElseThrow());
        }
    }
}
