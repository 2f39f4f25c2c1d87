package dev.splitq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.Status;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlternativesTest {
    private static List<Double> ranked(Model model, int count) {
        return SmallModels.points(model).stream()
                .filter(model::isFeasible)
                .map(model::objective)
                .sorted(Comparator.comparingDouble(value -> model.sense().sign() * value))
                .limit(count)
                .toList();
    }

    private static void assertDistinctAndTrue(Model model, Result result) {
        assertThat(result.solutions().stream().map(each -> Arrays.toString(each.values())))
                .doesNotHaveDuplicates();
        assertThat(result.solutions())
                .allMatch(
                        each -> model.isFeasible(each.values()) && each.objective() == model.objective(each.values()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 12})
    void smallModelsGetTheBestOfBruteForce(int count) {
        for (int seed = 0; seed < 40; seed++) {
            Model model = seed % 2 == 0
                    ? SmallModels.mixed(seed)
                    : SmallModels.bits(8, 0.3, seed).build();
            Result result =
                    new Enumerator(true, 1).solver().solutions(count).build().solve(model);
            assertThat(result.solutions().stream().map(Solution::objective))
                    .as("seed %d", seed)
                    .isEqualTo(ranked(model, count));
            assertDistinctAndTrue(model, result);
        }
    }

    @Test
    void tiesThatPresolveRemovesComeFirst() {
        ModelBuilder triangles = Model.builder().numbered(6, 0, VarType.SPIN);
        IntStream.range(0, 6).forEach(i -> triangles.quadratic(i, i / 3 * 3 + (i + 1) % 3, 1));
        Result result = new Enumerator(false, 1).solver().solutions(50).build().solve(triangles.build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solutions()).hasSize(50);
        assertThat(result.solutions().stream().takeWhile(each -> each.objective() == -2))
                .hasSize(36);
    }

    @Test
    void aLargeModelGetsAsManyAsWereAskedForAtAnyThreadCount() {
        Model model = SmallModels.cardinality(40, 10, 0.1, 1);
        List<Result> results = Stream.of(1, 2)
                .map(threads -> new Enumerator(true, 1)
                        .solver()
                        .qubits(5)
                        .solutions(6)
                        .rounds(2)
                        .threads(threads)
                        .build()
                        .solve(model))
                .toList();
        assertDistinctAndTrue(model, results.get(0));
        assertThat(results.get(0).solutions().stream().map(Solution::values))
                .hasSize(6)
                .containsExactlyElementsOf(results.get(1).solutions().stream()
                        .map(Solution::values)
                        .toList());
    }
}
