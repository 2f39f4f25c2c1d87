package dev.splitq.classical.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs against brute force in exact arithmetic. A budget of 0 is none. */
class ProofsAndFeasibilityTest {
    private static final int TRIALS = Integer.getInteger("splitq.trials", 30);

    @ParameterizedTest
    @CsvSource({"auto,0", "exact,0", "sa,0", "tabu,0", "exact,2", "random,3"})
    void largeCoefficientsHideNoViolation(String backend, int qubits) {
        ModelBuilder nearMiss = Model.builder().numbered(2, 0, VarType.BINARY).sense(Sense.MAXIMIZE);
        nearMiss.linear(0, 3)
                .linear(1, 2)
                .constraint("c")
                .linear(0, 1e8)
                .linear(1, 1e8)
                .atMost(199_999_999.995);
        ModelBuilder bigM = Model.builder().numbered(3, 0, VarType.BINARY).sense(Sense.MAXIMIZE);
        bigM.linear(0, 10).linear(1, 3).linear(2, 2);
        bigM.constraint("r1").linear(0, 37.25).linear(1, 1e12).atMost(1e12);
        bigM.constraint("r2").linear(2, 37.25).linear(1, -1e12).atMost(0);

        assertThat(solve(nearMiss.build(), backend, qubits, 1).objective()).isEqualTo(3);
        assertThat(solve(bigM.build(), backend, qubits, 1).objective()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"auto,0,0.98", "exact,0,0.98", "sa,0,0.95", "tabu,0,0.95", "exact,3,0.9", "random,12,0.9"})
    void illScaledModelsGetNoWrongAnswer(String backend, int qubits, double share) {
        assertThat(shareSolved(HardModels::illScaled, backend, qubits)).isGreaterThanOrEqualTo(share);
    }

    @ParameterizedTest
    @CsvSource({"auto,0,1", "exact,0,1", "sa,0,0.98", "tabu,0,0.98", "exact,3,0.9", "random,12,0.9"})
    void quadraticRowsAndDefinedVariablesGetNoWrongAnswer(String backend, int qubits, double share) {
        assertThat(shareSolved(HardModels::quadratic, backend, qubits)).isGreaterThanOrEqualTo(share);
    }

    private static double shareSolved(LongFunction<Model> models, String backend, int qubits) {
        int solved = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Model model = models.apply(seed);
            solved += isSolved(model, solve(model, backend, qubits, seed), "seed " + seed) ? 1 : 0;
        }
        return (double) solved / TRIALS;
    }

    /** Fails on a false claim, and returns whether the result is as good as the optimum. */
    private static boolean isSolved(Model model, Result result, String trial) {
        List<BigDecimal> costs = ExactArithmetic.points(model).stream()
                .filter(x -> keeps(model, x, row -> 0.999e-6))
                .map(x -> ExactArithmetic.cost(model, x))
                .sorted()
                .toList();
        if (result.status() == Status.INFEASIBLE || result.status() == Status.UNKNOWN) {
            assertThat(result.status() == Status.UNKNOWN || costs.isEmpty())
                    .as(trial + " is feasible")
                    .isTrue();
            return costs.isEmpty();
        }
        double[] x = result.solution();
        assertThat(keeps(model, x, ProofsAndFeasibilityTest::mostAllowed))
                .as(trial + " breaks a row")
                .isTrue();
        BigDecimal cost = ExactArithmetic.cost(model, x);
        assertThat(model.sense().sign() * result.objective())
                .as(trial)
                .isCloseTo(cost.doubleValue(), within(1e-12 + 1e-15 * Math.abs(result.objective())));
        double largest = IntStream.range(0, model.size())
                .mapToDouble(i -> Math.abs(model.linear(i))
                        + Math.abs(model.square(i))
                        + IntStream.range(
                                        model.couplings().start(i),
                                        model.couplings().end(i))
                                .mapToDouble(k -> Math.abs(model.couplings().weight(k)))
                                .sum())
                .max()
                .orElseThrow();
        boolean best = costs.isEmpty() || cost.subtract(costs.get(0)).doubleValue() <= 1e-14 * largest;
        assertThat(best || result.status() != Status.OPTIMAL)
                .as(trial + " is not optimal")
                .isTrue();
        return best;
    }

    private static boolean keeps(Model model, double[] x, ToDoubleFunction<Constraint> tolerance) {
        return model.constraints().stream()
                .allMatch(row -> !row.isHard()
                        || ExactArithmetic.violation(row, x).doubleValue() <= tolerance.applyAsDouble(row));
    }

    /** Only numbers with a fraction can have been rounded on their way in. */
    private static double mostAllowed(Constraint row) {
        ToDoubleFunction<Double> rounding = number -> number == Math.rint(number) ? 0 : 2 * Math.ulp(number);
        Constraint linear = row.linearPart();
        return 1.001e-6
                + rounding.applyAsDouble(Double.isFinite(row.lower()) ? row.lower() : row.upper())
                + IntStream.range(0, linear.size())
                        .mapToDouble(t -> rounding.applyAsDouble(linear.coefficient(t)))
                        .sum()
                + IntStream.range(0, row.productCount())
                        .mapToDouble(p -> rounding.applyAsDouble(row.productCoefficient(p)))
                        .sum();
    }

    private static Result solve(Model model, String backend, int qubits, long seed) {
        Splitq.Builder builder = Splitq.builder()
                .backend(backend)
                .fallback("none")
                .threads(1)
                .rounds(4)
                .seed(seed);
        return (qubits > 0 ? builder.qubits(qubits) : builder).build().solve(model);
    }
}
