package dev.splitq.external.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.external.internal.protocol.ProtocolBackend;
import dev.splitq.spi.Backend;
import dev.splitq.spi.BackendContext;
import dev.splitq.spi.BackendProvider;
import dev.splitq.testkit.BackendContract;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The far end enumerates what the JSON describes, so the contract's brute force checks the whole description. */
class ProtocolContractTest extends BackendContract {
    private static final String GREETING = "{'id': ID, 'version': 1, 'maxSize': 12, 'batchSize': 3, 'concurrency': 2,"
            + " 'features': ['constraints', 'integers', 'proofs']}";

    @Override
    protected BackendProvider provider() {
        return new BackendProvider() {
            @Override
            public String name() {
                return "enumerator";
            }

            @Override
            public String description() {
                return "Enumerates";
            }

            @Override
            public Backend open(BackendContext context) {
                return new ProtocolBackend(
                        () -> new ScriptedChannel(GREETING, ProtocolContractTest::reply), context.qubits());
            }
        };
    }

    private static String reply(JsonNode request) {
        return request.path("subproblems")
                .valueStream()
                .map(subproblem -> new Enumeration(subproblem).answer())
                .collect(Collectors.joining(", ", "{'id': ID, 'metrics': {'shots': 1}, 'answers': [", "]}"));
    }

    private static final class Enumeration {
        private final JsonNode subproblem;
        private final int[] values;
        private double least = Double.POSITIVE_INFINITY;
        private String answer = "{'samples': [], 'proof': 'infeasible'}";

        Enumeration(JsonNode subproblem) {
            this.subproblem = subproblem;
            this.values = new int[subproblem.path("linear").size()];
        }

        String answer() {
            assign(0);
            return answer;
        }

        private void assign(int next) {
            if (next < values.length) {
                JsonNode variable = subproblem.path("variables").path(next);
                int step = variable.path("type").asText("spin").equals("spin") ? 2 : 1;
                int upper = variable.path("upper").asInt(1);
                for (int value = variable.path("lower").asInt(-1); value <= upper; value += step) {
                    values[next] = value;
                    assign(next + 1);
                }
            } else if (objective() < least) {
                least = objective();
                answer = "{'samples': [" + Arrays.toString(values) + "], 'proof': 'optimal'}";
            }
        }

        private double objective() {
            double sum = subproblem.path("offset").asDouble();
            for (int i = 0; i < values.length; i++) {
                sum += subproblem.path("linear").get(i).asDouble() * values[i];
            }
            for (JsonNode term : subproblem.path("quadratic")) {
                sum += term.get(2).asDouble()
                        * values[term.get(0).intValue()]
                        * values[term.get(1).intValue()];
            }
            for (JsonNode row : subproblem.path("constraints")) {
                sum += cost(row);
            }
            return sum;
        }

        private double cost(JsonNode row) {
            double activity = 0;
            for (int k = 0; k < row.path("indices").size(); k++) {
                activity += row.path("coefficients").get(k).asDouble()
                        * values[row.path("indices").get(k).intValue()];
            }
            double violation = Math.max(
                    row.path("lower").asDouble(Double.NEGATIVE_INFINITY) - activity,
                    activity - row.path("upper").asDouble(Double.POSITIVE_INFINITY));
            int power = row.path("penalty").asText().equals("quadratic") ? 2 : 1;
            return violation < 1e-9
                    ? 0
                    : row.path("weight").asDouble(Double.POSITIVE_INFINITY) * Math.pow(violation, power);
        }
    }
}
