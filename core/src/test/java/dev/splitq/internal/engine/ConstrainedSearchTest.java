package dev.splitq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedSearchTest {
    @ParameterizedTest
    @CsvSource({"true,14,1", "true,4,1", "true,3,4", "false,9,1", "false,4,3", "false,1,1"})
    void findsTheOptimumOfSmallModelsWithinTheBudget(boolean general, int qubits, int batch) {
        for (int seed = 0; seed < 40; seed++) {
            Model model = SmallModels.mixed(seed);
            Enumerator backend = new Enumerator(general, batch);
            Result result = backend.solver().qubits(qubits).rounds(25).build().solve(model);
            Optional<double[]> optimum = SmallModels.optimum(model);
            assertThat(result.status().isFeasible()).as("seed %d", seed).isEqualTo(optimum.isPresent());
            if (optimum.isPresent()) {
                assertThat(result.objective()).as("seed %d", seed).isEqualTo(model.objective(optimum.get()));
            }
            if (qubits == 14) {
                assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            }
            assertThat(backend.seen()).allMatch(sent -> sent.size() <= qubits && (general || sent.isIsing()));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theThreadCountChangesNothing(boolean general) {
        Model model = SmallModels.cardinality(60, 20, 0.08, 3);
        List<Result> results = List.of(1, 2).stream()
                .map(threads -> new Enumerator(general, 1)
                        .solver()
                        .qubits(6)
                        .rounds(3)
                        .threads(threads)
                        .build()
                        .solve(model))
                .toList();
        assertThat(results.get(0).solution()).isEqualTo(results.get(1).solution());
        assertThat(results.get(0).subproblemSizes()).isEqualTo(results.get(1).subproblemSizes());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void creditAddsUpFromTheStart(boolean general) {
        Model model = SmallModels.oneHot(12, 3, 0.2, 5);
        double[] start = IntStream.range(0, model.size())
                .mapToDouble(i -> i % 3 == 0 ? 1 : 0)
                .toArray();
        Result result = new Enumerator(general, 1)
                .solver()
                .qubits(9)
                .structure(false)
                .start(start)
                .rounds(1)
                .build()
                .solve(model);
        assertThat(result.startObjective()).isCloseTo(model.objective(start), within(1e-9));
        assertThat(result.credit().get("enumerator")).isPositive();
    }

    @Test
    void blocksHoldOneHotGroupsWhole() {
        Enumerator backend = new Enumerator(true, 1);
        backend.solver().qubits(8).structure(false).rounds(1).build().solve(SmallModels.oneHot(20, 4, 0.1, 2));
        assertThat(backend.seen().stream().flatMap(sent -> sent.model().constraints().stream()))
                .isNotEmpty()
                .allMatch(row -> row.size() == 4 && row.lower() == 1);
    }

    @Test
    void smallBlocksSolveAnAssignment() {
        Model model = SmallModels.assignment(4, 7);
        Result result = new Enumerator(true, 1).solver().qubits(8).build().solve(model);
        assertThat(result.objective())
                .isEqualTo(model.objective(SmallModels.optimum(model).orElseThrow()));
    }

    @Test
    void aWideIntegerRangeIsCrossedWithAFewQubits() {
        ModelBuilder builder = Model.builder();
        Variable x = builder.integer("x", 0, 10_000);
        Variable y = builder.integer("y", 0, 10_000);
        builder.term(1, x, x)
                .term(3, y, y)
                .constraint("sum")
                .term(1, x)
                .term(1, y)
                .equalTo(8000);
        Result result =
                new Enumerator(false, 1).solver().qubits(6).rounds(60).build().solve(builder.build());
        assertThat(result.solution()).containsExactly(6000, 2000);
    }

    @Test
    void propagationProvesInfeasibilityWithoutACall() {
        ModelBuilder builder = SmallModels.bits(30, 0.2, 1);
        builder.constraint("both").linear(0, 1).linear(1, 1).atLeast(2);
        builder.constraint("not both").linear(0, 1).linear(1, 1).linear(2, 1).atMost(1);
        Enumerator backend = new Enumerator(false, 1);
        assertThat(backend.solver().build().solve(builder.build()).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(backend.seen()).isEmpty();
    }

    @Test
    void anUnboundedObjectiveIsRefusedByName() {
        ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
        Variable open = builder.binary("open");
        builder.term(1, open).term(2, builder.integer("profit", 0, Double.POSITIVE_INFINITY));
        assertThatThrownBy(() ->
                        new Enumerator(false, 1).solver().qubits(6).build().solve(builder.build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("unbounded", "'profit'");
    }

    @Test
    void anUnboundedRayOfSeveralVariablesIsRecognised() {
        ModelBuilder builder = Model.builder();
        Variable made = builder.integer("made", 0, Double.POSITIVE_INFINITY);
        Variable sold = builder.integer("sold", 0, Double.POSITIVE_INFINITY);
        builder.term(1, made).term(-2, sold);
        builder.constraint("stock").term(1, made).term(-1, sold).equalTo(0);
        assertThatThrownBy(() -> new Enumerator(false, 1)
                        .solver()
                        .qubits(6)
                        .rounds(5)
                        .build()
                        .solve(builder.build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("unbounded", "'made'");
    }

    @Test
    void partsThatCannotFitAreRefused() {
        assertThatThrownBy(() -> new Enumerator(true, 1)
                        .solver()
                        .qubits(5)
                        .parts(2)
                        .build()
                        .solve(SmallModels.cardinality(20, 5, 0.2, 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("ask for 4 parts");
    }
}
