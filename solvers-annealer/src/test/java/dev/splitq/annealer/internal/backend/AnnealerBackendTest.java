package dev.splitq.annealer.internal.backend;

import static dev.splitq.annealer.Fixtures.groundEnergy;
import static dev.splitq.annealer.Fixtures.metric;
import static dev.splitq.annealer.Fixtures.randomIsing;
import static dev.splitq.annealer.Fixtures.subproblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Method;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.StopReason;
import dev.splitq.annealer.Emulator;
import dev.splitq.annealer.Emulator.Fault;
import dev.splitq.annealer.Fixtures.Context;
import dev.splitq.model.Couplings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.spi.AccessEndedException;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.Cost;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Subproblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealerBackendTest {
    private static final Model MODEL = randomIsing(60, 5, 1).toModel();

    private static Splitq.Builder against(Emulator emulator) {
        return Splitq.builder()
                .backend("dwave")
                .option("endpoint", emulator.endpoint().toString())
                .option("token", "SECRET")
                .option("solver", "{\"qpu\": true}")
                .qubits(12);
    }

    private static Ising scaled(Ising ising, double factor) {
        Couplings from = ising.couplings();
        Couplings.Builder couplings = Couplings.builder();
        for (int i = 0; i < ising.size(); i++) {
            for (int k = from.start(i); k < from.end(i); k++) {
                couplings.add(i, from.neighbour(k), factor * from.weight(k));
            }
        }
        double[] fields = IntStream.range(0, ising.size())
                .mapToDouble(i -> factor * ising.field(i))
                .toArray();
        return new Ising(fields, couplings.build(ising.size()), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pegasus", "zephyr", "chimera"})
    void packedSubproblemsOfAnyScaleReachTheirGroundStates(String family) {
        List<Subproblem> batch = new ArrayList<>();
        for (int k = 0; k < 8; k++) {
            Ising ising = scaled(randomIsing(10, k % 2 == 0 ? 3 : 9, k), Math.pow(1000, k - 4));
            batch.add(subproblem(ising, Hints.ofSeed(k)));
        }
        String size = family.equals("chimera") ? "12" : "5";
        Map<String, String> options = Map.of("topology", family, "lattice-size", size, "reads", "256");
        try (Backend backend = new SimProvider().open(new Context(options))) {
            List<Samples> answers = backend.sampleBatch(batch);
            for (int k = 0; k < batch.size(); k++) {
                Ising ising = batch.get(k).ising();
                assertThat(ising.energy(answers.get(k).spins(0)) / groundEnergy(ising))
                        .isCloseTo(1, within(1e-9));
            }
            assertThat(metric(backend, "qpuSubmissions")).isEqualTo(1);
            assertThat(metric(backend, Metric.SHOTS)).isEqualTo(8 * 256);
        }
    }

    @Test
    void readsAreSplitToFitTheChipsLimits() {
        Map<String, String> options = Map.of("lattice-size", "2", "reads", "12001", "annealing-time", "1");
        try (Backend backend = new SimProvider().open(new Context(options))) {
            backend.sample(subproblem(randomIsing(3, 2, 1), Hints.ofSeed(1)));
            assertThat(metric(backend, Metric.SHOTS)).isEqualTo(12_001);
            assertThat(metric(backend, "qpuSubmissions")).isEqualTo(3);
        }
    }

    @Test
    void weakChainsBreakAndMendingByEnergyHelps() {
        Subproblem dense = subproblem(randomIsing(24, 24, 1), Hints.ofSeed(1));
        List<Double> energies = new ArrayList<>();
        for (String rule : List.of("majority", "energy")) {
            Map<String, String> options = Map.of("lattice-size", "4", "chain-strength", "0.02", "chain-breaks", rule);
            try (Backend backend = new SimProvider().open(new Context(options))) {
                energies.add(dense.ising().energy(backend.sample(dense).spins(0)));
                assertThat(metric(backend, "brokenChainShare")).isGreaterThan(0.3);
            }
        }
        assertThat(energies.get(1)).isLessThan(energies.get(0));
    }

    @Test
    void theChainsOfADenseMaxCutHold() {
        Couplings.Builder all = Couplings.builder();
        IntStream.range(0, 36).forEach(i -> IntStream.range(0, i).forEach(j -> all.add(i, j, 1)));
        try (Backend backend = new SimProvider().open(new Context(Map.of("lattice-size", "5", "reads", "20")))) {
            backend.sample(subproblem(new Ising(new double[36], all.build(36), 0), Hints.ofSeed(1)));
            assertThat(metric(backend, "brokenChainShare")).isLessThan(0.1);
        }
    }

    @Test
    void byDefaultTheReadsCostAsMuchAsProgrammingAndCopiesMultiplyThem() {
        try (Backend backend = new SimProvider().open(new Context(Map.of("lattice-size", "4", "copies", "3")))) {
            backend.sample(subproblem(randomIsing(5, 5, 1), Hints.ofSeed(1)));
            // The emulator bills 15 ms for programming, and 0.19 ms for a read.
            assertThat(metric(backend, Metric.SHOTS)).isEqualTo(3 * 79);
            Cost cost = backend.capabilities().cost().orElseThrow();
            assertThat(metric(backend, Metric.QPU_SECONDS))
                    .isCloseTo(0.015 + 79 * 0.00019, within(1e-12))
                    .isCloseTo(cost.ofJob(cost.shots()), within(1e-12));
        }
    }

    @Test
    void noiseHidesACouplingThatIsTooWeakBesideTheOthers() {
        // The weak coupling is felt at the end of an anneal, unless the errors on the fields outweigh it.
        Ising ising = new Ising(
                new double[3], Couplings.builder().add(0, 1, 1).add(1, 2, 0.02).build(3), 0);
        List<Long> misses = new ArrayList<>();
        for (String noise : List.of("0", "0.2")) {
            try (Backend backend =
                    new SimProvider().open(new Context(Map.of("lattice-size", "2", "noise", noise, "reads", "4")))) {
                misses.add(IntStream.range(0, 20)
                        .mapToObj(seed -> backend.sample(subproblem(ising, Hints.ofSeed(seed))))
                        .filter(samples -> ising.energy(samples.spins(0)) > groundEnergy(ising))
                        .count());
            }
        }
        assertThat(misses.get(0)).isZero();
        assertThat(misses.get(1)).isGreaterThan(3);
    }

    private static Backend open(Emulator emulator) {
        return new DwaveProvider()
                .open(new Context(Map.of("endpoint", emulator.endpoint().toString(), "token", "any", "solver", "{}")));
    }

    @Test
    void aChangedWorkingGraphIsFetchedAgain() {
        Ising ising = randomIsing(10, 9, 1);
        try (Emulator emulator = Emulator.builder().size(6).recalibrateEvery(1).start();
                Backend backend = open(emulator)) {
            for (int seed = 0; seed < 3; seed++) {
                Samples samples = backend.sample(subproblem(ising, Hints.ofSeed(seed)));
                assertThat(ising.energy(samples.spins(0))).isEqualTo(groundEnergy(ising));
            }
            assertThat(metric(backend, Metric.QPU_SUBMISSIONS)).isEqualTo(3);
        }
    }

    @Test
    void afterTheQuotaNothingMoreIsSent() {
        Subproblem small = subproblem(randomIsing(3, 2, 1), Hints.ofSeed(1));
        Emulator emulator =
                Emulator.builder().size(2).quota(Duration.ofMillis(1)).start();
        try (Backend backend = open(emulator)) {
            try (emulator) {
                backend.sample(small);
                assertThatThrownBy(() -> backend.sample(small)).isInstanceOf(AccessEndedException.class);
            }
            assertThatThrownBy(() -> backend.sample(small)).hasMessageContaining("quota of solver access time");
        }
    }

    @Test
    void theCapEndsTheRunAndIsNeverExceeded() {
        try (Emulator emulator = Emulator.builder().size(4).start()) {
            Result result = against(emulator)
                    .option("max-qpu-time", "200ms")
                    .maxCalls(100_000)
                    .build()
                    .solve(MODEL);
            Map<String, Double> metrics = result.backends().get(0).metrics();
            assertThat(result.stopReason()).isEqualTo(StopReason.BACKEND_CAP);
            assertThat(metrics.get(Metric.QPU_SECONDS)).isBetween(0.1, 0.2);
            assertThat(metrics.get("qpuSubmissions")).isEqualTo((double) emulator.problemCount());
        }
    }

    @Test
    void aRunSurvivesEveryFaultAndNoProblemRunsTwice() {
        Emulator.Builder faulty = Emulator.builder().size(4).latency(Duration.ofMillis(20));
        for (Fault fault : Fault.values()) {
            faulty.inject(fault, 0.2);
        }
        try (Emulator emulator = faulty.start()) {
            // Each throttled request costs a second, so the calls are made all at once.
            Result result = against(emulator)
                    .option("concurrency", "16")
                    .option("spin-reversals", "2")
                    .method(Method.PAPER)
                    .rounds(1)
                    .build()
                    .solve(randomIsing(600, 2, 1).toModel());
            assertThat(result.objective()).isEqualTo(result.model().objective(result.solution()));
            assertThat(result.warnings()).anyMatch(warning -> warning.contains("at most 5s of QPU time"));
            assertThat(result.backends().get(0).improvements()).isPositive();
            assertThat(result.backends().get(0).metrics().get("qpuSubmissions"))
                    .isEqualTo((double) emulator.problemCount());
            assertThat(result.backends().get(0).metrics().get(Metric.QPU_SECONDS))
                    .isCloseTo(emulator.qpuSeconds(), within(1e-9));
            assertThat(emulator.repeatCount()).isZero();
        }
    }

    @Test
    void aWrongTokenSolverOrEndpointStopsTheRunBeforeItStarts() {
        Splitq.Builder builder;
        try (Emulator emulator = Emulator.builder().size(2).token("right").start()) {
            builder = against(emulator);
            assertThatThrownBy(() -> builder.build().solve(MODEL))
                    .isInstanceOf(BackendException.class)
                    .hasMessageContaining("refused the token")
                    .hasMessageNotContaining("SECRET");
            builder.option("token", "right").option("solver", "{\"topology__type\": \"zephyr\"}");
            assertThatThrownBy(() -> builder.build().solve(MODEL))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("splitq_pegasus2");
        }
        assertThatThrownBy(() -> builder.build().solve(MODEL))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("cannot reach");
    }

    @Test
    void anOfflineRunLeavesTheConfiguredEndpointAlone() {
        try (Emulator configured = Emulator.builder().size(2).start()) {
            Result result =
                    against(configured).offline(true).maxCalls(1).build().solve(MODEL);
            assertThat(result.backends().get(0).name()).isEqualTo("dwave-sim");
            assertThat(configured.problemCount()).isZero();
        }
    }

    @Test
    void aSeedGivesOneResultAtAnyThreadCount() {
        // One short read is poor enough for the result to show any difference in what was drawn.
        Model model = randomIsing(80, 6, 2).toModel();
        Splitq.Builder builder = Splitq.builder()
                .backend("dwave-sim")
                .option("lattice-size", "3")
                .option("reads", "1")
                .option("annealing-time", "0.5")
                .rounds(1);
        Result single = builder.threads(1).build().solve(model);
        Result parallel = builder.threads(3).build().solve(model);
        assertThat(parallel.solution()).isEqualTo(single.solution());
        assertThat(parallel.subproblemSizes()).isEqualTo(single.subproblemSizes());
    }
}
