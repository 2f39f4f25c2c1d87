package dev.splitq.classical.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.classical.internal.general.GeneralSolver;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatticeTest {
    @Test
    void autoProvesAPlantedMarketSplit() {
        SplittableRandom random = new SplittableRandom(1);
        int size = 36;
        int[] planted = random.ints(size, 0, 2).toArray();
        ModelBuilder builder = Model.builder().numbered(size, 0, VarType.BINARY);
        for (int r = 0; r < 4; r++) {
            int slack =
                    builder.integer("slack" + r, 0, Double.POSITIVE_INFINITY).index();
            ConstraintBuilder row =
                    builder.linear(slack, 1).constraint("row" + r).linear(slack, 1);
            int[] weights = random.ints(size, 0, 200).toArray();
            IntStream.range(0, size).forEach(i -> row.linear(i, weights[i]));
            row.equalTo(
                    IntStream.range(0, size).map(i -> weights[i] * planted[i]).sum());
        }
        Model model = builder.build();

        Samples samples =
                GeneralSolver.auto(BruteForce.fromZero(model, Hints.ofSeed(1).withEffort(20_000)));

        assertThat(BruteForce.best(model, samples)).isZero();
        assertThat(samples.proof()).isEqualTo(Samples.Proof.OPTIMAL);
    }

    @Test
    void findsTheStateThatAWishartGlassHides() {
        SplittableRandom random = new SplittableRandom(2);
        int size = 40;
        byte[] planted = new byte[size];
        IntStream.range(0, size).forEach(i -> planted[i] = (byte) (random.nextBoolean() ? 1 : -1));
        Couplings.Builder couplings = Couplings.builder();
        for (int r = 0; r < 8; r++) {
            double[] row = IntStream.range(0, size)
                    .mapToDouble(i -> random.nextGaussian())
                    .toArray();
            double along = IntStream.range(0, size)
                            .mapToDouble(i -> row[i] * planted[i])
                            .sum()
                    / size;
            Arrays.setAll(row, i -> row[i] - along * planted[i]);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    couplings.add(i, j, row[i] * row[j]);
                }
            }
        }
        Ising ising = new Ising(new double[size], couplings.build(size), 0);

        assertThat(ising.energy(solve(ising).orElseThrow())).isCloseTo(ising.energy(planted), within(1e-9));
        assertThat(solve(BruteForce.randomIsing(size, 1, random))).isEmpty();
    }

    private static Optional<byte[]> solve(Ising ising) {
        return LowRank.solve(ising, 1e8, new SplittableRandom(1), new Meter(Deadline.none()));
    }
}
