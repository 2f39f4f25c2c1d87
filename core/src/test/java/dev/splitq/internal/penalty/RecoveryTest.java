package dev.splitq.internal.penalty;

import static dev.splitq.internal.penalty.Folding.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.penalty.Folding.Form;
import dev.splitq.internal.penalty.Folding.Slack;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecoveryTest {
    private static Recovery recover(Model qubo) {
        return Recovery.of(qubo, Deadline.none()).orElseThrow();
    }

    private static String rows(Recovery recovery) {
        return recovery.findings().stream()
                .map(finding -> finding.count() + " " + finding.kind().replace("penalty-", ""))
                .collect(Collectors.joining(", "));
    }

    private static int number(Model model, int variable) {
        return Integer.parseInt(model.name(variable).replaceAll("\\D", ""));
    }

    private static double[] valuesOf(Model model, int... setBits) {
        double[] values = new double[model.size()];
        Arrays.stream(setBits).forEach(bit -> values[model.indexOf("b" + bit)] = 1);
        return values;
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void recoversTheRowsAndTheObjectiveWithNoResidue(Family family) {
        Folding folding = family.fold();
        for (Form form : Form.values()) {
            Recovery recovery = recover(folding.qubo(form));
            Model model = recovery.model();
            assertThat(rows(recovery)).as("%s", form).isEqualTo(family.rows);
            assertThat(model.size()).as("%s", form).isEqualTo(folding.ownBits);
            Couplings couplings = model.couplings();
            for (int i = 0; i < model.size(); i++) {
                int own = number(model, i);
                long coupled = IntStream.range(0, folding.ownBits)
                        .filter(other -> other != own && folding.costOf(own, other) != 0)
                        .count();
                assertThat(couplings.degree(i)).as("%s", form).isEqualTo(coupled);
                for (int k = couplings.start(i); k < couplings.end(i); k++) {
                    assertThat(couplings.weight(k))
                            .isCloseTo(
                                    form.factor() * folding.costOf(own, number(model, couplings.neighbour(k))),
                                    within(form == Form.SINGLE_PRECISION ? 0.02 : 1e-9));
                }
            }
        }
    }

    @Test
    void aCapacityComesBackAsItWasWritten() {
        Folding folding = new Folding(12, 1).randomCosts(-60, -10, 0, 0);
        Map<Integer, Integer> weights = folding.sum(range(0, 12, 1), 3, 20);
        Model model = recover(folding.atMost(weights, 50, 70, Slack.BOUNDED).qubo(Form.SPIN))
                .model();
        Constraint row = model.constraints().get(0);
        assertThat(new double[] {row.lower(), row.upper()}).containsExactly(Double.NEGATIVE_INFINITY, 50);
        for (int k = 0; k < 12; k++) {
            int bit = number(model, row.variable(k));
            assertThat(row.coefficient(k)).isEqualTo((double) weights.get(bit));
            assertThat(model.linear(row.variable(k))).isEqualTo(folding.costOf(bit, bit));
        }
        assertThat(model.offset()).isZero();
    }

    @Test
    void theBisectionOfAnOddNumberAllowsBothHalves() {
        Folding folding = new Folding(21, 1);
        IntStream.range(0, 21).forEach(u -> folding.cost(u, u, 2).cost(u, (u + 1) % 21, -2));
        Constraint row = recover(
                        folding.equal(folding.sum(range(0, 21, 1), 2, 2), 21, 5).qubo(Form.SPIN))
                .model()
                .constraints()
                .get(0);
        assertThat(new double[] {row.lower(), row.upper()}).containsExactly(10, 11);
    }

    @ParameterizedTest
    @CsvSource({"BINARY, false", "SPIN, false", "REVERSED_SPIN, false", "BINARY, true", "SPIN, true"})
    void nestedProductsAreComputedFromTheirFactors(Form form, boolean ofSpins) {
        Folding folding = new Folding(8, 1).randomCosts(-3, 3, 0, 0);
        for (int k = 0; k < 8; k++) {
            int pair = ofSpins ? folding.spinProduct(k, (k + 1) % 8, 40) : folding.product(k, (k + 1) % 8, 40);
            int triple = ofSpins ? folding.spinProduct(pair, (k + 3) % 8, 40) : folding.product(pair, (k + 3) % 8, 40);
            folding.cost(triple, (k + 5) % 8, folding.draw(1, 5)).cost(pair, (k + 4) % 8, folding.draw(-5, 5));
        }
        Model qubo = folding.qubo(form);
        Recovery recovery = recover(qubo);
        assertThat(rows(recovery)).isEqualTo("16 product");
        assertThat(recovery.model().size()).isEqualTo(24);
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double[] point = recovery.project(IntStream.range(0, qubo.size())
                    .mapToDouble(i -> random.nextBoolean() ? qubo.lower(i) : 1)
                    .toArray());
            assertThat(recovery.model().isFeasible(point)).isTrue();
            double objective = qubo.objective(recovery.lift(point));
            assertThat(objective).isEqualTo(recovery.model().objective(point)).isLessThan(8 * 13);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BINARY", "MAXIMISED"})
    void theBitsOfIntegersBecomeIntegers(Form form) {
        int[] places = {1, 2, 4, -8, 1, 2, 4, 3};
        Folding folding = new Folding(8, 1);
        for (int[] equation : new int[][] {{3, 5, 26}, {7, -2, -35}, {2, 9, 57}}) {
            Map<Integer, Integer> sum = new TreeMap<>();
            IntStream.range(0, 8).forEach(bit -> sum.put(bit, equation[bit / 4] * places[bit]));
            folding.equal(sum, equation[2], 1);
        }
        Model qubo = folding.qubo(form);
        Recovery recovery = recover(qubo);
        Model model = recovery.model();
        assertThat(rows(recovery)).isEqualTo("2 integer");
        int x = model.indexOf("int_b0");
        int y = model.indexOf("int_b4");
        assertThat(new double[] {model.lower(x), model.upper(x), model.lower(y), model.upper(y)})
                .containsExactly(-8, 7, 0, 10);
        double[] point = new double[2];
        for (point[x] = -8; point[x] <= 7; point[x]++) {
            for (point[y] = 0; point[y] <= 10; point[y]++) {
                assertThat(qubo.objective(recovery.lift(point))).isEqualTo(model.objective(point));
                assertThat(recovery.project(recovery.lift(point))).isEqualTo(point);
                assertThat(model.objective(point) == 0).isEqualTo(point[x] == -3 && point[y] == 7);
            }
        }
    }

    @Test
    void squaresThatAreTheWholeObjectiveAreNoRows() {
        for (int equations = 1; equations <= 4; equations++) {
            Folding marketSplit = new Folding(30, equations);
            IntStream.range(0, equations)
                    .forEach(k -> marketSplit.equal(marketSplit.sum(range(0, 30, 1), 5, 99), 750, 1));
            assertThat(Recovery.of(marketSplit.qubo(Form.BINARY), Deadline.none()))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0.05, 9", "0.2, 1", "0.5, 3", "1, 100"})
    void findsNothingInRandomModels(double density, int range) {
        for (int seed = 0; seed < 5; seed++) {
            Folding folding = new Folding(60, seed).randomCosts(-range, range, density, range);
            assertThat(Recovery.of(folding.qubo(Form.BINARY), Deadline.none())).isEmpty();
        }
    }

    @Test
    void aCutFullOfTrianglesIsTurnedAwayAtOnce() {
        ModelBuilder cut = Model.builder().numbered(200, 0, VarType.SPIN);
        IntStream.range(0, 600).forEach(k -> cut.quadratic(k / 3, (k / 3 + 1 + k % 3) % 200, 1));
        assertThat(Screen.passes(cut.build())).isFalse();
    }

    @Test
    void givesUpAtTheDeadline() {
        assertThat(Recovery.of(Family.TOUR.fold().qubo(Form.BINARY), Deadline.after(Duration.ZERO)))
                .isEmpty();
    }

    @Test
    void fixedValuesStayFixed() {
        Model qubo = Family.KNAPSACK.fold().qubo(Form.BINARY);
        double[] ones = IntStream.range(0, qubo.size()).mapToDouble(i -> 1).toArray();
        Model model = recover(qubo.withBounds(valuesOf(qubo, 3), ones)).model();
        assertThat(IntStream.range(0, model.size())
                        .filter(i -> model.lower(i) == 1)
                        .mapToObj(model::name))
                .containsExactly("b3");
        assertThat(Recovery.of(qubo.withBounds(valuesOf(qubo, 31), ones), Deadline.none()))
                .isEmpty();
    }

    @Test
    void namesTheBrokenRowAndTheWeightThatWouldHaveKeptIt() {
        Folding folding =
                new Folding(18, 1).randomCosts(1, 4, 0, 0).cost(0, 6, -30).cost(1, 6, -30);
        IntStream.range(0, 3).forEach(group -> folding.count(range(6 * group, 6, 1), 1, 25));
        Model qubo = folding.qubo(Form.BINARY);
        Recovery recovery = recover(qubo);
        double[] kept = valuesOf(qubo, 0, 6, 12);
        double[] broken = valuesOf(qubo, 0, 1, 6, 12);
        int enough = 30 - (int) folding.costOf(1, 1);
        assertThat(recovery.brokenRows(kept)).isEmpty();
        assertThat(recovery.brokenRows(broken).orElseThrow()).contains("one_hot_", "weight 25", "enough");
        assertThat(recovery.brokenRows(broken, qubo.objective(kept)).orElseThrow())
                .contains("better by " + (enough - 25) + " ", "a weight above " + enough + " ");
    }

    @Test
    void penaltiesAreEvidentInAKnapsackAndSeldomInASmallGlass() {
        int passed = 0;
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ModelBuilder glass = Model.builder().numbered(20, 0, VarType.SPIN);
            for (int i = 0; i < 20; i++) {
                glass.linear(i, random.nextDouble(-1, 1));
                for (int j = 0; j < i; j++) {
                    glass.quadratic(i, j, random.nextDouble(-1, 1));
                }
            }
            passed += Recovery.isEvident(glass.build()) ? 1 : 0;
        }
        assertThat(passed).isLessThan(10);
        assertThat(Recovery.isEvident(Family.KNAPSACK.fold().qubo(Form.BINARY))).isTrue();
    }
}
