package dev.splitq.internal.evaluator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Method;
import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.internal.subproblem.Block;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void aSmallTermCountsBesideLargeOnesThatCancel() {
        ModelBuilder builder = Model.builder().numbered(3, 0, VarType.BINARY);
        builder.constraint("cancels")
                .linear(0, 1e12)
                .linear(1, 1e-5)
                .linear(2, -1e12)
                .atMost(0);
        builder.constraint("absorbs").linear(0, 1e12).linear(1, 1e-5).atMost(1e12);
        Model model = builder.linear(0, 1e12).linear(1, 1e-5).linear(2, -1e12).build();
        Point point = new Point(Program.of(model), new double[] {1, 0, 1});
        assertThat(point.isFeasible()).isTrue();

        point.set(1, 1);

        assertThat(point.violated.size()).isEqualTo(2);
        assertThat(model.constraints()).noneMatch(row -> row.admits(row.activity(point.values)));
        assertThat(model.objective(point.values)).isEqualTo(1e-5);
    }

    @Test
    void aRowThatHoldsOnPaperSurvivesTheRoundingOfItsDecimals() {
        ModelBuilder builder = Model.builder().numbered(3, 0, VarType.BINARY);
        builder.constraint("sum")
                .linear(0, 100_000_000_000.1)
                .linear(1, 200_000_000_000.2)
                .linear(2, -300_000_000_000.3)
                .equalTo(0);

        assertThat(builder.build().isFeasible(new double[] {1, 1, 1})).isTrue();
    }

    @Test
    void theAuditNoticesACorruptedSum() {
        Point point = new Point(Program.of(SmallModels.cardinality(6, 3, 1, 1)), new double[6]);
        point.activities[0] += 0.5;

        assertThatThrownBy(() -> point.set(0, 1))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("drifted");
    }

    @Test
    void findsEachKindOfDefinedVariableAndNoOther() {
        Program program = Program.of(withDefinitions());

        assertThat(IntStream.range(0, program.size)
                        .filter(program.definitions()::isDefined)
                        .mapToObj(program::name))
                .containsExactly("product", "gate", "slack", "over", "under", "top");
        assertThat(Program.of(SmallModels.assignment(4, 1)).definitions().count())
                .isZero();
    }

    @Test
    void aMovePricesItsStepsAndTheirFollowersAsTheModelDoes() {
        Model model = withDefinitions();
        SplittableRandom random = new SplittableRandom(1);
        Point point = new Point(Program.of(model), new double[model.size()]);
        point.settle();
        for (int trial = 0; trial < 200; trial++) {
            double before = model.objective(point.values);
            Move move = point.trial();
            random.ints(3, 0, 4).forEach(i -> move.assign(i, 1 - move.target(i)));
            move.settle();
            double change = move.objectiveChange();
            move.apply();

            double[] x = point.values;
            double deviation = 2 * x[0] + x[1] + x[3] - 2;
            assertThat(x)
                    .endsWith(
                            x[0] * x[1],
                            x[1] * x[2],
                            7 - 3 * x[0] - 4 * x[3],
                            Math.max(0, deviation),
                            Math.max(0, -deviation),
                            Math.max(5 * x[0] * x[1], 2 * x[2] + x[3]));
            assertThat(model.objective(x) - before).isCloseTo(change, within(1e-9));
        }
    }

    @Test
    void anEncodedBlockSpendsNoQubitOnADefinedVariableAndPricesSingleFlipsTruly() {
        Model model = withDefinitions();
        Point point = new Point(Program.of(model), new double[] {1, 0, 1, 0, 0, 0, 0, 0, 0, 0});
        point.settle();
        int[] drawn = {0, 1, 4, 5};

        Block block = Block.encoded(point, drawn, Block.remainders(point, drawn), 7, new SplittableRandom(1));

        assertThat(block.members()).containsExactly(0, 1);
        assertThat(block.linearised().model().constraints())
                .extracting(Constraint::name)
                .containsOnly("soft");
        for (double[] y : List.of(new double[] {0, 0}, new double[] {1, 1})) {
            Point moved = new Point(point.program, new double[] {y[0], y[1], 1, 0, 0, 0, 0, 0, 0, 0});
            moved.settle();
            assertThat(block.model().objective(y) - block.model().objective(new double[] {1, 0}))
                    .isCloseTo(moved.objective() - point.objective(), within(1e-9));
        }
    }

    @Test
    void aBackendWithoutTheFeatureSeesNoQuadraticRowAndProvesNothing() {
        ModelBuilder builder = SmallModels.bits(6, 1, 3);
        builder.constraint("few")
                .quadratic(0, 1, 1)
                .quadratic(1, 2, 2)
                .quadratic(3, 4, -1)
                .linear(5, 1)
                .equalTo(1);
        Model model = builder.build();
        Enumerator linearOnly = new Enumerator(true, 1);

        Result result = linearOnly.solver().seed(1).rounds(8).build().solve(model);

        assertThat(linearOnly.seen())
                .isNotEmpty()
                .flatMap(seen -> seen.model().constraints())
                .noneMatch(Constraint::isQuadratic);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective())
                .isEqualTo(model.objective(SmallModels.optimum(model).orElseThrow()));
    }

    @Test
    void thePapersMethodKeepsQuadraticRowsAcrossItsBlocks() {
        Model model = SmallModels.bits(8, 1, 1)
                .constraint("pairs")
                .quadratic(0, 5, 1)
                .quadratic(1, 6, 1)
                .quadratic(2, 7, 1)
                .equalTo(2)
                .build();

        Result result = new Enumerator(true, 1)
                .solver()
                .method(Method.PAPER)
                .parts(2)
                .seed(1)
                .rounds(3)
                .build()
                .solve(model);

        assertThat(model.isFeasible(result.solution())).isTrue();
    }

    @Test
    void aSquareBoundsAnOpenInteger() {
        ModelBuilder builder = Model.builder();
        int x = builder.integer("x", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .index();
        builder.constraint("disc").quadratic(x, x, 1).linear(x, -2).atMost(24);

        Program tight = Program.of(builder.build()).tightened();

        assertThat(List.of(tight.lower[x], tight.upper[x])).containsExactly(-4.0, 6.0);
    }

    private static Model withDefinitions() {
        ModelBuilder builder = SmallModels.bits(4, 1, 1);
        int product = builder.binary("product").index();
        builder.constraint("product").linear(product, 1).quadratic(0, 1, -1).equalTo(0);
        int gate = builder.binary("gate").index();
        builder.constraint("gate").linear(gate, 2).linear(1, -1).linear(2, -1).atMost(0);
        builder.constraint("gate").linear(gate, 1).linear(1, -1).linear(2, -1).atLeast(-1);
        int slack = builder.integer("slack", 0, 7).index();
        builder.constraint("slack").linear(slack, 1).linear(0, 3).linear(3, 4).equalTo(7);
        int over = builder.integer("over", 0, 9).index();
        int under = builder.integer("under", 0, 9).index();
        builder.constraint("goal")
                .linear(over, -1)
                .linear(under, 1)
                .linear(0, 2)
                .linear(1, 1)
                .linear(3, 1)
                .equalTo(2);
        int top = builder.real("top", 0, Double.POSITIVE_INFINITY).index();
        builder.constraint("top").linear(top, 1).linear(product, -5).atLeast(0);
        builder.constraint("top").linear(top, 1).linear(2, -2).linear(3, -1).atLeast(0);
        builder.constraint("soft")
                .quadratic(0, 1, 2)
                .quadratic(0, 3, 1)
                .soft(1.5, Penalty.QUADRATIC)
                .atMost(1);
        return builder.quadratic(product, gate, -3)
                .quadratic(gate, 0, 2)
                .quadratic(slack, slack, 0.5)
                .linear(over, 1)
                .linear(under, 2)
                .linear(top, 1)
                .build();
    }
}
