package dev.splitq.cli.internal;

import static dev.splitq.cli.internal.Invocation.PETERSEN;
import static dev.splitq.cli.internal.Invocation.splitq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.Splitq;
import dev.splitq.cli.internal.terminal.ProgressLine;
import dev.splitq.io.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No cut of the Petersen graph exceeds its 15 edges, which is all that {@link BoundingProvider} can tell. */
class BoundOutputTest {
    private static Invocation solve(Object... flags) {
        Stream<Object> command = Stream.of("solve", PETERSEN, "--backend", "bounding", "--no-presolve");
        return splitq(Stream.concat(command, Stream.of(flags)).toArray()).exitedWith(0);
    }

    @Test
    void aGapEndsTheRunOnlyOnceItIsReached() throws IOException {
        JsonNode wide = solve("--gap", 0.5, "--max-calls", 50, "--json").json();
        assertThat(wide.get("stopReason").asText()).isEqualTo("gap");
        assertThat(wide.get("status").asText()).isEqualTo("feasible");
        assertThat(wide.get("bound").asDouble()).isCloseTo(15, within(1e-6));
        assertThat(wide.get("gap").asDouble())
                .isCloseTo(1 - wide.get("objective").asDouble() / 15, within(1e-6));
        JsonNode narrow = solve("--gap", 0.1, "--max-calls", 50, "--json").json();
        assertThat(narrow.get("stopReason").asText()).isEqualTo("max-calls");
    }

    @Test
    void theSummaryAndTheReportShowTheBound(@TempDir Path directory) {
        Path page = directory.resolve("page.html");
        Invocation run = solve("--max-calls", 5, "--report", page);
        assertThat(run.out()).containsPattern("bound +15, a gap of [\\d.]+%");
        assertThat(page).content().containsPattern("<dt>Bound</dt><dd>15<small>a gap of [\\d.]+%");
    }

    @Test
    void theProgressLineShowsTheBound() {
        List<String> lines = new CopyOnWriteArrayList<>();
        Splitq.builder()
                .backend("bounding")
                .presolve(false)
                .maxCalls(50)
                .onProgress(progress -> lines.add(ProgressLine.describe(progress)))
                .build()
                .solve(Models.read(Path.of(PETERSEN)));
        assertThat(lines).anyMatch(line -> line.matches("best \\d+  bound 15  gap [\\d.]+%  .*"));
    }

    @Test
    void withoutABoundTheFieldsAreAbsent() throws IOException {
        JsonNode result = splitq("solve", PETERSEN, "--backend", "random", "--no-presolve", "--max-calls", 3, "--json")
                .json();
        assertThat(result.fieldNames()).toIterable().contains("objective").doesNotContain("bound", "gap");
    }

    @Test
    void aNegativeGapIsRefused() {
        splitq("solve", PETERSEN, "--gap", -1).wasRefusedWith("the gap must be 0 or more");
    }
}
