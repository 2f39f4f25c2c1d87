package dev.splitq.classical.internal.structured;

import static dev.splitq.model.VarType.INTEGER;
import static dev.splitq.model.VarType.REAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.splitq.Finding;
import dev.splitq.internal.structure.Analysis;
import dev.splitq.internal.structure.routes.Routes;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.model.Variable;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples.Proof;
import dev.splitq.spi.Subproblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches of models that are not all bits, against enumeration of the problems that the models were written from. */
class RoutesAndChargesTest {
    private static final int STOPS = 6;
    private static final int CAPACITY = 20;
    private static final int HORIZON = 500;

    enum Form {
        PLAIN_TOUR,
        LIFTED_TOUR,
        LOADS,
        LOADS_WITH_FLOW_ROWS,
        LOADS_AND_WINDOWS
    }

    /** Stop 0 is the depot. */
    private static final class Instance {
        final Form form;
        final int vehicles;
        final int[][] distances = new int[STOPS + 1][];
        final int[] demands;
        final int[] opens;

        Instance(Form form, Random random) {
            this.form = form;
            vehicles = form == Form.PLAIN_TOUR || form == Form.LIFTED_TOUR ? 1 : 4;
            Arrays.setAll(distances, i -> random.ints(STOPS + 1, 1, 30).toArray());
            demands = random.ints(STOPS + 1, 2, 11).toArray();
            opens = random.ints(STOPS + 1, 0, 60).toArray();
        }

        int closes(int stop) {
            return opens[stop] + 45;
        }

        ModelBuilder model() {
            ModelBuilder model = Model.builder();
            Variable[][] x = model.binaries("x", STOPS + 1, STOPS + 1);
            Variable[] loads = new Variable[STOPS + 1];
            Variable[] times = new Variable[STOPS + 1];
            for (int i = 0; i <= STOPS; i++) {
                model.constraint("loop").term(1, x[i][i]).equalTo(0);
                loads[i] = vehicles > 1
                        ? model.variable("u" + i, INTEGER, demands[i], CAPACITY)
                        : model.variable("u" + i, REAL, 1, form == Form.LIFTED_TOUR ? STOPS : Double.POSITIVE_INFINITY);
                times[i] = model.variable("t" + i, REAL, i == 0 ? 0 : opens[i], i == 0 ? 0 : closes(i));
            }
            for (int i = 0; i <= STOPS; i++) {
                degreeRows(model, x, i);
                for (int j = 0; j <= STOPS; j++) {
                    model.term(distances[i][j], x[i][j]);
                    if (i > 0 && j > 0 && i != j) {
                        loadRow(model.constraint("order").term(1, loads[i]).term(-1, loads[j]), x, i, j);
                    }
                    if (j > 0 && i != j && form == Form.LOADS_AND_WINDOWS) {
                        model.constraint("time")
                                .term(2, times[j])
                                .term(-2, times[i])
                                .term(-2 * HORIZON, x[i][j])
                                .atLeast(2 * (distances[i][j] - HORIZON));
                    }
                }
            }
            return model;
        }

        private void loadRow(ConstraintBuilder row, Variable[][] x, int i, int j) {
            switch (form) {
                case PLAIN_TOUR -> row.term(STOPS, x[i][j]).atMost(STOPS - 1);
                case LIFTED_TOUR ->
                    row.term(STOPS, x[i][j]).term(STOPS - 2, x[j][i]).atMost(STOPS - 1);
                default -> row.term(CAPACITY, x[i][j]).atMost(CAPACITY - demands[j]);
            }
        }

        private void degreeRows(ModelBuilder model, Variable[][] x, int node) {
            boolean flow = form == Form.LOADS_WITH_FLOW_ROWS;
            ConstraintBuilder leaving = model.constraint("out");
            ConstraintBuilder entering = model.constraint("in");
            for (int other = 0; other <= STOPS; other++) {
                leaving.term(1, x[node][other]);
                entering.term(1, x[other][node]).term(flow ? -1 : 0, x[node][other]);
            }
            int most = node == 0 ? vehicles : 1;
            leaving.between(1, most);
            entering.between(flow ? 0 : 1, flow ? 0 : most);
        }

        /** Tries every next stop, on this route or on a new one. */
        double optimum(int visited, int at, int load, int time, int routes) {
            double least = visited == (1 << STOPS) - 1 ? distances[at][0] : Double.POSITIVE_INFINITY;
            for (int next = 1; next <= STOPS; next++) {
                int arrival = Math.max(opens[next], time + distances[at][next]);
                if ((visited & 1 << (next - 1)) == 0
                        && (vehicles == 1 || load + demands[next] <= CAPACITY)
                        && (form != Form.LOADS_AND_WINDOWS || arrival <= closes(next))) {
                    least = Math.min(
                            least,
                            distances[at][next]
                                    + optimum(visited | 1 << (next - 1), next, load + demands[next], arrival, routes));
                }
            }
            return at > 0 && routes < vehicles
                    ? Math.min(least, distances[at][0] + optimum(visited, 0, 0, 0, routes + 1))
                    : least;
        }
    }

    static Optional<Double> searched(Model model, int seed) {
        double[] origin =
                IntStream.range(0, model.size()).mapToDouble(model::lower).toArray();
        return new StructuredSolver()
                .sample(Subproblem.of(model, origin, Hints.ofSeed(seed).withEffort(500)))
                .map(samples -> {
                    assertThat(model.isFeasible(samples.values(0))).isTrue();
                    assertThat(samples.proof()).isEqualTo(Proof.NONE);
                    return model.objective(samples.values(0));
                });
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void routesReachTheOptimum(Form form) {
        for (int seed = 0; seed < 8; seed++) {
            Instance instance = new Instance(form, new Random(seed));
            assertThat(searched(instance.model().build(), seed)).contains(instance.optimum(0, 0, 0, 0, 1));
        }
    }

    @Test
    void routesAreReportedWithTheirFleet() {
        Model model = new Instance(Form.LOADS, new Random(0)).model().build();
        assertThat(Analysis.of(model, Deadline.none()).findings())
                .containsExactly(new Finding("routes", 4, "up to 4 routes from a depot through 6 stops"));
    }

    @Test
    void aRowThatRoutesDoNotKeepLeavesTheModelToTheGeneralSearch() {
        ModelBuilder arcs = new Instance(Form.LOADS, new Random(0)).model();
        arcs.constraint("either")
                .linear(arcs.indexOf("x_1_2"), 1)
                .linear(arcs.indexOf("x_3_4"), 1)
                .atMost(1);
        ModelBuilder order = new Instance(Form.LOADS, new Random(0)).model();
        order.constraint("before")
                .linear(order.indexOf("u1"), 1)
                .linear(order.indexOf("u2"), -1)
                .atMost(0);
        assertThat(Routes.of(arcs.build())).isEmpty();
        assertThat(Routes.of(order.build())).isEmpty();
    }

    /** Two depots supply four shops. The first one's amounts decide the second's, so they can all be listed. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fixedChargesReachTheOptimum(boolean whole) {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            int[] demands = random.ints(4, 2, 7).toArray();
            int supply = (Arrays.stream(demands).sum() + 1) / 2 + seed % 2;
            int[] rates = random.ints(8, 0, 4).toArray();
            int[] charges = random.ints(8, 5, 30).toArray();
            ModelBuilder model = Model.builder();
            Variable[][] x = model.variables("x", 2, 4, whole ? INTEGER : REAL, 0, 100);
            for (int k = 0; k < 8; k++) {
                Variable open = model.binary("z" + k);
                model.term(rates[k], x[k / 4][k % 4]).term(charges[k], open);
                model.constraint("link")
                        .term(-1, x[k / 4][k % 4])
                        .term(10, open)
                        .atLeast(0);
            }
            Arrays.stream(x)
                    .forEach(depot ->
                            model.constraint("supply").sum(List.of(depot)).atMost(supply));
            IntStream.range(0, 4)
                    .forEach(j -> model.constraint("demand")
                            .term(1, x[0][j])
                            .term(1, x[1][j])
                            .equalTo(demands[j]));

            double least = Double.POSITIVE_INFINITY;
            for (int code = 0; code < 1 << 12; code++) {
                double cost = 0;
                int[] sent = new int[2];
                for (int k = 0; k < 8; k++) {
                    int first = Math.min(demands[k % 4], (code >> (3 * (k % 4))) & 7);
                    int amount = k < 4 ? first : demands[k % 4] - first;
                    sent[k / 4] += amount;
                    cost += amount == 0 ? 0 : charges[k] + rates[k] * amount;
                }
                least = Math.max(sent[0], sent[1]) <= supply ? Math.min(least, cost) : least;
            }
            assertThat(searched(model.build(), seed).orElseThrow()).isCloseTo(least, within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(VarType.class)
    void aQuadraticRowLeavesTheModelToTheGeneralSearch(VarType type) {
        ModelBuilder model = Model.builder().numbered(3, 0, type).linear(0, 1);
        model.constraint("risk").linear(0, 1).quadratic(1, 2, 3).atMost(2);
        assertThat(searched(model.build(), 0)).isEmpty();
    }
}
