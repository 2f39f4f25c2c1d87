package dev.splitq.annealer.internal.sapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverFilterTest {
    private static final String SOLVERS = """
            [{'identity': {'name': 'small1.2', 'version': {'graph_id': 'aa'}}, 'avg_load': 0.1, 'properties': {
                'category': 'qpu', 'qubits': [0, 4], 'couplers': [[0, 4]], 'h_range': [-2.0, 2.0],
                'default_annealing_time': 20.0, 'tags': ['lower_noise'], 'parameters': {'anneal_schedule': 'Points.'}}},
             {'identity': {'name': 'large4.1', 'version': {'graph_id': 'bb'}}, 'avg_load': 0.7, 'properties': {
                'category': 'qpu', 'qubits': [0, 1, 5], 'couplers': [[1, 5]], 'h_range': [-4.0, 4.0],
                'default_annealing_time': 5.0, 'parameters': {}}}]""";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{} | large4.1",
                "small1.2;graph_id=aa | small1.2",
                "small1.2;graph_id=bb |",
                "{'order_by': 'avg_load'} | small1.2",
                "{'order_by': '-properties.default_annealing_time'} | small1.2",
                "{'anneal_schedule': true} | small1.2",
                "{'anneal_schedule__available': false, 'order_by': 'avg_load'} | large4.1",
                "{'lower_noise': true} | small1.2",
                "{'version': {'graph_id': 'aa'}} | small1.2",
                "{'version__graph_id__in': ['aa', 'cc']} | small1.2",
                "{'name__contains': 'll1'} | small1.2",
                "{'name__regex': 'small'} |",
                "{'default_annealing_time': 20} | small1.2",
                "{'h_range': [-2, 2]} | small1.2",
                "{'h_range__covers': 3, 'order_by': 'avg_load'} | large4.1",
                "{'h_range__within': [-3, 3]} | small1.2",
                "{'couplers__issuperset': [[0, 4]]} | small1.2",
                "{'qubits__issubset': [0, 4, 5]} | small1.2",
                "{'num_active_qubits__lt': 3} | small1.2",
                "{'unknown__gt': 1} |",
                "{'hybrid': true} |"
            })
    void itChoosesAsOceanDoes(String filter, String expected) {
        JsonNode solvers = Json.parse(SOLVERS.replace('\'', '"').getBytes(UTF_8), "the solvers");
        assertThat(new SolverFilter(filter.replace('\'', '"'))
                        .choose(Json.items(solvers).toList()))
                .map(solver -> solver.at("/identity/name").asText())
                .isEqualTo(Optional.ofNullable(expected));
    }
}
