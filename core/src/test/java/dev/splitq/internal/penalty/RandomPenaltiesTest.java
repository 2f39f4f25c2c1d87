package dev.splitq.internal.penalty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.internal.penalty.Folding.Form;
import dev.splitq.internal.penalty.Folding.Slack;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.model.Model;
import dev.splitq.spi.Deadline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random rows, folded into random models and shuffled, against brute force. */
class RandomPenaltiesTest {
    private static final int OWN_BITS = 10;
    private static final int MOST_BITS = 14;
    private static final int STRONG = 200;
    private static final int MODELS = 60;
    private static final List<Form> FORMS = List.of(Form.values());

    /** The rows all hold at one hidden point. */
    private static Model qubo(int seed, int weight) {
        while (true) {
            Folding folding = new Folding(OWN_BITS, 7919L * seed);
            folding.randomCosts(-12, 12, folding.draw(0, 2) / 2.0, 3);
            int hidden = folding.draw(0, (1 << OWN_BITS) - 1);
            for (int row = folding.draw(1, 3); row > 0; row--) {
                addRow(folding, hidden, weight + folding.draw(0, 1) * folding.draw(0, weight));
            }
            if (folding.size() <= MOST_BITS) {
                return folding.qubo(FORMS.get(seed % FORMS.size()));
            }
            seed += 1000 * FORMS.size();
        }
    }

    private static void addRow(Folding folding, int hidden, int weight) {
        int[] members = folding.random
                .ints(0, OWN_BITS)
                .distinct()
                .limit(folding.draw(3, 7))
                .toArray();
        int kind = folding.draw(0, 4);
        Map<Integer, Integer> sum = folding.sum(members, kind == 2 ? -4 : 1, kind < 2 ? 1 : 4);
        int value = sum.entrySet().stream()
                .mapToInt(term -> term.getValue() * (hidden >> term.getKey() & 1))
                .sum();
        if (kind < 3) {
            folding.equal(sum, value, weight);
        } else {
            folding.atMost(sum, value + 1, weight, kind == 3 ? Slack.BOUNDED : Slack.UNARY);
        }
    }

    private static void forEachPoint(Model model, Consumer<double[]> action) {
        double[] point =
                IntStream.range(0, model.size()).mapToDouble(model::lower).toArray();
        for (int i = 0; i < model.size(); ) {
            action.accept(point);
            for (i = 0; i < model.size() && point[i] == model.upper(i); i++) {
                point[i] = model.lower(i);
            }
            if (i < model.size()) {
                point[i] = model.type(i).isTwoValued() ? model.upper(i) : point[i] + 1;
            }
        }
    }

    private static double optimum(Model model) {
        double[] least = {Double.POSITIVE_INFINITY};
        forEachPoint(model, point -> {
            if (model.isFeasible(point)) {
                least[0] = Math.min(least[0], model.sense().sign() * model.objective(point));
            }
        });
        return model.sense().sign() * least[0];
    }

    private static double tolerance(int seed) {
        return FORMS.get(seed % FORMS.size()) == Form.SINGLE_PRECISION ? 0.1 : 1e-7;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, STRONG})
    void theObjectivesAgreeAtEveryFeasiblePointWhateverWasGuessed(int weight) {
        for (int seed = 0; seed < MODELS; seed++) {
            Model qubo = qubo(seed, weight);
            double[] worst = {0};
            Recovery.of(qubo, Deadline.none())
                    .ifPresent(recovery -> forEachPoint(recovery.model(), point -> {
                        if (recovery.model().isFeasible(point)) {
                            double difference = qubo.objective(recovery.lift(point))
                                    - recovery.model().objective(point);
                            worst[0] = Math.max(worst[0], Math.abs(difference));
                        }
                    }));
            assertThat(worst[0]).as("seed %d", seed).isLessThan(tolerance(seed));
        }
    }

    @Test
    void strongPenaltiesMostlyComeBackWithTheOptimum() {
        int kept = 0;
        int lost = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Model qubo = qubo(seed, STRONG);
            Optional<Recovery> recovery = Recovery.of(qubo, Deadline.none());
            if (recovery.isPresent()) {
                boolean same = Math.abs(optimum(recovery.get().model()) - optimum(qubo)) < tolerance(seed);
                kept += same ? 1 : 0;
                lost += same ? 0 : 1;
            }
        }

        assertThat(kept).isGreaterThan(MODELS * 2 / 3);
        assertThat(lost).isLessThan(MODELS / 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, STRONG})
    void aRunOnFewQubitsFindsTheOptimumAndSaysIfItBreaksARow(int weight) {
        int warned = 0;
        for (int seed = 0; seed < 12; seed++) {
            Model qubo = qubo(seed, weight);
            Result result = new Enumerator(false, 1)
                    .solver()
                    .qubits(6)
                    .rounds(20)
                    .build()
                    .solve(qubo);
            assertThat(result.objective()).as("seed %d", seed).isCloseTo(optimum(qubo), within(tolerance(seed)));
            boolean breaks = Recovery.of(qubo, Deadline.none())
                    .filter(recovery -> !recovery.model().isFeasible(recovery.project(result.solution())))
                    .isPresent();
            assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("recovered row")))
                    .as("seed %d", seed)
                    .isEqualTo(breaks);
            warned += breaks ? 1 : 0;
        }
        assertThat(warned).as("runs that broke a row").isGreaterThanOrEqualTo(weight == 2 ? 1 : 0);
    }
}
