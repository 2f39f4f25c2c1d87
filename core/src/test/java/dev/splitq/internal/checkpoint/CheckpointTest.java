package dev.splitq.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.StopReason;
import dev.splitq.generate.MaxCuts;
import dev.splitq.internal.spending.Metered;
import dev.splitq.internal.spending.Usage;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import dev.splitq.spi.Metric;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
    private static final Model TORUS = MaxCuts.torus(16, 16, MaxCuts.Weights.GAUSSIAN, 1);

    @TempDir
    Path directory;

    private Path file;

    @BeforeEach
    void prepare() {
        file = directory.resolve("run.ckpt");
        Metered.BILLED_CALLS.set(0);
    }

    private Splitq.Builder solver() {
        return new Metered().solver().checkpoint(file);
    }

    /** The model of the version-1 fixture, which has every kind of variable. */
    static Model fixtureModel() {
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE).constant(1);
        Variable bit = model.binary("bit");
        Variable spin = model.spin("spin");
        Variable count = model.integer("count", -3, 9);
        Variable level = model.real("level", 0, 2.5);
        model.term(3, bit).term(-2, spin, count).term(0.5, level, level);
        return model.constraint("room").term(1, count).term(2, bit).atMost(8).build();
    }

    @Test
    void aVersionOneFileStillResumes() throws IOException {
        try (InputStream fixture = CheckpointTest.class.getResourceAsStream("version-1.ckpt")) {
            Files.copy(fixture, file);
        }
        Result result = solver().maxCalls(10).build().solve(fixtureModel());
        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_CALLS);
        assertThat(result.solution()).containsExactly(1, -1, 5, 1.5);
        assertThat(result.backends().get(0).calls()).isEqualTo(7 + 3);
        assertThat(Metered.reading(result, Metric.QPU_SECONDS)).isCloseTo(0.07 + 0.03, within(1e-12));
        assertThat(Checkpoint.read(file).population()).hasSize(2);
    }

    @Test
    void theCallLimitCoversAllInvocations() {
        Result first = solver().maxCalls(300).build().solve(TORUS);
        Result again = solver().maxCalls(300).build().solve(TORUS);
        assertThat(again.stopReason()).isEqualTo(StopReason.MAX_CALLS);
        assertThat(again.solution()).isEqualTo(first.solution());
        Result longer = solver().maxCalls(350).build().solve(TORUS);
        assertThat(longer.objective()).isGreaterThanOrEqualTo(first.objective());
        assertThat(longer.subproblemCount()).isEqualTo(350).isEqualTo(Metered.BILLED_CALLS.get());
    }

    @Test
    void theQpuCapCoversAllInvocations() {
        solver().option("cap", "1s").maxCalls(60).build().solve(TORUS);
        for (int invocation = 0; invocation < 2; invocation++) {
            Result result = solver().option("cap", "1s").rounds(1000).build().solve(TORUS);
            assertThat(result.stopReason()).isEqualTo(StopReason.BACKEND_CAP);
            assertThat(Metered.BILLED_CALLS.get()).isEqualTo(100);
            assertThat(Metered.reading(result, Metric.QPU_SECONDS)).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void theFileCoversEachCallBeforeItIsMade() {
        List<Usage> onDisk = new ArrayList<>();
        new Metered(() -> onDisk.add(Checkpoint.read(file).account().total()))
                .solver()
                .checkpoint(file)
                .maxCalls(200)
                .build()
                .solve(TORUS);
        assertThat(onDisk).hasSize(200);
        for (int call = 1; call <= 200; call++) {
            assertThat(onDisk.get(call - 1).calls()).isBetween((long) call, 200L);
        }
        // Nothing tells the price of the first call beforehand.
        for (int call = 2; call <= 200; call++) {
            assertThat(onDisk.get(call - 1).reading("metered", Metric.QPU_SECONDS))
                    .isGreaterThan(call * 0.01 - 1e-9);
        }
    }

    @Test
    void aRunThatDiedIsChargedForItsReservation() {
        Path leftBehind = directory.resolve("left-behind");
        Runnable die = () -> {
            try {
                if (Metered.BILLED_CALLS.get() == 30) {
                    Files.copy(file, leftBehind);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        new Metered(die).solver().checkpoint(file).maxCalls(30).build().solve(TORUS);
        Result resumed = solver().checkpoint(leftBehind).maxCalls(50).build().solve(TORUS);
        assertThat(Metered.BILLED_CALLS.get()).isEqualTo(50);
        assertThat(resumed.warnings()).anyMatch(warning -> warning.contains("was killed"));
    }

    @Test
    void anInterruptedRunIsSaved() {
        Thread caller = Thread.currentThread();
        Result result = solver().rounds(1000)
                .onProgress(progress -> caller.interrupt())
                .build()
                .solve(TORUS);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("checkpoint"));
        assertThat(solver().maxCalls(1).build().solve(TORUS).objective()).isGreaterThanOrEqualTo(result.objective());
    }

    @Test
    void anotherModelsFileIsRefusedAndLeftUntouched() throws IOException {
        solver().maxCalls(5).build().solve(TORUS);
        assertRefused(MaxCuts.torus(16, 16, MaxCuts.Weights.GAUSSIAN, 2), "another model");
        assertRefused(TORUS.withSense(Sense.MINIMIZE), "another model");
    }

    @Test
    void everyDamageIsRefusedAndLeftUntouched() throws IOException {
        solver().maxCalls(5).build().solve(TORUS);
        byte[] sound = Files.readAllBytes(file);
        for (int at = 0; at < sound.length; at += 3) {
            byte[] flipped = sound.clone();
            flipped[at] ^= 0x10;
            Files.write(file, flipped);
            assertRefused(TORUS, "checkpoint");
            Files.write(file, Arrays.copyOf(sound, at));
            assertRefused(TORUS, "damaged");
        }
    }

    @Test
    void aFileThatCannotBeWrittenFailsBeforeAnyCall() {
        assertThatThrownBy(() -> solver().checkpoint(directory.resolve("no/such"))
                        .build()
                        .solve(TORUS))
                .isInstanceOf(InvalidInputException.class);
        assertThat(Metered.BILLED_CALLS.get()).isZero();
    }

    @Test
    void theFileHoldsNoSecret() throws IOException {
        solver().option("token", "hunter2").maxCalls(5).build().solve(TORUS);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .contains("metered")
                .doesNotContain("hunter2");
    }

    @Test
    void theFingerprintIgnoresTheOrderOfTerms() {
        ModelBuilder one =
                Model.builder().numbered(3, 0, VarType.SPIN).quadratic(0, 1, 1).quadratic(0, 2, 2);
        ModelBuilder other =
                Model.builder().numbered(3, 0, VarType.SPIN).quadratic(2, 0, 2).quadratic(1, 0, 1);
        assertThat(Fingerprint.of(one.build())).isEqualTo(Fingerprint.of(other.build()));
    }

    @Test
    void theFingerprintCoversTheProductsOfConstraints() {
        List<byte[]> different =
                List.of(withProduct(0, 1, 0), withProduct(0, 1, 2), withProduct(0, 1, 3), withProduct(1, 2, 2));
        assertThat(different.stream().map(Arrays::toString)).doesNotHaveDuplicates();
        assertThat(withProduct(1, 0, 2)).isEqualTo(withProduct(0, 1, 2));
    }

    private static byte[] withProduct(int first, int second, double coefficient) {
        return Fingerprint.of(Model.builder()
                .numbered(3, 0, VarType.BINARY)
                .constraint("row")
                .linear(0, 1)
                .quadratic(first, second, coefficient)
                .atMost(1)
                .build());
    }

    private void assertRefused(Model model, String why) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> solver().build().solve(model))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(why);
        assertThat(file).hasBinaryContent(before);
    }
}
