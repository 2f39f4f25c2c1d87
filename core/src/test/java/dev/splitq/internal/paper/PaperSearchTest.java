package dev.splitq.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Method;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.Status;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperSearchTest {
    /** The paper's identity: H is the sum of each H_k less half of what its local fields contribute. */
    @Test
    void theBlocksWithLocalFieldsAddUpToTheWholeCost() {
        for (int seed = 0; seed < 50; seed++) {
            Model model = SmallModels.bits(12, 0.5, seed).build();
            double[] x = SmallModels.point(model, new SplittableRandom(seed));
            Point point = new Point(Program.of(model), x);
            double sum = 0;
            for (int k = 0; k < 3; k++) {
                int[] members = IntStream.iterate(k, i -> i + 3).limit(4).toArray();
                Model block = Block.of(point, members, Block.remainders(point, members))
                        .model();
                sum += block.objective(
                        Arrays.stream(members).mapToDouble(i -> x[i]).toArray());
                for (int m = 0; m < 4; m++) {
                    sum -= (block.linear(m) - model.linear(members[m])) * x[members[m]] / 2;
                }
            }
            assertThat(sum).isCloseTo(model.objective(x), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"true,14", "true,4", "false,8", "false,3", "false,1"})
    void isFeasibleWithinTheBudgetAndExactInOneBlock(boolean general, int qubits) {
        for (int seed = 0; seed < 40; seed++) {
            Model model = SmallModels.mixed(seed);
            Enumerator backend = new Enumerator(general, 1);
            Result result = paper(backend).qubits(qubits).build().solve(model);
            Optional<double[]> optimum = SmallModels.optimum(model);
            assertThat(result.status().isFeasible()).as("seed %d", seed).isEqualTo(optimum.isPresent());
            if (qubits == 14) {
                assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            }
            if (result.status() == Status.OPTIMAL) {
                assertThat(result.objective()).isEqualTo(model.objective(optimum.orElseThrow()));
            }
            assertThat(backend.seen()).allMatch(sent -> sent.size() <= qubits);
        }
    }

    @Test
    void aCapacityRowIsSharedInProportion() {
        Enumerator backend = new Enumerator(true, 1);
        Model model = SmallModels.cardinality(45, 17, 0.1, 1);
        Result result = paper(backend).qubits(10).rounds(1).build().solve(model);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.credit()).doesNotContainKey(Credit.REPAIR);
        // The origin breaks the row, so the account opens with the first concatenation.
        assertThat(result.credit()).containsEntry("enumerator", 0.0);
        assertThat(backend.seen())
                .hasSize(5)
                .allSatisfy(sent -> assertThat(share(sent)).isCloseTo(17.0 * sent.size() / 45, within(0.999)));
        assertThat(backend.seen().stream().mapToDouble(PaperSearchTest::share).sum())
                .isEqualTo(17);
    }

    @Test
    void theThreadCountChangesNothing() {
        Model model = SmallModels.bits(80, 0.06, 2).build();
        Splitq.Builder solver = paper(new Enumerator(false, 1)).qubits(8).rounds(6);
        assertThat(solver.threads(1).build().solve(model).solution())
                .isEqualTo(solver.threads(2).build().solve(model).solution());
    }

    @Test
    void partsThatCannotFitAreRefused() {
        Splitq solver = paper(new Enumerator(false, 1)).qubits(8).parts(3).build();
        assertThatThrownBy(() -> solver.solve(SmallModels.bits(30, 0.1, 1).build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("3 parts of 8 qubits", "ask for 4 parts");
    }

    private static double share(Subproblem subproblem) {
        return subproblem.model().constraints().get(0).lower();
    }

    private static Splitq.Builder paper(Enumerator backend) {
        return backend.solver().method(Method.PAPER);
    }
}
