package dev.splitq.annealer.internal.sapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads configurations. Only a mock metadata service on loopback is ever contacted. */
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
        assertThat(connection.endpoint().orElseThrow()).hasToString("http://127.0.0.1:1/one/");
        assertThat(connection.headers().get("X-Auth-Token")).isEqualTo("shared");
    }

    @Test
    void optionsBeatVariablesWhichBeatTheFileUnlessEmpty() throws IOException {
        Map<String, String> variables =
                Map.of("DWAVE_PROFILE", "second", "DWAVE_API_TOKEN", "", "DWAVE_API_ENDPOINT", "http://[::1]:3/");
        Connection connection = configure(FILE, variables, Map.of("solver", ""));
        assertThat(connection.endpoint().orElseThrow().port()).isEqualTo(3);
        assertThat(connection.headers().get("X-Auth-Token")).isEqualTo("own");
        assertThat(connection.solver()).contains("zephyr");
        connection = configure(FILE, variables, Map.of("endpoint", "http://localhost:4", "profile", "first"));
        assertThat(connection.endpoint().orElseThrow().port()).isEqualTo(4);
        assertThat(connection.solver()).isEmpty();
    }

    @Test
    void aRegionHidesAnEndpointInALowerLayer() throws IOException {
        assertThat(configure(FILE, Map.of("DWAVE_API_REGION", "eu-central-1"), Map.of())
                        .endpoint()
                        .orElseThrow()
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

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:1/, 127.0.0.1:5, false",
        "https://127.0.0.1:1/, 127.0.0.1:5, true",
        "https://127.0.0.1:1/, proxy.invalid:5, false",
        "https://sapi.invalid/, proxy.invalid:5, true"
    })
    void aProxyOnlyTunnelsAndLoopbackStaysOnThisMachine(String endpoint, String proxy, boolean used)
            throws IOException {
        Connection connection = configure(FILE, Map.of("HTTPS_PROXY", proxy), Map.of("endpoint", endpoint));
        assertThat(Endpoints.proxy(connection.settings(), HttpUrl.get(endpoint)).isPresent())
                .isEqualTo(used);
    }

    @Test
    void aLeapEndpointNamesTheSolverApisHost() throws IOException {
        Map<String, String> variables =
                Map.of("DWAVE_API_REGION", "eu-central-1", "DWAVE_LEAP_API_ENDPOINT", "https://127.0.0.1:7/leap/api/");
        assertThat(configure(FILE, variables, Map.of()).endpoint().orElseThrow())
                .hasToString("https://127.0.0.1:7/sapi/");
    }

    @Test
    void aPrivateMetadataServiceDecidesTheEndpointAndGetsNoToken() throws IOException, InterruptedException {
        try (MockWebServer metadata = new MockWebServer()) {
            metadata.start(InetAddress.getLoopbackAddress(), 0);
            String regions = "[{\"code\": \"lab-1\", \"endpoint\": \"http://127.0.0.1:8/lab\"}]";
            metadata.enqueue(new MockResponse.Builder().body(regions).build());
            metadata.enqueue(new MockResponse.Builder().body(regions).build());
            metadata.enqueue(new MockResponse.Builder().code(404).build());
            String file = "[a]\ntoken = t\nmetadata_api_endpoint = http://127.0.0.1:" + metadata.getPort() + "/meta";
            try (Transport transport = new Transport(configure(file, Map.of(), Map.of("region", "lab-1")))) {
                assertThat(transport.endpoint()).hasToString("http://127.0.0.1:8/lab/");
            }
            RecordedRequest request = metadata.takeRequest();
            assertThat(request.getTarget()).isEqualTo("/meta/regions/");
            assertThat(request.getHeaders().get("X-Auth-Token")).isNull();
            Connection elsewhere = configure(file, Map.of(), Map.of());
            assertThatThrownBy(() -> new Transport(elsewhere))
                    .hasMessageContaining("no region 'na-west-1'; it has: lab-1");
            assertThatThrownBy(() -> new Transport(elsewhere)).hasMessageContaining("HTTP 404");
        }
    }

    @Test
    void aSettingWithoutEffectGetsANoticeUnlessItCouldMoveTheToken() throws IOException {
        Map<String, String> variables = Map.of("DWAVE_API_CLIENT", "qpu", "DWAVE_CACHE_HOME", "x");
        assertThat(configure(FILE, Map.of(), Map.of()).notice()).isEmpty();
        assertThat(configure(FILE, variables, Map.of("permissive_ssl", "yes"))
                        .notice()
                        .orElseThrow())
                .contains("ignored: cache_home, permissive_ssl;");
        assertThatThrownBy(() -> configure("[a]\ntoken = t\nendpoint_url = x", Map.of(), Map.of()))
                .hasMessageContaining("'endpoint_url'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2.5 | 2500 | 2500", "(3, 40.0) | 3000 | 40000"})
    void aRequestTimeoutIsOneTimeOrAPair(String text, int connect, int read) throws IOException {
        Connection connection = configure(FILE, Map.of(), Map.of("request_timeout", text));
        OkHttpClient client =
                connection.clientFor(connection.endpoint().orElseThrow()).build();
        assertThat(List.of(client.connectTimeoutMillis(), client.readTimeoutMillis()))
                .containsExactly(connect, read);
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
