package dev.splitq.classical.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splitq.Splitq;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models in which hardly any single flip keeps the rows. */
class OverlappingRowsTest {
    /** The planted sets cost 4 each and every other more, so they are the one optimum of both kinds of row. */
    @ParameterizedTest
    @ValueSource(doubles = {1, Double.POSITIVE_INFINITY})
    void multipliersFindAPlantedPartitionOrCover(double most) {
        int elements = 60;
        int sets = 400;
        Random random = new Random(1);
        ModelBuilder builder = Model.builder().numbered(sets, 0, VarType.BINARY);
        List<ConstraintBuilder> rows = new ArrayList<>(IntStream.range(0, elements)
                .mapToObj(r -> builder.constraint("row" + r))
                .toList());
        for (int s = 0; s < sets; s++) {
            boolean planted = s < elements / 4;
            if (!planted) {
                Collections.shuffle(rows, random);
            }
            builder.linear(s, planted ? 4 : 4.1 + random.nextDouble());
            for (int k = 0; k < 4; k++) {
                rows.get(planted ? 4 * s + k : k).linear(s, 1);
            }
        }
        rows.forEach(row -> row.between(1, most));
        Program program = Program.of(builder.build());

        assertThat(InTheMiddle.suits(program)).isTrue();
        assertThat(InTheMiddle.run(program, new double[sets], 2e6, new SplittableRandom(1), new Meter(Deadline.none()))
                        .filter(program.model::isFeasible)
                        .map(program.model::objective))
                .contains((double) elements);
    }

    /** Items attract their own third and repel the rest, so the thirds are the best partition. */
    @ParameterizedTest
    @CsvSource({"sa,0,true", "tabu,0,false", "exact,8,true", "exact,8,false"})
    void itemsMoveWholeUnderTriangleInequalities(String backend, int qubits, boolean oneIsTogether) {
        int items = 12;
        ModelBuilder builder = Model.builder();
        int[][] pair = new int[items][items];
        double optimum = 0;
        for (int v = 0; v < items; v++) {
            for (int w = 0; w < v; w++) {
                pair[v][w] = builder.binary(v + "," + w).index();
                pair[w][v] = pair[v][w];
                double cost = (v % 3 == w % 3) == oneIsTogether ? -1 - v : 1 + w;
                builder.linear(pair[v][w], cost);
                optimum += Math.min(0, cost);
            }
        }
        for (int k = 0; k < items * items * items; k++) {
            int u = k % items;
            int v = k / items % items;
            int w = k / items / items;
            if (u < v && w != u && w != v) {
                ConstraintBuilder row = builder.constraint("triangle")
                        .linear(pair[u][w], 1)
                        .linear(pair[v][w], 1)
                        .linear(pair[u][v], -1);
                row.between(oneIsTogether ? Double.NEGATIVE_INFINITY : 0, oneIsTogether ? 1 : Double.POSITIVE_INFINITY);
            }
        }
        Model model = builder.build();
        Splitq.Builder solver =
                Splitq.builder().backend(backend).threads(1).seed(1).rounds(20).target(optimum);

        assertThat(Program.of(model).clusters().orElseThrow().items()).isEqualTo(items);
        assertThat((qubits > 0 ? solver.qubits(qubits) : solver)
                        .build()
                        .solve(model)
                        .objective())
                .isEqualTo(optimum);
    }
}
