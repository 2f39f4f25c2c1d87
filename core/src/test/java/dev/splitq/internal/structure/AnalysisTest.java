package dev.splitq.internal.structure;

import static dev.splitq.internal.structure.Sketch.FREE;
import static dev.splitq.internal.structure.Sketch.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Finding;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final int DISGUISES = 9;

    private static Structure analyse(Model model) {
        return Analysis.of(model, Deadline.none());
    }

    private static List<String> words(Model model) {
        return analyse(model).findings().stream().map(Finding::description).toList();
    }

    private static void assertFinds(Sketch sketch, String... descriptions) {
        for (int seed = 0; seed < DISGUISES; seed++) {
            assertThat(words(sketch.disguised(seed))).as("seed %d", seed).containsExactly(descriptions);
        }
    }

    @Test
    void findsAPermutationHoweverItsEqualitiesAreImplied() {
        String five = "an assignment of 5 items to 5 positions";
        assertFinds(new Sketch(25).lines(5, 5, 1, 1).columns(5, 5, 1, 1), five);
        assertFinds(new Sketch(25).lines(5, 5, 1, 1).columns(5, 5, -FREE, 1), five);
        assertFinds(new Sketch(25).lines(5, 5, 1, FREE).columns(5, 5, -FREE, 1), five);
        assertFinds(new Sketch(25).lines(5, 5, 1, FREE).lines(5, 5, -FREE, 1).columns(5, 5, 1, FREE), five);
        assertFinds(
                new Sketch(25).lines(5, 5, 0, 1).columns(5, 5, 0, 1).count(5, FREE, range(0, 1, 25)),
                five,
                "a selection of at least 5 among 25");
        assertFinds(new Sketch(24).lines(4, 6, 1, 1).columns(4, 6, 0, 1), "an assignment of 4 items to 6 positions");
    }

    @Test
    void aMatchingOrACoverIsNoPermutation() {
        for (Sketch sketch : List.of(
                new Sketch(25).lines(5, 5, 0, 1).columns(5, 5, 0, 1),
                new Sketch(25).lines(5, 5, 1, FREE).columns(5, 5, 1, FREE),
                new Sketch(24).lines(4, 6, 1, FREE).columns(4, 6, 0, 1),
                new Sketch(24).lines(6, 4, 1, 1).columns(6, 4, 0, 1))) {
            assertThat(analyse(sketch.disguised(1)).permutations()).isEmpty();
        }
    }

    @Test
    void findsAPermutationAmongOtherVariablesAndSideConstraints() {
        Sketch sketch = new Sketch(46)
                .lines(6, 6, 1, 1)
                .columns(6, 6, 0, 1)
                .count(0, 1, 0, 7)
                .count(1, 1, 2, 9, 16, 23, 24, 31, 33, 35)
                .row(-FREE, 0, k -> 1 - 2 * k, 3, 44)
                .row(-FREE, 9, k -> k + 2, 1, 8, 15, 45)
                .count(1, 1, range(36, 1, 4))
                .count(1, 1, range(40, 1, 3));
        for (int seed = 0; seed < DISGUISES; seed++) {
            Structure structure = analyse(sketch.disguised(seed));
            assertThat(structure.findings().stream().map(f -> f.kind() + " " + f.count()))
                    .startsWith("permutation 1", "one-hot 2", "cardinality 1", "capacity 1", "conflict 1");
            assertThat(structure.explainsAllRows()).isFalse();
        }
    }

    @Test
    void findsGroupsHoweverTheyAreWritten() {
        assertFinds(new Sketch(12).lines(3, 4, 1, FREE).lines(3, 4, 0, 1), "3 choices of one among 4");
        assertFinds(
                new Sketch(12).lines(3, 4, 0, 1).count(3, 3, range(0, 1, 12)),
                "3 choices of one among 4",
                "a selection of exactly 3 among 12");
        assertFinds(
                new Sketch(3)
                        .count(1, FREE, 0, 1, 2)
                        .count(0, 1, 0, 1)
                        .count(0, 1, 0, 2)
                        .count(0, 1, 1, 2),
                "a choice of one among 3");
        assertFinds(new Sketch(3).row(2, 7, k -> 4 + k, 0, 1, 2), "a choice of one among 3");
    }

    @Test
    void linesUpColoursAndAgents() {
        Sketch sketch = new Sketch(12).lines(4, 3, 1, 1);
        for (int c = 0; c < 3; c++) {
            sketch.term(c, 3 + c, 1).row(-FREE, 8, k -> 3 + k, range(3 + c, 3, 3));
        }
        Structure structure = analyse(sketch.disguised(1));
        for (Group group : structure.groups()) {
            assertThat(Arrays.stream(group.variables()).map(structure::label)).containsExactlyInAnyOrder(0, 1, 2);
        }
        for (Capacity capacity : structure.capacities()) {
            assertThat(Arrays.stream(capacity.variables()).map(structure::label).distinct())
                    .hasSize(1);
        }
        assertThat(analyse(sketch.term(0, 4, 1).disguised(1)).label(0)).isEqualTo(-1);
    }

    @Test
    void tellsACutFromASelection() {
        Sketch ring = new Sketch(10).count(5, 5, range(0, 1, 10));
        IntStream.range(0, 10).forEach(v -> ring.term(v, v, 2 + 7).term(v, (v + 1) % 10, -2));
        assertFinds(ring, "a cut of a graph, with exactly 5 of its 10 nodes on one side");
        assertFinds(ring.term(0, 0, 1), "a selection of exactly 5 among 10");
    }

    @Test
    void gathersPairsIntoCliques() {
        Sketch sketch = new Sketch(15).count(0, 1, 0, 5).count(0, 1, 6, 10);
        for (int a = 0; a < 15; a++) {
            for (int b = a - a % 5; b < a; b++) {
                sketch.count(0, 1, a, b);
            }
        }
        assertFinds(sketch, "32 conflicts among 15 variables, with 3 cliques of 5");
    }

    @Test
    void readsQuadraticAndSoftRows() {
        ModelBuilder model = Model.builder().numbered(5, 0, VarType.BINARY);
        model.constraint("product").quadratic(0, 1, 1).linear(2, -1).equalTo(0);
        model.constraint("apart").quadratic(3, 4, 2).atMost(0);
        model.constraint("wish")
                .linear(0, 1)
                .linear(3, 1)
                .soft(2, Penalty.LINEAR)
                .equalTo(1);
        assertThat(words(model.build()))
                .containsExactly(
                        "a conflict among 2 variables", "a variable that constraints define", "a further constraint");
    }

    @Test
    void knowsWhetherTheRowsAreEasy() {
        assertThat(analyse(new Sketch(12).lines(4, 3, 1, 1).disguised(1)).hasEasyRows())
                .isTrue();
        Sketch packed = new Sketch(12).row(-FREE, 8, k -> 3 + k, range(0, 3, 4));
        assertThat(analyse(packed.disguised(1)).hasEasyRows()).isTrue();
        assertThat(analyse(packed.lines(4, 3, 1, 1).disguised(1)).hasEasyRows()).isFalse();
    }

    @Test
    void findsNothingOnceTimeIsUp() {
        Structure structure = Analysis.of(new Sketch(4).lines(2, 2, 1, 1).disguised(0), Deadline.after(Duration.ZERO));
        assertThat(structure).isSameAs(Structure.NONE);
        assertThat(structure.findings()).isEmpty();
        assertThat(structure.explainsAllRows()).isFalse();
    }

    @Test
    void thePartsAndSideConstraintsHoldAtExactlyTheFeasiblePoints() {
        int feasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Model model = randomRows(new Random(seed)).disguised(seed);
            Structure structure = analyse(model);
            for (int point = 0; point < 1 << model.size(); point++) {
                int bits = point;
                double[] values = new double[model.size()];
                Arrays.setAll(values, v -> (bits >> v & 1) == 1 ? model.upper(v) : model.lower(v));
                boolean holds = partsHold(structure, v -> (bits >> v & 1) == 1)
                        && IntStream.range(0, model.constraints().size())
                                .filter(r -> structure.role(r) == Role.SIDE)
                                .mapToObj(model.constraints()::get)
                                .allMatch(row -> row.admits(row.activity(values)));
                if (holds != model.isFeasible(values)) {
                    throw new AssertionError("seed " + seed + ", point " + point);
                }
                feasible += holds ? 1 : 0;
            }
        }
        assertThat(feasible).isGreaterThan(1000);
    }

    private static Sketch randomRows(Random random) {
        Sketch sketch = new Sketch(9).lines(3, 3, random.nextInt(2), random.nextInt(1, 4));
        if (random.nextBoolean()) {
            sketch.columns(3, 3, random.nextInt(2), random.nextInt(1, 3));
        }
        for (int r = random.nextInt(5); r > 0; r--) {
            int[] bits = random.ints(0, 9)
                    .distinct()
                    .limit(random.nextBoolean() ? 2 : random.nextInt(1, 10))
                    .toArray();
            int spread = random.nextInt(3);
            int lower = random.nextInt(-2, 4);
            sketch.row(
                    lower, lower + random.nextInt(5), k -> random.nextInt(spread == 2 ? -1 : 1, 2 + 2 * spread), bits);
        }
        return random.nextInt(4) == 0 ? sketch.forbid(random.nextInt(9)) : sketch;
    }

    private static boolean partsHold(Structure structure, IntPredicate set) {
        Conflicts conflicts = structure.conflicts();
        return structure.groups().stream().allMatch(group -> count(group.variables(), set) == 1)
                && structure.permutations().stream().allMatch(permutation -> holds(permutation, set))
                && structure.cardinalities().stream()
                        .allMatch(c -> count(c.variables(), set) >= c.min() && count(c.variables(), set) <= c.max())
                && structure.capacities().stream().allMatch(capacity -> holds(capacity, set))
                && IntStream.range(0, conflicts.count()).allMatch(c -> count(conflicts.variables(c), set) <= 1);
    }

    private static boolean holds(Capacity capacity, IntPredicate set) {
        double load = IntStream.range(0, capacity.size())
                .filter(k -> set.test(capacity.variable(k)))
                .mapToDouble(capacity::weight)
                .sum();
        return load >= capacity.lower() - Model.TOLERANCE && load <= capacity.upper() + Model.TOLERANCE;
    }

    private static boolean holds(Permutation permutation, IntPredicate set) {
        boolean[] taken = new boolean[permutation.positions()];
        for (int i = 0; i < permutation.items(); i++) {
            int item = i;
            int[] positions = IntStream.range(0, taken.length)
                    .filter(p -> permutation.variable(item, p) >= 0 && set.test(permutation.variable(item, p)))
                    .toArray();
            if (positions.length != 1 || taken[positions[0]]) {
                return false;
            }
            taken[positions[0]] = true;
        }
        return true;
    }

    private static long count(int[] bits, IntPredicate set) {
        return Arrays.stream(bits).filter(set).count();
    }
}
