package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
    /** Without the gap below 2, x would be 1 and the objective 1. With it, y alone is cheaper, at 1.5. */
    private static final String SEMI =
            "min\n x + 1.5 y\nst\n c: x + y >= 1\nbounds\n 2 <= x <= 5\n y <= 5\nsemi\n x\nend\n";

    @TempDir
    Path directory;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    @Test
    void onlyTheUsersVariablesAreShownAndTaken() throws IOException {
        Path model = file("m.lp", SEMI);
        Path start = file("start.sol", "x 2\ny 0\n");
        JsonNode result = splitq("solve", model, "--start", start, "--rounds", 5, "--json")
                .exitedWith(0)
                .json();
        assertThat(result.get("objective").asDouble()).isCloseTo(1.5, within(1e-5));
        assertThat(result.get("solution").fieldNames()).toIterable().containsExactly("x", "y");
        JsonNode fixed = splitq("solve", model, "--fix", file("fix.sol", "y 0\n"), "--rounds", 5, "--json")
                .exitedWith(0)
                .json();
        assertThat(fixed.get("objective").asDouble()).isCloseTo(2, within(1e-5));
        splitq("evaluate", model, start).exitedWith(0);
        assertThat(splitq("evaluate", model, file("gap.sol", "x 1\ny 0\n"))
                        .exitedWith(3)
                        .out())
                .contains("x_semicontinuous");
    }

    @Test
    void theEncodingFlagCoversTheModelAndItsSolution() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path model = Files.writeString(directory.resolve("m.csv"), "from,to\nОмск,Уфа\n", cyrillic);
        Path saved = Files.writeString(directory.resolve("s.csv"), "Омск,1\nУфа,0\n", cyrillic);
        for (Path solution : List.of(saved, file("s.json", "{\"Омск\": 1, \"Уфа\": 0}"))) {
            assertThat(splitq("evaluate", model, solution, "--encoding", "cp1251", "--json")
                            .exitedWith(0)
                            .json()
                            .get("objective")
                            .asInt())
                    .isEqualTo(1);
        }
        splitq("evaluate", model, saved, "--encoding", "none").wasRefusedWith("unknown encoding 'none'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A,#N/A", "38,15,13,35", "38.15,", "#38.15,13.35"})
    void aDeviceRowThatCannotBeReadIsNamed(String row) throws IOException {
        Path sites = file("sites.csv", "lat,lon\n38.1,13.3\n38.2,13.4\n");
        Path devices = file("devices.csv", "lat,lon\n" + row + "\n38.15,13.35\n");
        assertThat(splitq("generate", "antennas", "--sites", sites, "--devices", devices)
                        .err())
                .contains("devices.csv", "line 2");
    }
}
