package dev.splitq.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private final ModelBuilder builder = Model.builder();

    private record Known(Expression expression, double value) {}

    @Test
    void anExpandedExpressionHasTheValueOfItsFormula() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            ModelBuilder fresh = Model.builder();
            Variable[] x = fresh.variables("x", 4, VarType.INTEGER, -3, 3);
            double[] point = random.ints(4, -3, 4).asDoubleStream().toArray();
            Known left = random(random, x, point, 2, 4);
            Known right = random(random, x, point, 2, 2);
            Model model = fresh.maximize(left.expression())
                    .constraint("c", left.expression())
                    .atMost(right.expression())
                    .build();
            Constraint row = model.constraints().get(0);
            assertThat(model.objective(point)).isEqualTo(left.value() + 0.0);
            assertThat(left.expression().valueAt(point)).isEqualTo(left.value() + 0.0);
            assertThat(row.activity(point) - row.upper() + 0.0).isEqualTo(left.value() - right.value() + 0.0);
        }
    }

    private static Known random(Random random, Variable[] x, double[] point, int degree, int depth) {
        int number = random.nextInt(7) - 3;
        if (depth == 0) {
            int i = random.nextInt(x.length);
            return random.nextInt(3) == 0 ? new Known(Expression.constant(number), number) : new Known(x[i], point[i]);
        }
        int kind = random.nextInt(degree == 2 ? 5 : 3);
        Known a = random(random, x, point, kind > 2 ? 1 : degree, depth - 1);
        Known b = random(random, x, point, kind > 2 ? 1 : degree, depth - 1);
        return switch (kind) {
            case 0 -> new Known(a.expression().minus(b.expression()), a.value() - b.value());
            case 1 -> new Known(a.expression().times(number).plus(2), a.value() * number + 2);
            case 2 ->
                new Known(
                        Expression.weightedSum(new double[] {2, number}, a.expression(), b.expression()),
                        2 * a.value() + number * b.value());
            case 3 -> new Known(a.expression().times(b.expression()), a.value() * b.value());
            default -> new Known(a.expression().squared(), a.value() * a.value());
        };
    }

    @Test
    void aSumMayGrowInALongLoop() {
        Expression total = Expression.constant(0);
        for (Variable x : builder.binaries("x", 200_000)) {
            total = total.plus(x);
        }
        assertThat(builder.constraint("all", total)
                        .atMost(1)
                        .build()
                        .constraints()
                        .get(0)
                        .size())
                .isEqualTo(200_000);
    }

    @Test
    void aPermutationAdmitsJustThePermutations() {
        Model model = builder.permutation("p", builder.binaries("x", 3, 3)).build();
        assertThat(model.name(5)).isEqualTo("x_1_2");
        assertThat(IntStream.range(0, 512)
                        .filter(bits -> model.isFeasible(IntStream.range(0, 9)
                                .mapToDouble(i -> (bits >> i) & 1)
                                .toArray())))
                .hasSize(6);
    }

    @Test
    void mistakesAreNamed() {
        Variable x = builder.integer("x", 0, 5);
        assertThatThrownBy(() -> x.squared().times(x)).hasMessageContaining("degree 3");
        assertThatThrownBy(() -> builder.atMostOne("one", x)).hasMessageContainingAll("'one'", "'x'");
        assertThatThrownBy(() -> builder.permutation("p", builder.binaries("y", 2, 3)))
                .hasMessageContaining("square");
        assertThatThrownBy(() -> Expression.weightedSum(new double[2], x)).hasMessageContaining("2 weights for 1");
    }
}
