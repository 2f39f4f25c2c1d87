package dev.splitq.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReformulationTest {
    private static final int SIZE = 4;

    @Test
    void theRowsAdmitExactlyThePointsThatTheLogicDoes() {
        Random random = new Random(1);
        int admitted = 0;
        for (int trial = 0; trial < 150; trial++) {
            ModelBuilder builder = Model.builder();
            Predicate<double[]> logic = randomLogic(random, builder);
            Model model = builder.build();
            assertThat(model.ownSize()).isEqualTo(SIZE);
            for (int code = 0; code < 2 * 7 * 7 * 7; code++) {
                double[] point = {code % 2, code / 2 % 7 - 3, code / 14 % 7 - 3, code / 98 - 3};
                boolean right = logic.test(point);
                admitted += right ? 1 : 0;
                assertThat(model.isFeasible(point)).isEqualTo(right);
                assertThat(anyAuxiliariesFit(model, point)).isEqualTo(right);
            }
        }
        assertThat(admitted).isGreaterThan(300);
    }

    private static Predicate<double[]> randomLogic(Random random, ModelBuilder builder) {
        Variable[] x = new Variable[SIZE];
        x[0] = builder.binary("b");
        Predicate<double[]> logic = point -> true;
        for (int k = 1; k < SIZE; k++) {
            int i = k;
            int lower = random.nextInt(6) - 3;
            int upper = lower + random.nextInt(4 - lower);
            boolean semi = random.nextBoolean();
            x[i] = builder.variable("x" + i, random.nextBoolean() ? VarType.INTEGER : VarType.REAL, lower, upper);
            if (semi) {
                builder.semiContinuous(x[i]);
            }
            logic = logic.and(point -> (semi && point[i] == 0) || (lower <= point[i] && point[i] <= upper));
        }
        int first = random.nextInt(SIZE - 1);
        builder.sos1("s", x[first], x[SIZE - 1]);
        double[] weights = random.ints(SIZE, -2, 3).asDoubleStream().toArray();
        Expression left = Expression.weightedSum(weights, x);
        int value = random.nextInt(2);
        int least = random.nextInt(7) - 4;
        int most = least + random.nextInt(4);
        builder.constraint("i", left).onlyIf(x[0], value == 1).between(least, most);
        return logic.and(point -> point[first] == 0 || point[SIZE - 1] == 0)
                .and(point -> point[0] != value || (least <= left.valueAt(point) && left.valueAt(point) <= most));
    }

    private static boolean anyAuxiliariesFit(Model model, double[] point) {
        double[] all = Arrays.copyOf(point, model.size());
        return IntStream.range(0, 1 << (model.size() - SIZE)).anyMatch(bits -> {
            IntStream.range(SIZE, all.length).forEach(i -> all[i] = (bits >> (i - SIZE)) & 1);
            return model.isFeasible(all);
        });
    }

    @Test
    void aMissingBoundIsTakenFromTheRowsOrNamed() {
        ModelBuilder builder = Model.builder();
        Variable[] x = builder.variables("x", 3, VarType.REAL, 0, Double.POSITIVE_INFINITY);
        builder.sos1("s", x[0], x[1]).constraint("a", x[0].plus(x[1])).atMost(x[2]);
        assertThatThrownBy(builder::build).hasMessageContainingAll("SOS1 set 's'", "'x_0' has no upper bound");
        Model model = builder.constraint("b", x[2].times(2)).atMost(14).build();
        assertThat(model.isFeasible(new double[] {7, 0, 7})).isTrue();
        assertThat(model.isFeasible(new double[] {6, 1, 7})).isFalse();
    }
}
