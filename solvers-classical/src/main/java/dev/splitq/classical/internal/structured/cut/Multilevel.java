package dev.splitq.classical.internal.structured.cut;

import dev.splitq.classical.internal.structured.search.Call;
import dev.splitq.classical.internal.structured.search.Candidate;
import dev.splitq.classical.internal.structured.search.Walker;
import dev.splitq.internal.evaluator.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Multilevel bisection (Hendrickson and Leland): merge neighbours until the graph is small, cut that, and refine the cut at
 * each finer level. A walk repeats this without merging across its cut (Walshaw), and a crossover without merging across
 * either parent's (Sanders and Schulz). A state gives each node's side.
 */
final class Multilevel implements Walker {
    private static final int COARSEST = 60;
    private static final int FIRST_CUTS = 4;

    /** A level that keeps more than this share of the nodes is the last. */
    private static final double LEAST_SHRINKING = 0.95;

    /** Coarse levels may miss the balance by a random share of the nodes, up to this. */
    private static final double MOST_IMBALANCE = 0.02;

    /** A crossover with a new cut brings in what no member has. */
    private static final double FRESH_MATE_CHANCE = 0.3;

    private static final int WORK_PER_ENTRY = 10;

    private final Graph graph;
    private final int min;
    private final int max;
    private final Call call;
    private final SplittableRandom random;
    private final Meter meter;
    private final Refiner refiner;
    private double imbalance;
    private double cut;

    Multilevel(Graph graph, int min, int max, Call call) {
        this.graph = graph;
        this.min = min;
        this.max = max;
        this.call = call;
        random = call.random();
        meter = call.meter();
        refiner = new Refiner(graph, random, meter);
    }

    @Override
    public double walkWork() {
        return 3.0 * WORK_PER_ENTRY * graph.extent();
    }

    @Override
    public int[] fresh() {
        return cycle(new int[graph.nodes], true);
    }

    @Override
    public int[] cross(int[] first, int[] second) {
        boolean freshMate = random.nextDouble() < FRESH_MATE_CHANCE;
        int[] mate = freshMate ? fresh() : second;
        boolean fromMate = freshMate && random.nextBoolean();
        int[] classes = new int[graph.nodes];
        Arrays.setAll(classes, v -> fromMate ? mate[v] + 2 * first[v] : first[v] + 2 * mate[v]);
        return cycle(classes, false);
    }

    @Override
    public int distance(int[] first, int[] second) {
        int distance = Walker.super.distance(first, second);
        meter.add(graph.nodes / 8);
        return Math.min(distance, graph.nodes - distance);
    }

    @Override
    public Candidate walk(int[] start, int style, double work) {
        Candidate before = judge(start);
        int[] sides = cycle(start, false);
        return new Candidate(sides, cut).or(before);
    }

    /** Returns a cut after refining it on the finest level alone, which also balances it. */
    Candidate refined(int[] sides) {
        int[] refined = sides.clone();
        return new Candidate(refined, refiner.refine(graph, refined, min, max));
    }

    Candidate judge(int[] sides) {
        return new Candidate(sides, refiner.cost(graph, sides, min, max));
    }

    /** Runs one cycle down and up, which merges only nodes of one class. A class's lowest bit is its side, unless anew. */
    private int[] cycle(int[] classes, boolean anew) {
        double share = random.nextDouble();
        imbalance = MOST_IMBALANCE * share * share * graph.nodes;
        return solve(graph, classes, anew);
    }

    private int[] solve(Graph level, int[] classes, boolean anew) {
        int[] clusterOf = new int[level.nodes];
        int clusters = level.nodes > COARSEST ? cluster(level, classes, clusterOf) : level.nodes;
        int[] sides = new int[level.nodes];
        if (clusters <= LEAST_SHRINKING * level.nodes) {
            int[] coarseClasses = new int[clusters];
            for (int v = 0; v < level.nodes; v++) {
                coarseClasses[clusterOf[v]] = classes[v];
            }
            int[] coarseSides = solve(level.contract(clusterOf, clusters), coarseClasses, anew);
            for (int v = 0; v < level.nodes; v++) {
                sides[v] = coarseSides[clusterOf[v]];
            }
        } else if (anew) {
            return firstCut(level);
        } else {
            Arrays.setAll(sides, v -> classes[v] & 1);
        }
        refine(level, sides);
        return sides;
    }

    /** Refining a cut with one side empty grows that side greedily from a random node. */
    private int[] firstCut(Graph level) {
        int[] best = new int[0];
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < FIRST_CUTS; k++) {
            int[] sides = new int[level.nodes];
            refine(level, sides);
            best = cut < least ? sides : best;
            least = Math.min(least, cut);
        }
        return best;
    }

    /** The allowed imbalance shrinks from level to level, and the finest has none. */
    private void refine(Graph level, int[] sides) {
        double coarseness =
                Math.log((double) graph.nodes / level.nodes) / Math.log(2 + (double) graph.nodes / COARSEST);
        int slack = level.nodes == graph.nodes ? 0 : level.largestSize / 2 + (int) (imbalance * coarseness);
        cut = refiner.refine(level, sides, min - slack, max + slack);
    }

    /**
     * Pairs each node with the free neighbour that it is most heavily joined to for their sizes. A node with only one or two neighbours may also join a pair, or stars would never shrink. Returns the number of clusters.
     */
    private int cluster(Graph level, int[] classes, int[] clusterOf) {
        int largest = Math.max(2, 3 * graph.nodes / COARSEST);
        int[] leaders = new int[level.nodes];
        Arrays.fill(leaders, -1);
        int[] sizes = level.sizes.clone();
        for (int v : call.shuffled(level.nodes)) {
            if (leaders[v] >= 0) {
                continue;
            }
            int mate = v;
            double best = 0;
            int first = level.starts[v];
            int degree = level.starts[v + 1] - first;
            for (int n = 0, k = degree > 1 ? random.nextInt(degree) : 0;
                    n < degree;
                    n++, k = k + 1 == degree ? 0 : k + 1) {
                int other = level.neighbours[first + k];
                if (leaders[other] < 0 || degree <= 2) {
                    int leader = leaders[other] < 0 ? other : leaders[other];
                    double rating = level.weights[first + k] * level.weights[first + k] / sizes[leader];
                    if (rating > best && classes[other] == classes[v] && sizes[leader] + sizes[v] <= largest) {
                        best = rating;
                        mate = leader;
                    }
                }
            }
            leaders[v] = mate;
            leaders[mate] = mate;
            sizes[mate] += mate == v ? 0 : sizes[v];
        }
        int clusters = 0;
        for (int v = 0; v < level.nodes; v++) {
            clusterOf[v] = leaders[v] == v ? clusters++ : 0;
        }
        for (int v = 0; v < level.nodes; v++) {
            clusterOf[v] = clusterOf[leaders[v]];
        }
        meter.add(5L * level.extent());
        return clusters;
    }
}
