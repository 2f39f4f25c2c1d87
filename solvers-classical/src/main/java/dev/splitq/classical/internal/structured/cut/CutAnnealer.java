package dev.splitq.classical.internal.structured.cut;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.internal.evaluator.Meter;
import java.util.SplittableRandom;

/**
 * Anneals a cut by single moves, with a mild square penalty on its imbalance, after Johnson, Aragon, McGeoch and Schevon. It
 * beats coarsening on graphs that have no small cuts, such as random ones.
 */
final class CutAnnealer {
    /** Temperatures, as shares of the root of a node's squared edge weights. */
    private static final double HOT = 0.4;

    private static final double COLD = 0.08;

    /** The penalty as a share of the mean weight, beside what keeps a dense graph from falling to one side. */
    private static final double STIFFNESS = 0.01;

    private CutAnnealer() {}

    /** Returns sides whose load is close to the limits, but may miss them. */
    static int[] anneal(Graph graph, int min, int max, double work, Call call) {
        SplittableRandom random = call.random();
        double total = 0;
        double squares = 0;
        for (double weight : graph.weights) {
            total += weight;
            squares += weight * weight;
        }
        double unit = Math.sqrt(squares / graph.nodes);
        double stiffness = total * (STIFFNESS / graph.weights.length + 2.0 / graph.nodes / graph.nodes);
        int[] sides = new int[graph.nodes];
        double[] rises = new double[graph.nodes];
        for (int k = 0; k < graph.weights.length; k++) {
            rises[graph.neighbours[k]] += graph.weights[k];
        }
        int load = 0;
        Meter.Stretch stretch = call.meter().stretch(work);
        for (double progress = 0; progress < 1; progress = stretch.progress()) {
            double temperature = unit * (HOT + (COLD - HOT) * progress);
            long entries = 0;
            for (int v = 0; v < graph.nodes; v++) {
                int after = load + 1 - 2 * sides[v];
                double rise = rises[v] + stiffness * (squaredExcess(after, min, max) - squaredExcess(load, min, max));
                if (rise < temperature * random.nextExponential()) {
                    load = after;
                    entries += flip(graph, v, sides, rises);
                }
            }
            call.meter().add(3L * graph.nodes + entries);
        }
        return sides;
    }

    private static double squaredExcess(int load, int min, int max) {
        double excess = Math.max(0, Math.max(min - load, load - max));
        return excess * excess;
    }

    private static int flip(Graph graph, int node, int[] sides, double[] rises) {
        sides[node] ^= 1;
        rises[node] = -rises[node];
        for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
            int other = graph.neighbours[k];
            rises[other] += (2 - 4 * (sides[other] ^ sides[node])) * graph.weights[k];
        }
        return graph.starts[node + 1] - graph.starts[node];
    }
}
