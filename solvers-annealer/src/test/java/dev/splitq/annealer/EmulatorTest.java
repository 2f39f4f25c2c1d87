package dev.splitq.annealer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Json;
import dev.splitq.annealer.internal.sapi.QubitProblem;
import dev.splitq.annealer.internal.sapi.Reads;
import dev.splitq.annealer.internal.topology.Topology;
import dev.splitq.annealer.internal.topology.WorkingGraph;
import dev.splitq.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Proxy;
import java.util.Collections;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmulatorTest {
    private static final WorkingGraph CHIP = Topology.ofSize("chimera", 4).perfect();
    private static final OkHttpClient HTTP =
            new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).build();

    private final Emulator emulator = Emulator.builder()
            .topology("chimera")
            .size(4)
            .workingShare(1)
            .threads(1)
            .start();

    @AfterEach
    void stop() {
        emulator.close();
    }

    private JsonNode call(String method, String path, byte[] body, String encoding) throws IOException {
        Request request = new Request.Builder()
                .url(emulator.endpoint() + path)
                .header("X-Auth-Token", "any")
                .header("Content-Encoding", encoding)
                .method(method, method.equals("GET") ? null : RequestBody.create(body))
                .build();
        try (Response response = HTTP.newCall(request).execute()) {
            return Json.parse(response.body().bytes(), "the reply");
        }
    }

    private JsonNode call(String method, String path, Object body) throws IOException {
        return call(method, path, Json.bytes(Json.of(body)), "identity");
    }

    private static ObjectNode problem(String parameters) {
        QubitProblem biases = new QubitProblem(CHIP);
        for (int qubit : CHIP.qubits()) {
            biases.setLinear(qubit, qubit == 0 ? -1 : 1);
        }
        ObjectNode problem = Json.object().put("type", "ising");
        problem.putObject("solver").put("name", "splitq_chimera4");
        problem.set("params", Json.parse(parameters.replace('\'', '"').getBytes(UTF_8), "parameters"));
        return problem.set("data", biases.encode());
    }

    @Test
    void itAnswersAndCountsRepeats() throws IOException {
        ObjectNode problem = problem("{'num_reads':5}");
        String id =
                call("POST", "problems", List.of(problem, problem)).at("/0/id").asText();
        JsonNode answer = call("GET", "problems/?timeout=30&id=" + id, "").at("/0/answer");
        assertThat(answer.path("solutions").asText())
                .as("only the top bit is set")
                .startsWith("gAAA");
        assertThat(Reads.decode(answer).rows()).singleElement().satisfies(row -> {
            assertThat(row.energy()).isEqualTo(-128);
            assertThat(row.occurrences()).isEqualTo(5);
        });
        assertThat(List.of(emulator.problemCount(), emulator.repeatCount())).containsExactly(2L, 1L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'num_reads':0} | num_reads",
                "{'num_reads':1.5} | whole number",
                "{'annealing_time':'20'} | annealing_time",
                "{'num_reads':1000,'annealing_time':2000} | limit",
                "{'answer_mode':'all'} | answer_mode",
                "{'beta':1} | not a parameter"
            })
    void itRefusesWhatAChipWould(String parameters, String cause) throws IOException {
        assertThat(call("POST", "problems/", List.of(problem(parameters)))
                        .at("/0/error_msg")
                        .asText())
                .contains(cause);
        assertThat(emulator.problemCount()).isZero();
    }

    @Test
    void itRefusesBiasesThatDoNotFitTheGraph() throws IOException {
        for (String field : List.of("lin", "quad")) {
            ObjectNode problem = problem("{}");
            problem.withObjectProperty("data").put(field, "AAAAAAAA8D8=");
            assertThat(call("POST", "problems/", problem).path("error_msg").asText())
                    .contains("'" + field + "' has 1 values");
        }
    }

    @Test
    void theBodyLimitAppliesAfterDecompression() throws IOException {
        ByteArrayOutputStream small = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(small)) {
            out.write(new byte[33 << 20]);
        }
        assertThat(call("POST", "problems/", small.toByteArray(), "deflate")
                        .path("error_code")
                        .asInt())
                .isEqualTo(413);
    }

    @Test
    void aFullQueueTurnsBatchesAwayAndWaitingProblemsCanBeCancelled() throws IOException {
        List<ObjectNode> slow = Collections.nCopies(100, problem("{'num_reads':400,'annealing_time':2000}"));
        call("POST", "problems/", slow);
        String last = call("POST", "problems/", slow).at("/99/id").asText();
        assertThat(call("POST", "problems/", slow).path("error_code").asInt()).isEqualTo(429);
        JsonNode outcomes = call("DELETE", "problems/", List.of(last, last, "unknown"));
        assertThat(outcomes.at("/0/status").asText()).isEqualTo("CANCELLED");
        assertThat(outcomes.findValuesAsText("error_code")).containsExactly("409", "404");
    }

    @Test
    void theOldestProblemsAreForgotten() throws IOException {
        List<String> ids = List.of();
        String first = call("POST", "problems/", problem("{}")).path("id").asText();
        for (int batch = 0; batch < 10; batch++) {
            ids = call("POST", "problems/", Collections.nCopies(100, problem("{'annealing_time':0.5}")))
                    .findValuesAsText("id");
            call("GET", "problems/?timeout=30&id=" + ids.get(99), "");
        }
        assertThat(call("GET", "problems/" + first, "").path("error_code").asInt())
                .isEqualTo(404);
        assertThat(call("GET", "problems/" + ids.get(0), "").has("answer")).isTrue();
    }

    @Test
    void beyondLoopbackItInsistsOnAToken() {
        assertThatThrownBy(() -> Emulator.builder().size(2).host("0.0.0.0").start())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("needs a token");
    }
}
