package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.cli.internal.command.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --solutions}, {@code --fix} and {@code --start}. */
class SolutionFlagsTest {
    /** Each triangle has six cuts of 2 and two of 0, so 36 cuts have the weight 4, and 24 the weight 2. */
    private static final String TWO_TRIANGLES = "6 6\n1 2 1\n2 3 1\n1 3 1\n4 5 1\n5 6 1\n4 6 1\n";

    private static final String PICK_TWO = """
            Maximize
             worth: 8 a + 4 b + 2 c + d
            Subject To
             two: a + b + c + d = 2
            Binary
             a b c d
            End
            """;

    @TempDir
    Path directory;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(directory.resolve(name), content);
    }

    private static int cut(JsonNode sides) {
        int cut = 0;
        for (int first : new int[] {1, 4}) {
            int ones = IntStream.range(first, first + 3)
                    .map(node -> sides.get("" + node).asInt())
                    .sum();
            cut += ones * (3 - ones);
        }
        return cut;
    }

    private static List<Integer> objectives(JsonNode result) {
        return result.get("solutions").findValues("objective").stream()
                .map(JsonNode::asInt)
                .toList();
    }

    @Test
    void everyOptimalCutComesFirst() throws IOException {
        JsonNode result = piped(TWO_TRIANGLES, "solve", "-", "--solutions", 50, "--json")
                .exitedWith(ExitCode.OK)
                .json();
        List<JsonNode> solutions = result.get("solutions").findValues("solution");
        assertThat(solutions).hasSize(50).doesNotHaveDuplicates().first().isEqualTo(result.get("solution"));
        assertThat(objectives(result))
                .isEqualTo(solutions.stream().map(SolutionFlagsTest::cut).toList())
                .isEqualTo(IntStream.range(0, 50).mapToObj(k -> k < 36 ? 4 : 2).toList());
    }

    @Test
    void theListIsThereWhenAskedForHoweverShort() throws IOException {
        assertThat(piped(PICK_TWO, "solve", "-", "--json").json().has("solutions"))
                .isFalse();
        assertThat(objectives(piped(PICK_TWO, "solve", "-", "--solutions", 1, "--json")
                        .json()))
                .containsExactly(12);
        assertThat(objectives(piped(PICK_TWO, "solve", "-", "--solutions", 9, "--json")
                        .json()))
                .containsExactly(12, 10, 9, 6, 5, 3);
        Invocation none = piped(PICK_TWO.replace("= 2", "= 5"), "solve", "-", "--solutions", 3, "--json");
        assertThat(objectives(none.exitedWith(ExitCode.NOT_FEASIBLE).json())).isEmpty();
        piped(PICK_TWO, "solve", "-", "--solutions", 0).wasRefusedWith("the number of solutions");
    }

    @Test
    void alternativesReachTheSummaryTheTableAndTheReport() throws IOException {
        Path table = directory.resolve("best.csv");
        Path page = directory.resolve("page.html");
        Invocation run = piped(PICK_TWO, "solve", "-", "--solutions", 3, "--out", table, "--report", page);
        assertThat(run.exitedWith(ExitCode.OK).out()).contains("3 found: 1 at 12, 1 at 10, 1 at 9");
        assertThat(table).hasContent("""
                variable,value,value 2 (objective 10),value 3 (objective 9)
                a,1,1,1
                b,1,0,0
                c,0,1,0
                d,0,0,1
                """);
        assertThat(page).content().contains("<td>3</td><td>9</td><td>2</td><td>b=0 d=1</td>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "sol"})
    void aFileOfSeveralSolutionsReadsAsItsBest(String ending) throws IOException {
        Path saved = directory.resolve("best." + ending);
        Invocation run =
                piped(PICK_TWO, "solve", "-", "--solutions", 3, "--out", saved).exitedWith(ExitCode.OK);
        assertThat(run.err().contains("holds only the best solution")).isEqualTo(ending.equals("sol"));
        assertThat(piped(PICK_TWO, "evaluate", "-", saved, "--json")
                        .json()
                        .get("objective")
                        .asInt())
                .isEqualTo(12);
    }

    @Test
    void everySolutionKeepsTheFixedValuesWhateverTheStart() throws IOException {
        Path fixed = file("fixed.csv", "variable,value\na,0\n");
        Path start = file("start.sol", "a 1\nb 1\nc 0\nd 0\n");
        Invocation run = piped(PICK_TWO, "solve", "-", "--fix", fixed, "--start", start, "--solutions", 9, "--json");
        assertThat(objectives(run.exitedWith(ExitCode.OK).json())).containsExactly(6, 5, 3);
    }

    @Test
    void fixedValuesThatBreakARowLeaveNoSolution() throws IOException {
        Path fixed = file("fixed.json", "{\"a\": 1, \"b\": 1, \"c\": 1}");
        assertThat(piped(PICK_TWO, "solve", "-", "--fix", fixed)
                        .exitedWith(ExitCode.NOT_FEASIBLE)
                        .out())
                .containsPattern("violated +two by 1");
    }

    @Test
    void aPartialStartSaysHowMuchWasFilledInAndBindsNothing() throws IOException {
        Invocation run = piped(PICK_TWO, "solve", "-", "--start", file("start.sol", "d 1\n"), "--json");
        assertThat(run.exitedWith(ExitCode.OK).err()).contains("1 of 4 values", "filled in the other 3");
        assertThat(run.json().get("objective").asInt()).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--fix", "--start"})
    void aWrongValueIsRefusedByName(String flag) throws IOException {
        piped(PICK_TWO, "solve", "-", flag, file("unknown.sol", "e 1\n")).wasRefusedWith("'e'");
        piped(PICK_TWO, "solve", "-", flag, file("range.sol", "b 2\n")).wasRefusedWith("'b'");
    }

    @Test
    void theRelaxedStartIsCreditedOnlyWhenAskedFor() throws IOException {
        String load = PICK_TWO.replace("= 2", "<= 2");
        for (boolean relaxed : List.of(true, false)) {
            String flag = relaxed ? "--relaxed-start" : "--quiet";
            JsonNode result = piped(
                            load,
                            "solve",
                            "-",
                            "--backend",
                            "random",
                            "--no-presolve",
                            "--max-calls",
                            1,
                            flag,
                            "--json")
                    .exitedWith(ExitCode.OK)
                    .json();
            assertThat(result.get("credit").has("relaxed-start")).isEqualTo(relaxed);
        }
    }

    @Test
    void theFixedValuesAreNotOverwritten() throws IOException {
        Path fixed = file("fixed.sol", "a 0\n");
        piped(PICK_TWO, "solve", "-", "--fix", fixed, "--out", fixed).wasRefusedWith("would be overwritten");
        assertThat(fixed).hasContent("a 0\n");
    }
}
