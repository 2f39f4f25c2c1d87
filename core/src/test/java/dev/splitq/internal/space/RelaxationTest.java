package dev.splitq.internal.space;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelaxationTest {
    private static final int SIZE = 6;

    /** Rows in units down to 1e-9 are mostly tolerance, which their large multipliers would otherwise overlook. */
    @Test
    void anyMultipliersGiveATrueBoundAndFixNoBetterPointAway() {
        SplittableRandom random = new SplittableRandom(1);
        int fixed = 0;
        for (int trial = 0; trial < 500; trial++) {
            double unit = Math.pow(10, random.nextInt(-9, 10));
            Model model = model(unit, random);
            double[] multipliers = random.doubles(2, -1, 1).map(y -> y / unit).toArray();
            Relaxation relaxation = Relaxation.of(Program.of(model), new double[SIZE], multipliers);
            List<double[]> feasible = IntStream.range(0, 1 << SIZE)
                    .mapToObj(bits -> IntStream.range(0, SIZE)
                            .mapToDouble(i -> bits >> i & 1)
                            .toArray())
                    .filter(model::isFeasible)
                    .toList();

            for (double[] known : feasible) {
                assertThat(relaxation.bound()).isLessThanOrEqualTo(model.objective(known) + 1e-12);
                Box box = relaxation.improving(known);
                fixed += box.bits() < SIZE ? 1 : 0;
                assertThat(feasible)
                        .filteredOn(other -> model.objective(other) < model.objective(known) - 1e-12)
                        .allMatch(other -> IntStream.range(0, SIZE)
                                .allMatch(i -> other[i] >= box.lower[i] && other[i] <= box.upper[i]));
            }
        }
        assertThat(fixed).isGreaterThan(100);
    }

    /** Minimising 2 x + 4 y under 2 x + 2 y >= 1 relaxes to 1, and the objective is even. */
    @Test
    void theBoundRisesToTheNextObjectiveThatCanOccur() {
        Model model = Model.builder()
                .numbered(2, 0, VarType.BINARY)
                .linear(0, 2)
                .linear(1, 4)
                .constraint("cover")
                .linear(0, 2)
                .linear(1, 2)
                .atLeast(1)
                .build();

        assertThat(Relaxation.of(Program.of(model), new double[] {0.5, 0}, new double[] {1})
                        .bound())
                .isEqualTo(2);
    }

    private static Model model(double unit, SplittableRandom random) {
        ModelBuilder builder = Model.builder().numbered(SIZE, 0, VarType.BINARY);
        IntStream.range(0, SIZE).forEach(i -> builder.linear(i, random.nextInt(-90, 91) / 10.0));
        for (int r = 0; r < 2; r++) {
            ConstraintBuilder row = builder.constraint("row" + r);
            IntStream.range(0, SIZE).forEach(i -> row.linear(i, unit * random.nextInt(-2, 5)));
            row.between(unit * random.nextInt(4), unit * random.nextInt(4, 7));
        }
        return builder.build();
    }
}
