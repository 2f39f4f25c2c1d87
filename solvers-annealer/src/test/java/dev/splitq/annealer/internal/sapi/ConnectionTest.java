package dev.splitq.annealer.internal.sapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only reads configurations: nothing here opens a connection. */
class ConnectionTest {
    private static final String FILE = """
            [defaults]
            token = shared
            # a comment
            [first]
            Endpoint: http://127.0.0.1:1/one
            [second]
            endpoint = http://127.0.0.1:2/two/
            token = own
            solver = {"qpu": true,
                "topology__type": "zephyr"}
            """;

    @TempDir
    Path directory;

    private Connection configure(String file, Map<String, String> variables, Map<String, String> options)
            throws IOException {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put(
                "DWAVE_CONFIG_FILE",
                Files.writeString(directory.resolve("dwave.conf"), file).toString());
        return Connection.configure(options, environment);
    }

    @Test
    void theFirstProfileInheritsTheDefaults() throws IOException {
        Connection connection = configure(FILE, Map.of(), Map.of());
        assertThat(connection.endpoint()).hasToString("http://127.0.0.1:1/one/");
        assertThat(connection.headers().get("X-Auth-Token")).isEqualTo("shared");
    }

    @Test
    void optionsBeatVariablesWhichBeatTheFileUnlessEmpty() throws IOException {
        Map<String, String> variables =
                Map.of("DWAVE_PROFILE", "second", "DWAVE_API_TOKEN", "", "DWAVE_API_ENDPOINT", "http://[::1]:3/");
        Connection connection = configure(FILE, variables, Map.of("solver", ""));
        assertThat(connection.endpoint().port()).isEqualTo(3);
        assertThat(connection.headers().get("X-Auth-Token")).isEqualTo("own");
        assertThat(connection.solver()).contains("zephyr");
        connection = configure(FILE, variables, Map.of("endpoint", "http://localhost:4", "profile", "first"));
        assertThat(connection.endpoint().port()).isEqualTo(4);
        assertThat(connection.solver()).isEmpty();
    }

    @Test
    void aRegionHidesAnEndpointInALowerLayer() throws IOException {
        assertThat(configure(FILE, Map.of("DWAVE_API_REGION", "eu-central-1"), Map.of())
                        .endpoint()
                        .host())
                .startsWith("eu-central-1.");
    }

    @Test
    void laterFilesWin() throws IOException {
        Path system = Files.writeString(directory.resolve("a"), "[defaults]\nprofile=b\n[a]\n[b]\ntoken=1\nsolver=s");
        Path user = Files.writeString(directory.resolve("b"), "[b]\ntoken=2");
        assertThat(new ConfigFiles(List.of(system, user)).profile(""))
                .containsEntry("token", "2")
                .containsEntry("solver", "s");
    }

    @Test
    void loopbackNeverGoesThroughAProxy() throws IOException {
        Map<String, String> variables = Map.of("DWAVE_API_PROXY", "http://127.0.0.1:5");
        assertThat(configure(FILE, variables, Map.of()).proxy()).isEmpty();
        assertThat(configure(FILE, variables, Map.of("endpoint", "https://sapi.invalid/"))
                        .proxy())
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://sapi.invalid/", "http://127.0.0.1.invalid/", "http://localhost.invalid/"})
    void plainHttpIsForLoopbackOnly(String endpoint) {
        assertThatThrownBy(() -> Connection.to(endpoint, "t"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("plain HTTP");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[a]\nSECRET", "[a]\ntoken = SECRET é", "[a]\ntoken = t\nheaders = SECRET", "[a]\n"})
    void errorsQuoteNoSecret(String file) {
        assertThatThrownBy(() -> configure(file, Map.of(), Map.of("endpoint", "http://127.0.0.1:1/")))
                .isInstanceOf(InvalidInputException.class)
                .hasNoCause()
                .hasMessageNotContaining("SECRET");
    }

    @Test
    void anUnknownProfileIsAnError() {
        assertThatThrownBy(() -> configure(FILE, Map.of(), Map.of("profile", "third")))
                .hasMessageContaining("third");
    }
}
