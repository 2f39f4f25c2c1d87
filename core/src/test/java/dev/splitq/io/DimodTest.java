package dev.splitq.io;

import static dev.splitq.io.Fixtures.assertRefused;
import static dev.splitq.io.Fixtures.describe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.internal.io.dimod.BqmFile;
import dev.splitq.internal.io.dimod.CqmFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DimodTest {
    private static final String JSON = Fixtures.textFiles().get("json");

    @Test
    void tuplesAndANumberBesideItsStringStayApartAndTheOffsetIsKept() {
        assertThat(Fixtures.described("m", JSON)).isEqualTo("min 1.5 1*1 2*\"1\" 3*[\"é\",[2]] 4*1*[\"é\",[2]]");
    }

    @Test
    void labelsSurviveABinaryFile(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("m.bqm");
        Models.write(Fixtures.read("m", JSON), file, Format.BQM);
        BqmFile stored = BqmFile.read(new ByteArrayInputStream(Files.readAllBytes(file)), "upload");
        assertThat(stored.labels()).containsExactly("1", "\"1\"", "[\"é\",[2]]");
        assertThat(stored.model().offset()).isEqualTo(1.5);
    }

    @Test
    void aSoftConstraintKeepsItsSlashConstantAndPrice() throws IOException {
        assertThat(describe(Fixtures.read("m", CqmFiles.sample(), ReadOptions.defaults())))
                .isEqualTo("min 1 3*a -2*n 4*a*n | in/out: 1*a 2*n [-Infinity,3] LINEAR 5.0 | n INTEGER [-2,Infinity]");
    }

    @Test
    void aCqmKeepsItsLabels() throws IOException {
        CqmFile stored = CqmFile.read(new ByteArrayInputStream(CqmFiles.sample()), "upload");
        assertThat(stored.labels()).containsExactly("\"a\"", "\"n\"");
        assertThat(stored.constraintLabels()).containsExactly("\"in/out\"");
    }

    @Test
    void everyPrefixOfACqmIsRefused() throws IOException {
        byte[] whole = CqmFiles.sample();
        for (int length = 8; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Fixtures.read("m", cut, ReadOptions.defaults()))
                    .hasMessage("m: the file is truncated");
        }
    }

    @Test
    void otherJsonIsRefused() {
        assertRefused("m", "{\"solution\": {}}", "bqm_schema");
        assertRefused("m", JSON.replace("false", "true"), "use_bytes");
        assertRefused("m", JSON.replace("[2]}", "[3]}"), "position 3");
        assertRefused("m", "{\"variable_labels\": " + "[".repeat(100_000), "nesting");
    }
}
