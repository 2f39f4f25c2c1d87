package dev.splitq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Result;
import dev.splitq.Status;
import dev.splitq.internal.program.Enumerator;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import org.junit.jupiter.api.Test;

class NumericsTest {
    private static ModelBuilder pair(double first, double second, double product) {
        return Model.builder()
                .numbered(2, 0, VarType.BINARY)
                .linear(0, first)
                .linear(1, second)
                .quadratic(0, 1, product);
    }

    private static Result solve(ModelBuilder model) {
        return new Enumerator(true, 1).solver().build().solve(model.build());
    }

    @Test
    void aSmallDifferenceOfLargeWholeNumbersDecides() {
        assertThat(solve(pair(-1e15 - 1, -1e15 - 5, 2e15)).objective()).isEqualTo(-1e15 - 5);
        assertThat(solve(pair(-1e15 - 5, -1e15 - 1, 2e15)).objective()).isEqualTo(-1e15 - 5);
    }

    @Test
    void optimalityIsNotClaimedWhereRoundingSwallowsTerms() {
        Result result = solve(pair(-2, -1, 1e18));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("optimality is not claimed"));
    }

    @Test
    void aRowBelowTheToleranceIsNamed() {
        Result result = solve(pair(-1, -2, 0)
                .constraint("tiny")
                .linear(0, 1e-7)
                .linear(1, 1e-7)
                .atMost(1e-7));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("'tiny' has only tiny coefficients"));
    }
}
