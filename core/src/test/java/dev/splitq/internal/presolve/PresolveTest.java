package dev.splitq.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.program.SmallModels;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PresolveTest {
    @Test
    void keepsEveryFeasiblePointAndTheirOrderWhereEachVariableHasARow() {
        int refuted = 0;
        int kept = 0;
        for (int seed = 0; seed < 300; seed++) {
            Model model = SmallModels.mixed(seed);
            Presolve presolve = new Presolve(model, true, Deadline.none());
            long feasible =
                    SmallModels.points(model).stream().filter(model::isFeasible).count();
            if (presolve.infeasible()) {
                assertThat(feasible).isZero();
                refuted++;
                continue;
            }
            Model plain = new Presolve(model, false, Deadline.none()).program().model;
            assertThat(SmallModels.points(plain).stream()
                            .filter(plain::isFeasible)
                            .count())
                    .isEqualTo(feasible);
            Model reduced = presolve.program().model;
            assertExact(model, presolve);
            if (FreeBits.reduce(plain, Deadline.none()).isEmpty() && reduced.size() == plain.size()) {
                assertThat(SmallModels.points(reduced).stream()
                                .filter(reduced::isFeasible)
                                .count())
                        .isEqualTo(feasible);
                kept++;
            }
        }
        assertThat(refuted).isPositive();
        assertThat(kept).isGreaterThan(30);
    }

    @Test
    void reducesTheBitsThatNoRowTouches() {
        int removed = 0;
        for (int seed = 0; seed < 100; seed++) {
            ModelBuilder builder = SmallModels.bits(10, 0.3, seed);
            builder.constraint("pair")
                    .linear(seed % 10, 1)
                    .linear((seed + 3) % 10, 1)
                    .equalTo(1);
            builder.constraint("redundant")
                    .linear(0, 1)
                    .linear(1, 1)
                    .linear(2, 1)
                    .atMost(3);
            Model model = builder.build();
            Presolve presolve = new Presolve(model, true, Deadline.none());
            assertThat(presolve.program().rows).hasSize(1);
            assertExact(model, presolve);
            removed += model.size() - presolve.program().size;
        }
        assertThat(removed).isGreaterThan(400);
    }

    /** The objectives differ by one constant, feasibility carries over, and so does the optimum. */
    private static void assertExact(Model model, Presolve presolve) {
        Model reduced = presolve.program().model;
        UnaryOperator<double[]> lift = presolve.rewrite().lift();
        List<double[]> points = SmallModels.points(reduced);
        double constant =
                model.sense().sign() * model.objective(lift.apply(points.get(0))) - reduced.objective(points.get(0));
        for (double[] y : points) {
            assertThat(model.sense().sign() * model.objective(lift.apply(y)))
                    .isCloseTo(reduced.objective(y) + constant, within(1e-9));
            assertThat(model.isFeasible(lift.apply(y))).isEqualTo(reduced.isFeasible(y));
        }
        assertThat(SmallModels.optimum(reduced).map(lift).map(model::objective))
                .isEqualTo(SmallModels.optimum(model).map(model::objective));
    }

    @Test
    void aLargeModelIsCopiedOnlyIfThatChangesIt() {
        ModelBuilder pairs = Model.builder().numbered(60_000, 0, VarType.BINARY);
        for (int i = 0; i < pairs.size(); i += 2) {
            pairs.linear(i, 1).constraint("pair").linear(i, 1).linear(i + 1, 1).equalTo(1);
        }
        Model model = pairs.build();
        assertThat(new Presolve(model, true, Deadline.none()).program().model).isSameAs(model);
        assertThat(new Presolve(model.withSense(Sense.MAXIMIZE), true, Deadline.none())
                        .program()
                        .model
                        .linear(0))
                .isEqualTo(-1);
        assertThat(new Presolve(pairs.constant(5).build(), true, Deadline.none())
                        .program()
                        .model
                        .offset())
                .isZero();
        Model held = pairs.domain(0, VarType.BINARY, 1, 1).build();
        assertThat(new Presolve(held, true, Deadline.none()).program().size).isEqualTo(model.size() - 2);
    }
}
