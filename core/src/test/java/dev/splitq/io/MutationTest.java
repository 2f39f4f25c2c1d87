package dev.splitq.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gives a model or a one-line error that names it, and never another exception or a hang. */
class MutationTest {
    private static final int TRIALS = Integer.getInteger("mutations", 600);
    private static final List<String> INSERTS = List.of(
            "\n",
            " ",
            "-",
            "0",
            "99",
            "1e999",
            "NaN",
            "[",
            "]",
            "\"",
            ",",
            ";",
            ":",
            "*",
            "#",
            "\\",
            "4294967297",
            "\u0001",
            "\u2003",
            "inf",
            "{",
            "''");

    static Stream<String> names() {
        return Stream.concat(Fixtures.textFiles().keySet().stream(), Stream.of("bqm", "cqm"));
    }

    @ParameterizedTest
    @MethodSource("names")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageIsReportedClearly(String name, @TempDir Path directory) throws IOException {
        byte[] clean = clean(name, directory);
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] damaged = clean;
            for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length > 0; edits--) {
                damaged = mutated(damaged, random);
            }
            try {
                Model model = Fixtures.read(name, damaged, ReadOptions.defaults());
                assertThat(model.objective(new double[model.size()])).isNotNaN();
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).startsWith(name).doesNotContain("\n", "Exception", "heap");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("crashed on: " + new String(damaged, ISO_8859_1), e);
            }
        }
        assertThat(refused).isBetween(1, TRIALS - 1);
    }

    private static byte[] clean(String name, Path directory) throws IOException {
        if (name.equals("bqm")) {
            Models.write(Fixtures.read("m", Fixtures.textFiles().get("json")), directory.resolve(name), Format.BQM);
            return Files.readAllBytes(directory.resolve(name));
        }
        return name.equals("cqm")
                ? CqmFiles.sample()
                : Fixtures.textFiles().get(name).getBytes(UTF_8);
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, at + 1 + random.nextInt(12));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        int resume = at;
        switch (random.nextInt(6)) {
            case 0 -> resume = bytes.length;
            case 1 -> resume = end;
            case 2 -> out.write(bytes, at, end - at);
            case 3 -> out.writeBytes(INSERTS.get(random.nextInt(INSERTS.size())).getBytes(UTF_8));
            default -> out.write(bytes[resume++] ^ (1 << random.nextInt(8)));
        }
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }
}
