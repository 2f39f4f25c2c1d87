package dev.splitq.classical.internal.structured;

import static dev.splitq.classical.internal.structured.RoutesAndChargesTest.searched;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.internal.structure.routes.Routes;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Variable;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Other ways to write tours and fixed charges, and models that only look like tours. */
class FormulationVariantsTest {
    private static final int NODES = 5;

    enum Variant {
        SCALED_ROWS,
        ORDER_AT_DEPOT,
        TWO_CYCLE_CUTS,
        DEAR_LOOPS,
        NOT_FREE_LOOPS,
        NOT_TREE,
        NOT_PARALLEL_ARCS,
        NOT_LIFTED_BY_ANOTHER_ARC
    }

    /** The best tour takes the nodes in their order, at a cost of 1 for each. */
    private static Model tour(Variant variant) {
        ModelBuilder model = Model.builder();
        Variable[][] x = model.binaries("x", NODES, NODES);
        boolean atDepot = variant == Variant.ORDER_AT_DEPOT;
        Variable[] order = new Variable[NODES];
        Arrays.setAll(order, i -> model.integer("u" + i, atDepot ? 0 : 1, atDepot && i == 0 ? 0 : NODES - 1));
        Variable twin = model.binary("twin");
        int twins = variant == Variant.NOT_PARALLEL_ARCS ? 1 : 0;
        orderRow(model, order[1], order[2], twin, twins).atMost(twins * (NODES - 2));
        for (int i = 0; i < NODES; i++) {
            ConstraintBuilder leaving = model.constraint("out").term(i == 1 ? twins : 0, twin);
            ConstraintBuilder entering = model.constraint("in").term(i == 2 ? twins : 0, twin);
            for (int j = 0; j < NODES; j++) {
                leaving.term(1, x[i][j]);
                entering.term(1, x[j][i]);
                if (i == j) {
                    loop(model, variant, x[i][i]);
                    continue;
                }
                model.term(j == (i + 1) % NODES ? 1 : 3, x[i][j]);
                if (j > 0 && (i > 0 || atDepot)) {
                    double scale = variant == Variant.SCALED_ROWS ? 0.7 : 1;
                    orderRow(model, order[i], order[j], x[i][j], scale)
                            .term(variant == Variant.NOT_LIFTED_BY_ANOTHER_ARC ? 1 : 0, x[j][0])
                            .atMost(scale * (NODES - 2));
                }
                if (variant == Variant.TWO_CYCLE_CUTS && i < j) {
                    model.constraint("cut").term(-1, x[i][j]).term(-1, x[j][i]).atLeast(-1);
                }
            }
            leaving.between(variant == Variant.NOT_TREE ? 0 : 1, variant == Variant.NOT_TREE ? 2 : 1);
            entering.between(variant == Variant.NOT_TREE && i == 0 ? 0 : 1, 1);
        }
        return model.build();
    }

    private static ConstraintBuilder orderRow(
            ModelBuilder model, Variable earlier, Variable later, Variable arc, double scale) {
        return model.constraint("order")
                .term(scale, earlier)
                .term(-scale, later)
                .term(scale * (NODES - 1), arc);
    }

    private static void loop(ModelBuilder model, Variant variant, Variable loop) {
        if (variant == Variant.DEAR_LOOPS) {
            model.term(999, loop);
        } else if (variant != Variant.NOT_FREE_LOOPS) {
            model.constraint("loop").term(1, loop).equalTo(0);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "NOT_.*")
    void aTourIsFound(Variant variant) {
        assertThat(searched(tour(variant), 0)).contains((double) NODES);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "NOT_.*")
    void aLookalikeIsNotTakenForRoutes(Variant variant) {
        assertThat(Routes.of(tour(variant))).isEmpty();
    }

    /** Six links that carry up to 3 must carry 8, so the three cheapest open. A binary in no row earns 1. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1e-9, 1", "1, 1e8"})
    void capacitiesThatBindAreKeptAtAnyScale(double costScale, double rowScale) {
        ModelBuilder model = Model.builder();
        model.term(-costScale, model.binary("bonus"));
        ConstraintBuilder demand = model.constraint("demand");
        for (int k = 0; k < 6; k++) {
            Variable amount = model.integer("x" + k, 0, 100);
            Variable open = model.binary("z" + k);
            model.term(costScale * (10 + k), open);
            model.constraint("link").term(1, amount).term(-3, open).atMost(0);
            demand.term(rowScale, amount);
        }
        demand.equalTo(8 * rowScale);
        assertThat(searched(model.build(), 0).orElseThrow() / costScale).isCloseTo(10 + 11 + 12 - 1, within(1e-6));
    }
}
