package dev.splitq.classical.internal.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Finding;
import dev.splitq.classical.internal.BruteForce;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Orderings;
import dev.splitq.model.Constraint;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderingSearchTest {
    /** Writes orders with their pairs shuffled, each pointing either way, and their rows shuffled and scaled. */
    private static ModelBuilder orders(Random random, int... sizes) {
        int count = IntStream.of(sizes).map(items -> items * (items - 1) / 2).sum();
        ModelBuilder model = Model.builder().numbered(count, 0, VarType.BINARY);
        List<Integer> unused = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(unused, random);
        List<Runnable> rows = new ArrayList<>();
        for (int items : sizes) {
            int[][] bits = new int[items][items];
            int[][] signs = new int[items][items];
            for (int i = 0; i < items; i++) {
                for (int j = 0; j < i; j++) {
                    bits[i][j] = unused.remove(0);
                    signs[i][j] = random.nextBoolean() ? 1 : -1;
                    for (int k = 0; k < j; k++) {
                        int[] three = {bits[i][j], bits[j][k], bits[i][k]};
                        int[] coefficients = {signs[i][j], signs[j][k], -signs[i][k]};
                        rows.add(() -> transitivity(model, three, coefficients, 1, 1 + random.nextInt(3)));
                        rows.add(() -> transitivity(model, three, coefficients, -1, 1));
                    }
                }
            }
        }
        Collections.shuffle(rows, random);
        rows.forEach(Runnable::run);
        return model;
    }

    /** At most two of a cycle's three steps hold. */
    private static void transitivity(ModelBuilder model, int[] bits, int[] signs, int direction, int scale) {
        ConstraintBuilder row = model.constraint("cycle");
        int most = 2;
        for (int k = 0; k < 3; k++) {
            row.linear(bits[k], scale * direction * signs[k]);
            most -= direction * signs[k] < 0 ? 1 : 0;
        }
        row.atMost(scale * most);
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "4, 4", "6, 0"})
    void reachesTheOptimum(int first, int second) {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            Model model =
                    Classics.withProducts(orders(random, first, second), random).build();
            Samples samples = new StructuredSolver()
                    .sample(BruteForce.fromZero(model, Hints.ofSeed(seed)))
                    .orElseThrow();
            assertThat(BruteForce.best(model, samples)).isCloseTo(BruteForce.minimum(model), within(1e-9));
        }
    }

    @Test
    void ordersAreReportedAndOtherTrianglesAreNot() {
        ModelBuilder model = orders(new Random(1), 9, 5);
        assertThat(Analysis.of(model.build(), Deadline.none()).findings())
                .containsExactly(new Finding("ordering", 2, "2 linear orders of 14 items in all"));
        for (int third = 2; third < model.size(); third++) {
            ModelBuilder more = orders(new Random(1), 9, 5);
            more.constraint("unequal")
                    .linear(0, 1)
                    .linear(1, 1)
                    .linear(third, 1)
                    .between(1, 2);
            Model changed = more.build();
            Constraint added = changed.constraints().get(changed.constraints().size() - 1);
            boolean repeatsACycle = changed.constraints().stream()
                    .filter(row -> row.name().equals("cycle")
                            && row.variable(0) == 0
                            && row.variable(1) == 1
                            && row.variable(2) == added.variable(2))
                    .anyMatch(row ->
                            row.coefficient(0) == row.coefficient(1) && row.coefficient(1) == row.coefficient(2));
            assertThat(Orderings.of(new Bits(changed)).isPresent()).isEqualTo(repeatsACycle);
        }
    }
}
