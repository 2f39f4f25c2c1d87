package dev.splitq.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.generate.Point;
import dev.splitq.model.Model;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecipeModelsTest {
    /** Returns the objectives of all feasible points. */
    private static DoubleSummaryStatistics enumerate(Model model) {
        return IntStream.range(0, 1 << model.size())
                .mapToObj(bits -> IntStream.range(0, model.size())
                        .mapToDouble(i -> (bits >> i) & 1)
                        .toArray())
                .filter(model::isFeasible)
                .mapToDouble(model::objective)
                .summaryStatistics();
    }

    @Test
    void theBestTourOfARectangleIsItsPerimeterWithRowsOrPenalties() {
        Cities corners = new Cities(List.of(new Point(0, 0), new Point(40, 30), new Point(40, 0), new Point(0, 30)));
        DoubleSummaryStatistics tours = enumerate(corners.tour());
        assertThat(tours.getCount()).isEqualTo(24);
        assertThat(tours.getMin()).isEqualTo(140);
        assertThat(tours.getMax()).isEqualTo(180);
        assertThat(corners.tourAsQubo().constraints()).isEmpty();
        assertThat(enumerate(corners.tourAsQubo()).getMin()).isEqualTo(140);
    }

    @Test
    void anAssignmentIsAPermutation() {
        DoubleSummaryStatistics layouts = enumerate(Assignments.quadratic(4, 1));
        assertThat(layouts.getCount()).isEqualTo(24);
        assertThat(layouts.getMin()).isPositive().isLessThan(layouts.getMax());
    }

    @Test
    void theDensestGraphCanStillBeColoured() {
        DoubleSummaryStatistics conflicts = enumerate(Assignments.colouring(5, 8, 3, 1));
        assertThat(conflicts.getCount()).isEqualTo(243);
        assertThat(conflicts.getMin()).isZero();
        assertThat(conflicts.getMax()).isEqualTo(8);
    }

    @Test
    void aPortfolioHoldsExactlySoManyShares() {
        assertThat(enumerate(Portfolios.random(10, 3, 1)).getCount()).isEqualTo(120);
    }
}
