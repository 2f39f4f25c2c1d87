package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.ANTENNAS;
import static dev.splitq.cli.internal.Invocation.PETERSEN;
import static dev.splitq.cli.internal.Invocation.PORTFOLIO;
import static dev.splitq.cli.internal.Invocation.piped;
import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class SolveCommandTest {
    @TempDir
    Path directory;

    @Test
    void findsTheKnownMaximumCutOfThePetersenGraph() throws IOException {
        Invocation run = splitq("solve", PETERSEN, "--rounds", 2, "--json").exitedWith(0);
        assertThat(run.json().get("objective").asInt()).isEqualTo(12);
        assertThat(run.json().get("solution")).hasSize(10);
        assertThat(run.err()).contains("MaxCut");
    }

    @Test
    void summarisesAModelFromStandardInput() {
        String model = "Maximize\n 3 a + 2 b + [ - 8 a * b ] / 2\nBinary\n a b\nEnd\n";
        assertThat(piped(model, "solve", "-").exitedWith(0).out())
                .containsPattern("objective +3\n")
                .containsPattern("solution +a=1 \\(the rest are 0\\)");
        assertThat(piped(model, "solve", "-", "--minimize").out()).containsPattern("objective +0\n");
    }

    @Test
    void flagsReachTheRun() throws IOException {
        String flags = " --backend random -O shots=4 --qubits 5 --max-calls 7 --seed 9 --no-presolve --json";
        JsonNode result = splitq((Object[]) ("solve " + PORTFOLIO + flags).split(" "))
                .exitedWith(0)
                .json();
        assertThat(result.get("stopReason").asText()).isEqualTo("max-calls");
        assertThat(result.get("seed").asInt()).isEqualTo(9);
        assertThat(result.at("/subproblems/count").asInt()).isEqualTo(7);
        assertThat(result.at("/subproblems/largest").asInt()).isBetween(1, 5);
        assertThat(result.at("/backends/0/name").asText()).isEqualTo("random");
    }

    @ParameterizedTest
    @ValueSource(strings = {"best.json", "best.csv", "best.sol"})
    void aSavedSolutionEvaluatesAndRestartsAtTheSameObjective(String name) throws IOException {
        Path saved = directory.resolve(name);
        double objective = objective(splitq("solve", ANTENNAS, "--rounds", 2, "--json", "--out", saved));
        assertThat(objective(splitq("evaluate", ANTENNAS, saved, "--json"))).isEqualTo(objective);
        assertThat(objective(
                        splitq("solve", ANTENNAS, "--start", saved, "--backend", "random", "--max-calls", 1, "--json")))
                .isLessThanOrEqualTo(objective);
    }

    @Test
    void withoutAFeasiblePointItNamesTheViolatedConstraint() {
        String model = "Minimize\n a\nSubject To\n impossible: a + b >= 3\nBinary\n a b\nEnd\n";
        assertThat(piped(model, "solve", "-", "--rounds", 2).exitedWith(3).out())
                .containsPattern("violated +impossible by ");
    }

    @Test
    void aFailureWithoutFallbackStillGivesTheBestSolution() throws IOException {
        Invocation run = splitq("solve", PORTFOLIO, "--backend", "failing", "--fallback", "none", "--json")
                .exitedWith(4);
        assertThat(run.json().get("solution")).hasSize(20);
        assertThat(run.err()).containsOnlyOnce("too warm");
    }

    @Test
    void aFallbackShowsInTheSummary() {
        Invocation run = splitq("solve", PORTFOLIO, "--backend", "failing", "--rounds", 1);
        assertThat(run.exitedWith(0).out()).contains(" failed", " as the fallback");
    }

    @Test
    void aBackendThatCannotOpenIsNotHiddenByTheFallback() {
        Invocation run = splitq("solve", PORTFOLIO, "--backend", "failing", "-O", "at-start=true");
        assertThat(run.exitedWith(4).err()).hasLineCount(1).contains("the device is closed");
    }

    @Test
    void anInterruptionPrintsTheBestSoFar() throws IOException {
        Invocation.Setup setup = new Invocation.Setup();
        setup.interruption = () -> () -> true;
        JsonNode result = setup.run("solve", PORTFOLIO, "--backend", "random", "--time-limit", "1h", "--json")
                .exitedWith(0)
                .json();
        assertThat(result.get("stopReason").asText()).isEqualTo("interrupted");
    }

    @Test
    void progressIsDrawnOnlyOnALiveTerminalAndThenErased() {
        Invocation.Setup setup = new Invocation.Setup();
        assertThat(setup.run("solve", PORTFOLIO, "--rounds", 1).err()).isEmpty();
        setup.live = true;
        assertThat(setup.run("solve", PORTFOLIO, "--rounds", 1, "--quiet").err())
                .isEmpty();
        assertThat(setup.run("solve", PORTFOLIO, "--backend", "random", "--time-limit", "500ms")
                        .err())
                .matches("(?s).*\r\\d+\\.\\d\\d s .*\r +\r");
    }

    @Test
    void aBrokenQuadraticRowIsShownWithItsProducts(@TempDir Path folder) throws IOException {
        String model = "Minimize\n o: a + b\nSubject To\n both: a + [ 2 a * b ] >= 5\nBinary\n a b\nEnd\n";
        Path page = folder.resolve("page.html");
        Invocation run = Invocation.piped(
                model,
                "solve",
                "-",
                "--fix",
                Files.writeString(folder.resolve("ones.sol"), "a 1\nb 1\n"),
                "--report",
                page);
        assertThat(run.exitedWith(3).out()).contains("both by 2 (3 < 5)", "1 constraint (1 quadratic)");
        assertThat(page).content().contains("<td>both</td><td>3</td><td>≥ 5</td>", "1 violated");
    }

    @Test
    void theHistoryImprovesUpToTheResult() throws IOException {
        JsonNode result = splitq(
                        "solve",
                        Invocation.PETERSEN,
                        "--backend",
                        "random",
                        "--qubits",
                        3,
                        "--no-presolve",
                        "--rounds",
                        3,
                        "--json")
                .json();
        assertThat(result.get("history").findValues("objective").stream()
                        .map(JsonNode::asDouble)
                        .toList())
                .isSorted()
                .endsWith(result.get("objective").asDouble());
    }

    @Test
    void aNameCannotControlTheTerminal() {
        String hostile = "a\u001b[2J\u202e";
        Invocation run = splitq("backends", hostile);
        assertThat(run.err()).doesNotContain("\u001b", "\u202e").contains("a\\u001b[2J\\u202e");
    }

    @Test
    void theModelIsNotOverwrittenByItsSolution() throws IOException {
        Path model = Files.copy(Path.of(PORTFOLIO), directory.resolve("model.json"));
        splitq("solve", model, "--out", directory.resolve("./model.json")).wasRefusedWith("overwritten");
        assertThat(model).hasSameTextualContentAs(Path.of(PORTFOLIO));
    }

    @Test
    void anUnwritableOutputIsRefusedBeforeSolving() {
        splitq("solve", PORTFOLIO, "--time-limit", "1h", "--out", directory.resolve("missing/best.json"))
                .wasRefusedWith("best.json");
    }

    @Test
    void aSolutionThatCannotBeSavedAfterAllGoesToStandardOutput() throws IOException {
        Path vanishing = Files.createDirectory(directory.resolve("vanishing"));
        Invocation.Setup setup = new Invocation.Setup();
        setup.interruption = () -> {
            assertThat(vanishing.toFile().delete()).isTrue();
            return () -> false;
        };
        Invocation run = setup.run("solve", PORTFOLIO, "--rounds", 1, "--out", vanishing.resolve("best.json"));
        assertThat(run.exitedWith(2).json().get("solution")).hasSize(20);
    }

    @Test
    void pluginsAreSoughtWhereTheEnvironmentSays() throws IOException {
        Files.writeString(directory.resolve("broken.jar"), "not a jar");
        Invocation.Setup setup = new Invocation.Setup();
        setup.environment = Map.of("SPLITQ_PLUGINS", directory.toString());
        assertThat(setup.run("solve", PORTFOLIO, "--rounds", 1).exitedWith(0).err())
                .contains("broken.jar");
    }

    private static double objective(Invocation run) throws IOException {
        return run.exitedWith(0).json().get("objective").asDouble();
    }
}
