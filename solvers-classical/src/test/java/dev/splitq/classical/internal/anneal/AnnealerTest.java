package dev.splitq.classical.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.splitq.classical.internal.BruteForce;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.spi.Hints;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealerTest {
    /** A ring with chords, in which spin 0 is also coupled to {@code hub} others. */
    private static Ising model(int size, int hub, ToDoubleFunction<SplittableRandom> weight) {
        SplittableRandom random = new SplittableRandom(size);
        Couplings.Builder pairs = Couplings.builder();
        double[] fields = new double[size];
        for (int i = 0; i < size; i++) {
            fields[i] = i % 3 == 0 ? weight.applyAsDouble(random) : 0;
            pairs.add(i, (i + 1) % size, weight.applyAsDouble(random));
            pairs.add(i, (i + 5) % size, weight.applyAsDouble(random));
        }
        for (int i = 1; i <= hub; i++) {
            pairs.add(0, i, -1);
        }
        return new Ising(fields, pairs.build(size), 0);
    }

    private static double sign(SplittableRandom random) {
        return random.nextBoolean() ? 1 : -1;
    }

    static Stream<Arguments> models() {
        return Stream.of(
                Arguments.of("unit weights", model(40, 0, AnnealerTest::sign), 64),
                Arguments.of("quarters", model(40, 0, random -> random.nextInt(-3, 4) / 4.0), 64),
                Arguments.of("a hub that overflows a byte", model(400, 399, random -> -1), 64),
                // Every local field is odd, because ties keep flipping during a quench.
                Arguments.of("a hub that runs hotter", model(600, 599, random -> 2 * sign(random)), 64),
                Arguments.of("a hot hub in short lanes", model(600, 599, random -> random.nextInt(-2000, 2001)), 32),
                Arguments.of("weights that overflow a byte", model(40, 0, random -> random.nextInt(-200, 201)), 32),
                Arguments.of(
                        "rows that just fit a short",
                        model(40, 0, random -> sign(random) * random.nextInt(3270, 3277)),
                        32),
                Arguments.of(
                        "weights that overflow a short", model(40, 0, random -> random.nextInt(-99_999, 99_999)), 16),
                Arguments.of("reals", model(40, 0, SplittableRandom::nextGaussian), 16),
                Arguments.of("reals beyond a float", model(40, 0, random -> 1e100 * random.nextGaussian()), 16));
    }

    private static Replicas replicas(Ising ising, Kernels kernels) {
        return Layout.of(ising, Schedule.of(ising)).replicas(7, kernels);
    }

    private static List<byte[]> all(Replicas replicas) {
        return replicas.spins(IntStream.range(0, replicas.count()).toArray());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void vectorAndScalarKernelsAgreeBitForBit(String name, Ising ising, int lanes) {
        Hints hints = Hints.ofSeed(1).withEffort(100).withSamples(3);
        assertThat(replicas(ising, new VectorKernels()).count()).as(name).isEqualTo(lanes);
        assertThat(new Annealer(new VectorKernels(), true).sample(ising, hints))
                .containsExactlyElementsOf(new Annealer(new ScalarKernels(), true).sample(ising, hints));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void laneEnergiesAreTheModelsAndAQuenchEndsInAMinimum(String name, Ising ising, int lanes) {
        Replicas replicas = replicas(ising, new VectorKernels());
        double scale = Schedule.of(ising).hottest();
        replicas.sweep(scale, 10);
        replicas.copy(lanes - 1, 1);
        List<byte[]> warm = all(replicas);
        assertThat(warm.get(1)).isEqualTo(warm.get(lanes - 1)).isNotEqualTo(warm.get(0));
        double[] energies = new double[lanes];
        replicas.addEnergies(energies);
        for (int r = 0; r < lanes; r++) {
            assertThat(energies[r] - energies[0])
                    .isCloseTo(ising.energy(warm.get(r)) - ising.energy(warm.get(0)), within(1e-4 * scale));
        }
        replicas.sweep(0, 300);
        for (byte[] spins : all(replicas)) {
            assertThat(IntStream.range(0, spins.length))
                    .as(name)
                    .allMatch(i -> spins[i] * ising.localField(i, spins) <= 0);
        }
    }

    @Test
    void aLoneSpinFollowsBoltzmannsLawInEveryLaneWidth() {
        int size = 500;
        for (double other : new double[] {1, 150, Math.PI}) {
            double[] fields = new double[size + 2];
            Arrays.fill(fields, 1);
            Ising ising = new Ising(
                    fields, Couplings.builder().add(size, size + 1, other).build(size + 2), 0);
            Replicas replicas = Layout.of(ising, new Schedule(2 * other, 1)).replicas(3, new VectorKernels());
            replicas.sweep(2, 20);
            double mean = all(replicas).stream()
                    .flatMapToInt(spins -> IntStream.range(0, size).map(i -> spins[i]))
                    .average()
                    .orElseThrow();
            assertThat(mean).isCloseTo(-Math.tanh(0.5), within(0.04));
        }
    }

    @Test
    void onlyWidelyVaryingDegreesGetTemperaturesOfTheirOwn() {
        assertThat(HeatClass.of(model(600, 10, AnnealerTest::sign).couplings())).hasSize(1);
        List<HeatClass> classes = HeatClass.of(model(600, 599, random -> -1).couplings());
        assertThat(classes.stream()
                        .flatMapToInt(members -> IntStream.of(members.spins()))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, 600).toArray());
        HeatClass last = classes.get(classes.size() - 1);
        assertThat(last.spins()).containsExactly(0);
        assertThat(last.heat()).isGreaterThan(1);
    }

    @Test
    void findsTheGroundStateOfSmallModels() {
        SplittableRandom random = new SplittableRandom(5);
        Annealer annealer = new Annealer(new VectorKernels(), true);
        for (int trial = 0; trial < 20; trial++) {
            Ising ising = BruteForce.randomIsing(1 + random.nextInt(12), 0.5, random);
            byte[] best =
                    annealer.sample(ising, Hints.ofSeed(trial).withEffort(100)).get(0);
            assertThat(ising.energy(best)).isCloseTo(BruteForce.minimum(ising), within(1e-9));
        }
    }

    @Test
    void cachedFieldsFindAPlantedStateOfADenseModel() {
        int size = 1024;
        SplittableRandom random = new SplittableRandom(9);
        int[] planted = random.ints(size, 0, 2).map(bit -> 2 * bit - 1).toArray();
        Couplings.Builder pairs = Couplings.builder();
        double ground = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j += 2) {
                double strength = random.nextDouble();
                pairs.add(i, j, -strength * planted[i] * planted[j]);
                ground -= strength;
            }
        }
        Ising ising = new Ising(new double[size], pairs.build(size), 0);
        assertThat(Layout.of(ising, Schedule.of(ising))).isInstanceOf(DenseLayout.class);
        byte[] found = new Annealer(new VectorKernels(), true)
                .sample(ising, Hints.ofSeed(1).withEffort(30))
                .get(0);
        assertThat(ising.energy(found)).isCloseTo(ground, within(1e-6));
    }

    /** Its size fills no whole vector. One weight of {@code outlier} makes all others round to zero. */
    private static Ising denseGlass(double outlier) {
        int size = 1030;
        SplittableRandom random = new SplittableRandom(4);
        Couplings.Builder pairs = Couplings.builder().add(0, 1, outlier);
        for (int i = 0; i < size; i++) {
            for (int j = i % 3; j < i; j += 3) {
                pairs.add(i, j, random.nextGaussian());
            }
        }
        return new Ising(random.doubles(size, -1, 1).toArray(), pairs.build(size), 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e4})
    void aDenseAnnealTracksTheModelAndEndsInAnExactMinimum(double outlier) {
        Ising ising = denseGlass(outlier);
        Replicas vector = replicas(ising, new VectorKernels());
        Replicas scalar = replicas(ising, new ScalarKernels());
        vector.sweep(10, 20);
        scalar.sweep(10, 20);
        assertThat(all(vector)).containsExactlyElementsOf(all(scalar));
        double[] energy = new double[1];
        vector.addEnergies(energy);
        assertThat(energy[0]).isCloseTo(ising.energy(all(vector).get(0)), withinPercentage(0.5));
        vector.sweep(0, 100);
        byte[] spins = all(vector).get(0);
        assertThat(IntStream.range(0, spins.length)).allMatch(i -> spins[i] * ising.localField(i, spins) <= 1e-3);
    }

    @Test
    void independentReadsComeInTheNumberAskedFor() {
        Ising ising = model(40, 0, SplittableRandom::nextGaussian);
        Hints hints = Hints.ofSeed(1).withEffort(4).withSamples(37);
        assertThat(new Annealer(new VectorKernels(), false).sample(ising, hints))
                .hasSize(37);
    }
}
