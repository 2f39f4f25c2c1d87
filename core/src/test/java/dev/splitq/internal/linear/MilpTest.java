package dev.splitq.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is believed of a solver that errs. */
class MilpTest {
    private static final LinearSolver SAYS_INFEASIBLE = (program, start, hints) -> Samples.ofValues(List.of())
            .withProof(Proof.INFEASIBLE)
            .withMultipliers(new double[program.rows().size()]);

    @ParameterizedTest
    @CsvSource({"BINARY, 3, INFEASIBLE", "BINARY, 1e12, NONE", "REAL, 3, NONE"})
    void infeasibilityNeedsGoodScalingOrACertificate(VarType type, double coefficient, Proof believed) {
        assertThat(solve(cover(type, coefficient), SAYS_INFEASIBLE).proof()).isEqualTo(believed);
    }

    @Test
    void theOptimumOfALinearProgramNeedsMultipliersThatProveIt() {
        Model model = cover(VarType.REAL, 1);
        LinearSolver stopsEarly = (program, start, hints) -> Samples.ofValues(List.of(program.upper()))
                .withProof(Proof.OPTIMAL)
                .withBound(program.cost(program.upper()))
                .withMultipliers(new double[1]);

        Samples samples = solve(model, stopsEarly);

        assertThat(samples.proof()).isEqualTo(Proof.NONE);
        assertThat(samples.bound()).isLessThanOrEqualTo(1);
    }

    @Test
    void anOptimumThatRoundsToAnInfeasiblePointProvesNothing() {
        LinearSolver trickles = (program, start, hints) -> Samples.ofValues(List.of(new double[] {0, 1e-5}))
                .withProof(Proof.OPTIMAL)
                .withBound(0);

        assertThat(solve(cover(VarType.BINARY, 1e5), trickles).proof()).isEqualTo(Proof.NONE);
    }

    /** Minimise x + 2 y under x + coefficient y >= 1, both from 0 to 1. */
    private static Model cover(VarType type, double coefficient) {
        return Model.builder()
                .numbered(2, 0, type)
                .domain(0, type, 0, 1)
                .domain(1, type, 0, 1)
                .linear(0, 1)
                .linear(1, 2)
                .constraint("cover")
                .linear(0, 1)
                .linear(1, coefficient)
                .atLeast(1)
                .build();
    }

    private static Samples solve(Model model, LinearSolver solver) {
        Subproblem subproblem = Subproblem.of(model, new double[2], Hints.ofSeed(1));
        return Milp.of(subproblem).orElseThrow().solve(subproblem, solver);
    }
}
