package dev.splitq.external.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.external.internal.protocol.ProtocolBackend;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.quantum.QaoaCircuit;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Subproblem;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
    static final Subproblem PAIR = Subproblem.of(
            new Ising(new double[] {0.5, -1}, Couplings.builder().add(0, 1, 2).build(2), 3),
            new byte[] {1, -1},
            Hints.ofSeed(7));

    private static final String GREETING = "{'id': ID, 'version': 1, 'maxSize': 9}";
    private static final String ANSWERS = "'answers': [{'samples': [[-1, 1]]}]";
    private static final String REPLY = "{'id': ID, " + ANSWERS + "}";

    private final List<ScriptedChannel> channels = new ArrayList<>();
    private final List<JsonNode> requests = new ArrayList<>();

    @Test
    void writesASubproblemAsDocumented() {
        assertThat(open(GREETING, REPLY).sample(PAIR).spins(0)).containsExactly(-1, 1);
        assertThat(requests.get(0).path("subproblems").toString().replace('"', '\''))
                .isEqualTo("[{'offset':3,'linear':[0.5,-1],'quadratic':[[0,1,2]],'current':[1,-1],'seed':7,"
                        + "'samples':1,'effort':0}]");
    }

    @Test
    void sendsACircuitOfEachDepth() {
        open("{'id': ID, 'version': 1, 'maxSize': 9, 'qaoaLayers': 2}", REPLY).sample(PAIR);
        assertThat(requests.get(0).at("/subproblems/0/circuits").valueStream().map(JsonNode::asText))
                .containsExactly(
                        QaoaCircuit.of(PAIR, 1).toOpenQasm(),
                        QaoaCircuit.of(PAIR, 2).toOpenQasm());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hello                                                     | expected a line of JSON, found 'hello'
            {'id': ID, 'version': 2, 'maxSize': 9}                    | expected "version": 1, found 2
            {'id': ID, 'version': 1}                                  | "maxSize" to be a whole number
            {'id': ID, 'version': 1, 'maxSize': 9, 'preferredSize': 10} | from 1 to 9, found 10
            {'id': ID, 'version': 1, 'maxSize': 9, 'features': ['x']} | one of the features
            {'id': ID, 'error': 'no licence'}                         | no licence
            """)
    void refusesAWrongGreeting(String greeting, String message) {
        assertThatThrownBy(() -> open(greeting))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining(message);
        assertThat(channels).singleElement().matches(channel -> channel.closed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id': ID} {'id': ID}                                     | 2 | expected a line of JSON
            {'id': 0, 'answers': [{'samples': [[1, 1]]}]}             | 2 | expected a reply with "id": 1
            [1, 1]                                                    | 2 | expected a reply with "id": 1
            {'id': ID}                                                | 1 | "answers" to be a list, found nothing
            {'id': ID, 'answers': []}                                 | 1 | each of 1 subproblems, found 0
            {'id': ID, 'answers': [{'samples': [1, 1]}]}              | 1 | a sample to be a list, found 1
            {'id': ID, 'answers': [{'samples': [[1, '1']]}]}          | 1 | a finite number, found "1"
            {'id': ID, 'answers': [{'samples': [], 'proof': 'qed'}]}  | 1 | found "qed"
            {'id': ID, 'metrics': {'qpuSeconds': -1}}                 | 1 | 0 or more
            {'id': ID, 'error': 'out of helium'}                      | 1 | out of helium
            """)
    void failsOneCallAndStartsAnewOnlyIfOutOfStep(String reply, int copies, String message) {
        Backend backend = open(GREETING, reply, REPLY);
        assertThatThrownBy(() -> backend.sample(PAIR))
                .isExactlyInstanceOf(BackendException.class)
                .hasMessageContaining(message);
        assertThat(backend.sample(PAIR).count()).isEqualTo(1);
        assertThat(channels).hasSize(copies);
        backend.close();
        assertThat(channels).allMatch(channel -> channel.closed);
    }

    @Test
    void combinesMetricsByTheirNamesEvenFromARefusal() {
        Backend backend = open(
                GREETING,
                "{'id': ID, 'metrics': {'shots': 5, 'maxDepth': 8, 'meanDepth': 8}, " + ANSWERS + "}",
                "{'id': ID, 'metrics': {'shots': 2, 'maxDepth': 4, 'meanDepth': 4}, 'error': 'x', 'capReached': true}");
        backend.sample(PAIR);
        assertThatThrownBy(() -> backend.sample(PAIR)).isInstanceOf(CapReachedException.class);
        assertThat(backend.metrics())
                .containsExactlyInAnyOrder(
                        Metric.total("shots", 7), Metric.maximum("maxDepth", 8), Metric.mean("meanDepth", 12, 2));
    }

    private Backend open(String greeting, String... replies) {
        Iterator<String> script = List.of(replies).iterator();
        return new ProtocolBackend(
                () -> {
                    channels.add(new ScriptedChannel(greeting, request -> {
                        requests.add(request);
                        return script.next();
                    }));
                    return channels.get(channels.size() - 1);
                },
                OptionalInt.empty());
    }
}
