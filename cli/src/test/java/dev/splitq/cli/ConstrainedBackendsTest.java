package dev.splitq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.BackendReport;
import dev.splitq.Method;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import dev.splitq.spi.BackendProvider;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every built-in backend that runs on this machine, on small constrained models, against enumeration. */
class ConstrainedBackendsTest {
    private static final int BITS = 8;
    private static final int QUBITS = 7;
    private static final int MODELS = 8;

    static Stream<String> localBackends() {
        return ServiceLoader.load(BackendProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider ->
                        !provider.isRemote() && !provider.getClass().getName().startsWith("dev.splitq.cli."))
                .map(BackendProvider::name)
                // It solves nothing by itself, and its own tests give it programs to run.
                .filter(name -> !name.equals("external"));
    }

    @ParameterizedTest
    @MethodSource("localBackends")
    void theDefaultMethodReachesTheOptimum(String backend) {
        for (int seed = 0; seed < MODELS; seed++) {
            Model model = model(seed);
            double optimum = optimum(model);
            Result result = solver(backend).rounds(30).target(optimum).build().solve(model);
            checkSound(result, backend);
            assertThat(result.objective()).as("seed %d", seed).isEqualTo(optimum);
        }
    }

    @ParameterizedTest
    @MethodSource("localBackends")
    void thePapersMethodIsFeasible(String backend) {
        for (int seed = 0; seed < MODELS / 2; seed++) {
            Result result =
                    solver(backend).method(Method.PAPER).rounds(3).build().solve(model(seed));
            checkSound(result, backend);
            assertThat(result.subproblemCount()).isPositive();
        }
    }

    @Test
    void realVariablesGoToABackendThatTakesThemAndTheResultSaysSo() {
        ModelBuilder builder = Model.builder();
        Variable open = builder.binary("open");
        Variable x = builder.real("x", 0, 9);
        Variable y = builder.real("y", 0, 9);
        builder.term(1, open).term(1, x, x).term(3, y, y);
        builder.constraint("demand").term(1, x).term(1, y).equalTo(4);
        builder.constraint("link").term(1, x).term(-9, open).atMost(0);
        Result result = solver("qaoa").fallback("auto").rounds(6).build().solve(builder.build());
        assertThat(result.solution()).containsExactly(new double[] {1, 3, 1}, within(1e-4));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("real variables"));
    }

    private static Splitq.Builder solver(String backend) {
        Splitq.Builder solver = Splitq.builder()
                .backend(backend)
                .fallback("none")
                .qubits(QUBITS)
                .threads(1);
        return backend.equals("dwave-sim") ? solver.option("lattice-size", "4") : solver;
    }

    private static void checkSound(Result result, String backend) {
        assertThat(result.failure()).isEmpty();
        assertThat(result.status()).isIn(Status.FEASIBLE, Status.OPTIMAL);
        assertThat(result.model().isFeasible(result.solution())).isTrue();
        assertThat(result.largestSubproblem()).isLessThanOrEqualTo(QUBITS);
        assertThat(result.backends()).extracting(BackendReport::name).isSubsetOf(backend);
    }

    /** Eight bits and an integer, under a cardinality row, one-hot groups, a knapsack, or a soft row and a range. */
    private static Model model(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ModelBuilder builder = Model.builder()
                .sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .numbered(BITS, 0, VarType.BINARY);
        builder.integer("n", -1, 2);
        for (int i = 0; i <= BITS; i++) {
            builder.linear(i, random.nextInt(-9, 10));
            for (int j = 0; j <= i; j++) {
                builder.quadratic(i, j, random.nextBoolean() ? random.nextInt(-5, 6) : 0);
            }
        }
        switch (seed % 4) {
            case 0 -> sum(builder, 0, BITS).equalTo(3);
            case 1 ->
                IntStream.of(0, 4).forEach(from -> sum(builder, from, from + 4).equalTo(1));
            case 2 -> {
                ConstraintBuilder row = builder.constraint("knapsack");
                IntStream.rangeClosed(0, BITS).forEach(i -> row.linear(i, random.nextDouble(1, 5)));
                row.atMost(9);
            }
            default -> {
                sum(builder, 0, 5).soft(3, Penalty.QUADRATIC).equalTo(2);
                sum(builder, 3, BITS + 1).between(2, 3);
            }
        }
        return builder.build();
    }

    private static ConstraintBuilder sum(ModelBuilder builder, int from, int to) {
        ConstraintBuilder row = builder.constraint("from" + from);
        IntStream.range(from, to).forEach(i -> row.linear(i, 1));
        return row;
    }

    private static double optimum(Model model) {
        int sign = model.sense().sign();
        return sign
                * IntStream.range(0, 4 << BITS)
                        .mapToObj(code -> IntStream.rangeClosed(0, BITS)
                                .mapToDouble(i -> i < BITS ? (code >> i) & 1 : (code >> BITS) - 1)
                                .toArray())
                        .filter(model::isFeasible)
                        .mapToDouble(values -> sign * model.objective(values))
                        .min()
                        .orElseThrow();
    }
}
