package dev.splitq.quantum.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.quantum.QaoaCircuit;
import dev.splitq.quantum.internal.RandomModels;
import dev.splitq.quantum.internal.circuit.Problem;
import dev.splitq.quantum.internal.simulate.Diagonal;
import dev.splitq.spi.Backend;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QaoaBackendTest {
    private final Random random = new Random(2);

    @Test
    void findsMostOptimaOfThreeRegularCutsIn32Shots() {
        int found = 0;
        try (Backend backend = open()) {
            for (int trial = 0; trial < 300; trial++) {
                Ising ising = RandomModels.threeRegular(16, random);
                found += lowest(ising, backend.sample(subproblem(ising, trial))) < optimum(ising) + 1e-6 ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThanOrEqualTo(210);
    }

    @Test
    void findsMostOptimaUnderOneHotRowsWithFeasibleShotsOnly() {
        int found = 0;
        try (Backend backend = open("shots=8")) {
            for (int trial = 0; trial < 40; trial++) {
                Model model = threeChoicesOfFour();
                Samples samples = backend.sample(Subproblem.of(model, new double[12], Hints.ofSeed(trial)));
                List<double[]> shots = IntStream.range(0, samples.count())
                        .mapToObj(samples::values)
                        .toList();
                double optimum = IntStream.range(0, 1 << 12)
                        .mapToObj(state -> IntStream.range(0, 12)
                                .mapToDouble(i -> (state >> i) & 1)
                                .toArray())
                        .filter(model::isFeasible)
                        .mapToDouble(model::objective)
                        .min()
                        .orElseThrow();
                assertThat(shots).allMatch(model::isFeasible);
                found += shots.stream().anyMatch(shot -> model.objective(shot) == optimum) ? 1 : 0;
            }
        }
        // Eight feasible guesses would find about five.
        assertThat(found).isGreaterThan(24);
    }

    @Test
    void oneShotOfOneLayerIsRarelyOptimalBecauseNothingPolishesIt() {
        Ising ising = RandomModels.threeRegular(12, random);
        double optimum = optimum(ising);
        try (Backend backend = open("layers=1", "shots=1")) {
            assertThat(IntStream.range(0, 200).mapToObj(seed -> backend.sample(subproblem(ising, seed))))
                    .allMatch(samples -> samples.count() == 1)
                    .filteredOn(samples -> lowest(ising, samples) < optimum + 1e-6)
                    .hasSizeLessThan(10);
        }
    }

    @Test
    void theUnitOfEnergyDoesNotMatter() {
        try (Backend backend = open()) {
            List<String> expected = rows(backend.sample(subproblem(triangle(1), 1)));
            assertThat(rows(backend.sample(subproblem(triangle(0x1p900), 1)))).isEqualTo(expected);
            assertThat(rows(backend.sample(subproblem(triangle(0x1p-900), 1)))).isEqualTo(expected);
        }
    }

    @Test
    void aDominantFieldDoesNotWrapAround() {
        double[] fields = new double[12];
        Arrays.fill(fields, 1);
        fields[5] = 1e6;
        Ising ising = new Ising(fields, Couplings.builder().build(12), 0);
        try (Backend backend = open("shots=1")) {
            assertThat(IntStream.range(0, 100)
                            .filter(seed ->
                                    backend.sample(subproblem(ising, seed)).spins(0)[5] == -1))
                    .hasSizeGreaterThan(90);
        }
    }

    @Test
    void optimisedAndCarriedAnglesLowerTheMeanEnergy() {
        List<Ising> models = IntStream.range(0, 6)
                .mapToObj(k -> RandomModels.threeRegular(8, random))
                .toList();
        double ramp = meanEnergy(models, "angles=ramp");
        assertThat(meanEnergy(models, "angles=expectation", "evaluations=0")).isLessThan(ramp);
        assertThat(meanEnergy(models, "angles=expectation", "carry-over=false")).isLessThan(ramp);
    }

    @Test
    void similarSubproblemsPayForTrainingOnce() {
        try (Backend backend = open("angles=cvar", "layers=2", "evaluations=10")) {
            backend.sample(subproblem(RandomModels.threeRegular(10, random), 1));
            double first = metrics(backend).get("circuits");
            backend.sample(subproblem(RandomModels.threeRegular(12, random), 2));
            assertThat(first).isGreaterThan(50);
            assertThat(metrics(backend)).containsEntry("circuits", first + 11).containsEntry(Metric.SHOTS, 64.0);
        }
    }

    @Test
    void aWarmStartLeansTowardsTheCurrentValues() {
        Ising flat = new Ising(new double[10], Couplings.builder().build(10), 0);
        byte[] current = RandomModels.spins(0b1100101011, 10);
        try (Backend backend = open("warm-start=true", "shots=1")) {
            int changed = 0;
            for (int seed = 0; seed < 400; seed++) {
                byte[] shot = backend.sample(Subproblem.of(flat, current, Hints.ofSeed(seed)))
                        .spins(0);
                changed += IntStream.range(0, 10)
                        .map(i -> shot[i] == current[i] ? 0 : 1)
                        .sum();
            }
            assertThat(changed / 4000.0).isCloseTo(0.25, within(0.03));
        }
    }

    @Test
    void noiseHasTheStatedRates() {
        int[] misread = new int[20_000];
        new Noise(0, 0.1).corrupt(misread, 10, 50, new SplittableRandom(1));
        assertThat(Arrays.stream(misread).map(Integer::bitCount).average().orElseThrow())
                .isCloseTo(1, within(0.03));
        int[] depolarised = new int[20_000];
        new Noise(0.01, 0).corrupt(depolarised, 20, 50, new SplittableRandom(1));
        assertThat(Arrays.stream(depolarised).filter(shot -> shot == 0).count() / 20_000.0)
                .isCloseTo(Math.pow(0.99, 50), within(0.015));
    }

    @Test
    void aFullyNoisyDeviceIsNoBetterThanChance() {
        List<Ising> models = List.of(RandomModels.threeRegular(8, random));
        assertThat(meanEnergy(models, "readout=0")).isLessThan(-1.5);
        assertThat(meanEnergy(models, "readout=0.5")).isCloseTo(0, within(0.3));
        assertThat(meanEnergy(models, "depolarising=1")).isCloseTo(0, within(0.3));
    }

    @Test
    void reportsTheSizeOfItsCircuits() {
        try (Backend backend = open("layers=2", "shots=5")) {
            backend.sample(subproblem(triangle(1), 1));
            backend.sample(subproblem(triangle(2), 2));
            assertThat(metrics(backend))
                    .containsEntry("circuits", 2.0)
                    .containsEntry(Metric.SHOTS, 10.0)
                    .containsEntry("maxTwoQubitGates", 6.0)
                    .containsEntry("meanDepth", 11.0);
        }
    }

    @Test
    void dumpsUpToALimitAndOverwritesNothing(@TempDir Path directory) throws IOException {
        Path earlier = Files.writeString(directory.resolve("circuit-000001.qasm"), "kept");
        Context context = Context.of("dump=" + directory, "dump-limit=2");
        Subproblem subproblem = subproblem(triangle(1), 1);
        try (Backend backend = new QaoaProvider().open(context)) {
            IntStream.range(0, 5).forEach(call -> backend.sample(subproblem));
        }
        assertThat(earlier).hasContent("kept");
        assertThat(directory.toFile().list()).hasSize(3);
        assertThat(Files.readString(directory.resolve("circuit-000003.qasm")))
                .startsWith(QaoaCircuit.of(subproblem, 6).toOpenQasm());
        assertThat(context.warnings()).singleElement().asString().contains("dump-limit");
        assertThatThrownBy(() -> open("dump=" + earlier)).isInstanceOf(InvalidInputException.class);
    }

    private Model threeChoicesOfFour() {
        ModelBuilder model = Model.builder().numbered(12, 0, VarType.BINARY);
        for (int i = 0; i < 12; i++) {
            for (int j = 0; j <= i; j++) {
                model.quadratic(i, j, 100 + random.nextDouble());
            }
        }
        for (int first = 0; first < 12; first += 4) {
            model.constraint("from" + first)
                    .linear(first, 1)
                    .linear(first + 1, 1)
                    .linear(first + 2, 1)
                    .linear(first + 3, 1)
                    .equalTo(1);
        }
        return model.build();
    }

    private static double meanEnergy(List<Ising> models, String... settings) {
        Context context = Context.of(settings);
        context.options().putAll(Map.of("layers", "1", "shots", "1"));
        int trials = 600;
        double sum = 0;
        try (Backend backend = new QaoaProvider().open(context)) {
            for (int seed = 0; seed < trials; seed++) {
                Ising ising = models.get(seed % models.size());
                sum += lowest(ising, backend.sample(subproblem(ising, seed)));
            }
        }
        return sum / trials;
    }

    private static Ising triangle(double unit) {
        Couplings couplings = Couplings.builder()
                .add(0, 1, unit)
                .add(1, 2, 2 * unit)
                .add(0, 2, 2 * unit)
                .build(3);
        return new Ising(new double[] {unit, 0, 0}, couplings, 0);
    }

    private static double optimum(Ising ising) {
        float[] costs = Diagonal.of(new Problem(ising, List.of()));
        int best = 0;
        for (int state = 0; state < costs.length; state++) {
            best = costs[state] < costs[best] ? state : best;
        }
        return ising.energy(RandomModels.spins(best, ising.size()));
    }

    private static double lowest(Ising ising, Samples samples) {
        return IntStream.range(0, samples.count())
                .mapToDouble(k -> ising.energy(samples.spins(k)))
                .min()
                .orElseThrow();
    }

    private static List<String> rows(Samples samples) {
        return IntStream.range(0, samples.count())
                .mapToObj(k -> Arrays.toString(samples.spins(k)))
                .toList();
    }

    private static Map<String, Double> metrics(Backend backend) {
        return backend.metrics().stream().collect(Collectors.toMap(Metric::name, Metric::value));
    }

    private static Subproblem subproblem(Ising ising, long seed) {
        return Subproblem.of(ising, RandomModels.spins(0, ising.size()), Hints.ofSeed(seed));
    }

    private static Backend open(String... settings) {
        return new QaoaProvider().open(Context.of(settings));
    }
}
