package dev.splitq.classical.internal.structured.cut;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Memetic;
import dev.splitq.classical.internal.structured.search.Search;
import dev.splitq.classical.internal.structured.search.Terms;
import dev.splitq.internal.structure.Bits;
import dev.splitq.internal.structure.Cardinality;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The lightest cut of a graph, where a cardinality over all its nodes gives the size of one side. */
public final class BisectionSearch implements Search {
    private final Cardinality cardinality;
    private final Graph graph;

    public BisectionSearch(Cardinality cardinality, Bits bits) {
        this.cardinality = cardinality;
        Terms terms = new Terms(bits, cardinality.variables(), (first, second) -> false);
        int[] sizes = new int[terms.size];
        Arrays.fill(sizes, 1);
        double[] weights =
                Arrays.stream(terms.weights).map(weight -> -weight / 2).toArray();
        graph = new Graph(sizes, terms.starts, terms.neighbours, weights);
    }

    @Override
    public List<int[]> run(boolean[] start, Call call) {
        int[] sides = Arrays.stream(cardinality.variables())
                .map(v -> start[v] ? 1 : 0)
                .toArray();
        Multilevel multilevel = new Multilevel(graph, cardinality.min(), cardinality.max(), call);
        return Memetic.run(multilevel, sides, call).stream()
                .map(state -> IntStream.range(0, state.length)
                        .filter(node -> state[node] == 1)
                        .map(cardinality::variable)
                        .toArray())
                .toList();
    }
}
