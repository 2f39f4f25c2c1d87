package dev.splitq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.data.Percentage.withPercentage;

import dev.splitq.BackendReport;
import dev.splitq.Method;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.io.Models;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact solvers as partners of the default backend, and real variables, through the whole engine. */
class ExactSolversTest {
    private static final int ITEMS = 400;
    private static final int CAPACITY = 3001;
    private static final int[] WEIGHTS =
            new SplittableRandom(1).ints(ITEMS, 10, 100).toArray();
    private static final int[] VALUES =
            new SplittableRandom(2).ints(ITEMS, 10, 100).toArray();

    @ParameterizedTest
    @CsvSource({
        "chain, auto, 250000000, OPTIMAL",
        "chain, ojalgo, 250000000, OPTIMAL",
        "chain, mip, 250000000, OPTIMAL",
        "illqp, auto, -2499.999, FEASIBLE",
        "illqp, ojalgo, -2499.999, FEASIBLE",
        "units69, auto, -87.99307, OPTIMAL",
        "units69, ojalgo, -87.99307, OPTIMAL",
        "js5u, auto, 41, OPTIMAL",
        "js5u, mip, 41, OPTIMAL",
        "js5u, cpsat, 41, OPTIMAL"
    })
    void solvesModelsThatOnceWentWrong(String name, String backend, double optimum, Status status) {
        Result result = untilProven(status).backend(backend).build().solve(fault(name));

        assertThat(result.objective()).isCloseTo(optimum, withPercentage(1e-3));
        assertThat(result.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "ojalgo", "mip"})
    void anEndlessRealDoesNotHideThatTheRowsContradict(String backend) {
        Result result =
                Splitq.builder().backend(backend).presolve(false).build().solve(fault("infeasible_ray"));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void theDefaultRunProvesWhatDynamicProgrammingFindsAtAnyThreadCount() {
        Result one = Splitq.builder().rounds(40).threads(1).build().solve(knapsack());
        Result three = Splitq.builder().rounds(40).threads(3).build().solve(knapsack());

        assertThat(one.status()).isEqualTo(Status.OPTIMAL);
        assertThat(one.objective()).isEqualTo(bestLoad());
        assertThat(one.backends()).extracting(BackendReport::name).contains("auto", "mip");
        assertThat(three.solution()).isEqualTo(one.solution());
        assertThat(three.credit()).isEqualTo(one.credit());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sa", "random"})
    void anotherBackendGetsNoHelp(String backend) {
        Result result = Splitq.builder().backend(backend).rounds(2).build().solve(knapsack());

        assertThat(result.backends()).extracting(BackendReport::name).containsExactly(backend);
        assertThat(result.bound()).isEmpty();
    }

    @Test
    void aRunWithoutLimitsDoesNotStopShortOfAnEasyProof() {
        Result result = Splitq.builder().build().solve(fault("js5u"));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isEqualTo(41);
    }

    @Test
    void aPartnerTakesOptionsThatNameIt() {
        Result result =
                untilProven(Status.OPTIMAL).option("mip.solver", "scip").build().solve(fault("js5u"));

        assertThat(result.objective()).isEqualTo(41);
    }

    /** The relaxation of a knapsack has one fractional item, so rounding it loses less than one item's value. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void theRelaxedStartIsCreditedByItsName(Method method) {
        Result result = Splitq.builder()
                .backend("random")
                .method(method)
                .relaxedStart(true)
                .rounds(1)
                .build()
                .solve(knapsack());

        assertThat(result.credit().get("relaxed-start")).isCloseTo(bestLoad(), within(100.0));
        assertThat(result.bound().orElseThrow()).isBetween(bestLoad(), bestLoad() + 100);
    }

    /** A timed run ends at its proof, where an untimed one first finishes what is under way. */
    private static Splitq.Builder untilProven(Status expected) {
        return expected == Status.OPTIMAL
                ? Splitq.builder().timeLimit(Duration.ofMinutes(1))
                : Splitq.builder().rounds(1);
    }

    private static Model fault(String name) {
        return Models.read(Path.of("src/test/resources/dev/splitq/cli/faults", name + ".lp"));
    }

    private static Model knapsack() {
        ModelBuilder builder =
                Model.builder().numbered(ITEMS, 0, VarType.BINARY).sense(Sense.MAXIMIZE);
        ConstraintBuilder load = builder.constraint("load");
        for (int i = 0; i < ITEMS; i++) {
            builder.linear(i, VALUES[i]);
            load.linear(i, WEIGHTS[i]);
        }
        return load.atMost(CAPACITY).build();
    }

    private static double bestLoad() {
        int[] best = new int[CAPACITY + 1];
        for (int i = 0; i < ITEMS; i++) {
            for (int room = CAPACITY; room >= WEIGHTS[i]; room--) {
                best[room] = Math.max(best[room], best[room - WEIGHTS[i]] + VALUES[i]);
            }
        }
        return best[CAPACITY];
    }
}
