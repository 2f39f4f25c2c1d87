package dev.splitq.internal.subproblem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Repair;
import dev.splitq.internal.evaluator.Sweep;
import dev.splitq.internal.presolve.Presolve;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.subproblem.Substitution.Demand;
import dev.splitq.model.Constraint;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.spi.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgramPropertiesTest {

    @Test
    void aPointTracksItsCostAndViolation() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Program program = new Presolve(SmallModels.mixed(seed), false, Deadline.none()).program();
            Model model = program.model;
            Point point = new Point(program, SmallModels.point(model, random));
            double[] next = SmallModels.point(model, random);
            point.jumpTo(next);
            assertThat(point.objective()).isCloseTo(model.objective(next), within(1e-9));
            assertThat(point.isFeasible()).isEqualTo(model.isFeasible(next));
        }
    }

    @Test
    void aBlockAgreesWithTheWholeModelAroundAFeasiblePoint() {
        for (int seed = 0; seed < 100; seed++) {
            Program program = new Presolve(SmallModels.mixed(seed), false, Deadline.none()).program();
            Model model = program.model;
            SmallModels.optimum(model)
                    .filter(held -> program.definitions().count() == 0)
                    .ifPresent(held -> {
                        int[] members = {3, 0, 2};
                        Point point = new Point(program, held);
                        Model block = Block.of(point, members, (row, rest) -> Demand.remainder(program.rows[row], rest))
                                .model();
                        double[] current =
                                Arrays.stream(members).mapToDouble(i -> held[i]).toArray();
                        for (double[] y : SmallModels.points(block)) {
                            double[] x = held.clone();
                            IntStream.range(0, 3).forEach(m -> x[members[m]] = y[m]);
                            assertThat(block.isFeasible(y)).isEqualTo(model.isFeasible(x));
                            assertThat(block.objective(y) - block.objective(current))
                                    .isCloseTo(model.objective(x) - model.objective(held), within(1e-9));
                        }
                    });
        }
    }

    @Test
    void theGroundStateOfAStrongExactEncodingIsTheOptimum() {
        int checked = 0;
        for (int seed = 0; seed < 120; seed++) {
            Model model = new Presolve(SmallModels.mixed(seed), false, Deadline.none()).program().model;
            Encoding encoding = new Encoding(model, 16);
            if (!encoding.exact()
                    || encoding.qubits() > 12
                    || SmallModels.optimum(model).isEmpty()) {
                continue;
            }
            checked++;
            double[] optimum = SmallModels.optimum(model).orElseThrow();
            Ising ising = encoding.toIsing(SmallModels.point(model, new SplittableRandom(seed)), 1000);
            double[] ground = SmallModels.optimum(ising.toModel()).orElseThrow();
            assertThat(ising.energy(encoding.encode(optimum)))
                    .isCloseTo(ising.toModel().objective(ground), within(1e-6));
            assertThat(encoding.decode(encoding.encode(optimum))).isEqualTo(optimum);
        }
        assertThat(checked).isGreaterThan(40);
    }

    @Test
    void atMostOneNeedsNoSlack() {
        ModelBuilder builder = SmallModels.bits(3, 1, 1);
        builder.constraint("few").linear(0, 1).linear(1, 1).linear(2, 1).atMost(1);
        assertThat(new Encoding(builder.build(), 16).qubits()).isEqualTo(3);
    }

    @Test
    void theSweepLeavesNoSwapThatPays() {
        for (int seed = 0; seed < 20; seed++) {
            Model model = SmallModels.cardinality(40, 15, 0.15, seed);
            Point point = new Point(Program.of(model), new double[40]);
            Repair.run(point, 10, new SplittableRandom(seed), Deadline.none());
            boolean improving = true;
            while (improving) {
                improving = Sweep.pass(point);
            }
            assertThat(model.isFeasible(point.values)).isTrue();
            for (int pair = 0; pair < 40 * 40; pair++) {
                double[] swapped = point.values.clone();
                swapped[pair / 40] = point.value(pair % 40);
                swapped[pair % 40] = point.value(pair / 40);
                assertThat(model.objective(swapped)).isGreaterThanOrEqualTo(point.objective());
            }
        }
    }

    @Test
    void repairFindsAnAssignment() {
        Model model = SmallModels.assignment(15, 1);
        SplittableRandom random = new SplittableRandom(1);
        Point point = new Point(Program.of(model), SmallModels.point(model, random));
        Repair.run(point, 30, random, Deadline.none());
        for (Constraint row : model.constraints()) {
            assertThat(row.activity(point.values)).isEqualTo(1);
        }
    }
}
