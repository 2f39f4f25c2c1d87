package dev.splitq.io;

import static dev.splitq.io.Fixtures.describe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.io.AtomicFiles;
import dev.splitq.internal.io.formats.Rewrites;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WritingTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(names = {"LP", "MPS", "QBSOLV", "BQM", "COO"})
    void aWrittenModelReadsBackExactly(Format format) {
        Random random = new Random(format.id().hashCode());
        for (int trial = 0; trial < 40; trial++) {
            Model model = Fixtures.random(random, format);
            Path file = directory.resolve(trial % 10 == 0 ? "model.gz" : "model");
            Models.write(model, file, format);
            Model back = Models.read(file);
            assertThat(describe(back)).isEqualTo(describe(model));
            assertThat(back.size()).isEqualTo(model.size());
        }
    }

    @Test
    void aRangeIsOneRowInMpsAndTwoInLp() {
        Model model = Fixtures.read("m.lp", "min\nst\nr: -1 <= x <= 2\nbin\nx\nend");
        Path file = directory.resolve("model");
        Models.write(model, file, Format.MPS);
        assertThat(describe(Models.read(file))).isEqualTo("min | r: 1*x [-1,2]");
        Models.write(model, file, Format.LP);
        assertThat(describe(Models.read(file)))
                .isEqualTo("min | r_lower: 1*x [-1,Infinity] | r_upper: 1*x [-Infinity,2]");
    }

    @Test
    void aLossIsRefusedAndTheOldFileKept() throws IOException {
        Path file = Files.writeString(directory.resolve("kept"), "old");
        Model cut = Fixtures.read("g", "2 1\n1 2 1\n");
        Model soft = Fixtures.read("m", CqmFiles.sample(), ReadOptions.defaults());
        Model spins = Fixtures.read("c", "# vartype=SPIN\n0 1 1\n");
        Model offset = Fixtures.read("m", Fixtures.textFiles().get("json"));
        assertThatThrownBy(() -> Models.write(cut, file, Format.BQM)).hasMessageContaining("--negate");
        assertThatThrownBy(() -> Models.write(cut.withSense(Sense.MINIMIZE), file, Format.QBSOLV))
                .hasMessageContaining("--renumber");
        assertThatThrownBy(() -> Models.write(soft, file, Format.MPS)).hasMessageContaining("soft constraint 'in/out'");
        assertThatThrownBy(() -> Models.write(soft, file, Format.BQM)).hasMessageContaining("constraint 'in/out'");
        assertThatThrownBy(() -> Models.write(spins, file, Format.LP)).hasMessageContaining("--to-binary");
        assertThatThrownBy(() -> Models.write(offset, file, Format.COO)).hasMessageContaining("constant 1.5");
        assertThatThrownBy(() -> Models.write(cut, file, Format.QPLIB)).hasMessageContaining("writable formats");
        assertThat(file).hasContent("old");
    }

    @Test
    void rewritesKeepEveryPointsValue() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            Model model = Fixtures.random(random, Format.BQM);
            Model changed = new Rewrites(true, true, true, false).apply(model, notice -> {});
            double[] bits = random.ints(model.size(), 0, 2).asDoubleStream().toArray();
            double[] values = Arrays.stream(bits)
                    .map(bit -> bit == 1 ? 1 : model.lower(0))
                    .toArray();
            assertThat(changed.sense()).isEqualTo(Sense.MAXIMIZE);
            assertThat(changed.isFeasible(bits)).isTrue();
            assertThat(-changed.objective(bits)).isCloseTo(model.objective(values), within(1e-3));
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(directory.resolve("kept"), "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(directory.toFile().list()).containsExactly("kept");
    }
}
