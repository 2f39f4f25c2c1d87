package dev.splitq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.Result;
import dev.splitq.Solution;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.run.Pool;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Variable;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GivenValuesTest {
    private static final Model MODEL = SmallModels.cardinality(9, 4, 0.4, 1);

    private static Splitq.Builder solver() {
        return new Enumerator(true, 1).solver();
    }

    @Test
    void fixedValuesHoldAndTheRestIsOptimal() {
        for (int seed = 0; seed < 30; seed++) {
            Model model = SmallModels.mixed(seed);
            double[] held = SmallModels.point(model, new SplittableRandom(seed));
            Optional<Double> best = SmallModels.points(model).stream()
                    .filter(x -> x[0] == held[0] && x[2] == held[2] && model.isFeasible(x))
                    .map(model::objective)
                    .min(Comparator.comparingDouble(value -> model.sense().sign() * value));
            Result result = solver().fix(Map.of(model.name(0), held[0], model.name(2), held[2]))
                    .start(Pool.origin(model))
                    .build()
                    .solve(model);
            assertThat(result.model()).isSameAs(model);
            assertThat(new double[] {result.solution()[0], result.solution()[2]})
                    .containsExactly(held[0], held[2]);
            assertThat(result.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            best.ifPresent(value -> assertThat(result.objective()).isEqualTo(value));
        }
    }

    @Test
    void aPartialStartIsCompletedAroundItsValues() {
        Result result = solver().startFrom(Map.of(MODEL.name(7), 1.0, MODEL.name(8), 1.0))
                .maxCalls(1)
                .build()
                .solve(MODEL);
        double best = SmallModels.points(MODEL).stream()
                .filter(x -> x[7] + x[8] == 2 && MODEL.isFeasible(x))
                .mapToDouble(MODEL::objective)
                .min()
                .orElseThrow();
        assertThat(result.objective()).isLessThanOrEqualTo(best);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("filled in the other 7"));
    }

    @Test
    void errorsNameTheVariable() {
        assertThatThrownBy(() -> solver().fix(Map.of("nobody", 1.0)).build().solve(MODEL))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'nobody'");
        assertThatThrownBy(() ->
                        solver().startFrom(Map.of(MODEL.name(3), 2.0)).build().solve(MODEL))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'" + MODEL.name(3) + "' the value 2");
    }

    @Test
    void auxiliaryVariablesStayOutOfSight() {
        ModelBuilder builder = Model.builder();
        Variable batch = builder.integer("batch", 3, 5);
        builder.semiContinuous(batch);
        Model model = builder.term(1, batch, batch).term(-4, batch).build();
        Result result = solver().start(new double[] {5}).solutions(9).build().solve(model);
        assertThat(result.solutions().stream().map(Solution::values)).hasSize(4).allMatch(values -> values.length == 1);
        assertThat(result.solution()).containsExactly(3);
    }
}
