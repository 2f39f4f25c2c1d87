package dev.splitq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Method;
import dev.splitq.Plan;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.internal.program.SmallModels;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanTest {
    private final Enumerator backend = new Enumerator(false, 1);

    @ParameterizedTest
    @EnumSource
    void takesTheFewestBlocksAndCallsNoBackend(Method method) {
        Plan plan = plan(method, 12, SmallModels.bits(100, 0.05, 1).build());
        assertThat(plan.parts()).isEqualTo(9);
        assertThat(plan.budget()).isEqualTo(12);
        assertThat(backend.seen()).isEmpty();
        assertThat(plan(method, 12, Model.builder().build()).parts()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void slackCountsAgainstTheBudget(Method method) {
        ModelBuilder builder = SmallModels.bits(60, 0.05, 1);
        ConstraintBuilder row = builder.constraint("capacity");
        IntStream.range(0, 60).forEach(i -> row.linear(i, 1));
        Plan plan = plan(method, 12, row.between(20, 40).build());
        assertThat(plan.parts()).isGreaterThan(5);
        assertThat(plan.blockSizes()).allMatch(size -> size <= 12);
    }

    @Test
    void thePaperKeepsLocalRowsInOneBlock() {
        Plan plan = plan(Method.PAPER, 8, SmallModels.oneHot(20, 3, 0.1, 1));
        assertThat(plan.parts()).isEqualTo(10);
        IntStream.range(0, 60).forEach(i -> assertThat(plan.blockOf(i)).isEqualTo(plan.blockOf(i - i % 3)));
    }

    @Test
    void aPathIsCutAtItsWeakLink() {
        ModelBuilder path = Model.builder().numbered(8, 0, VarType.SPIN);
        IntStream.range(0, 7).forEach(i -> path.quadratic(i, i + 1, i == 3 ? 2 : -3));
        assertThat(plan(Method.PAPER, 4, path.build()).cutShare()).isEqualTo(0.1);
    }

    private Plan plan(Method method, int qubits, Model model) {
        return backend.solver().method(method).qubits(qubits).build().plan(model);
    }
}
