package dev.splitq.classical.internal.structured.cut;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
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
    /** Where a multilevel cut has more than this share of the edges' weight, annealing gets its share of a call. */
    private static final double LARGE_CUT = 0.04;

    private static final double ANNEALING_SHARE = 0.6;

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
        long before = call.meter().work();
        Candidate first = multilevel.judge(multilevel.fresh()).or(multilevel.judge(sides));
        if (first.cost > LARGE_CUT * Arrays.stream(graph.weights).sum() / 2) {
            int[] annealed = CutAnnealer.anneal(
                    graph, cardinality.min(), cardinality.max(), ANNEALING_SHARE * call.work(), call);
            first = first.or(multilevel.refined(annealed));
        }
        return Memetic.run(multilevel, first.state, call.less(call.meter().work() - before)).stream()
                .map(state -> IntStream.range(0, state.length)
                        .filter(node -> state[node] == 1)
                        .map(cardinality::variable)
                        .toArray())
                .toList();
    }
}
