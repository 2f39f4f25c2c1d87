package dev.splitq.generate;

import dev.splitq.internal.generate.Arguments;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Random MaxCut problems. Each node is a binary variable, numbered from 1, and the objective is the weight of the cut.
 * An argument out of range throws {@link dev.splitq.model.InvalidInputException}.
 */
public final class MaxCuts {
    /** How a torus's edges are weighted. */
    public enum Weights {
        /** +1 or -1 with equal chance, as in the Gset tori. */
        SIGNS,
        /** Standard normal. */
        GAUSSIAN
    }

    private MaxCuts() {}

    /**
     * Returns the unweighted graph of Vandelli, Ferrari and Dragoni. Nodes are drawn in turn from isotropic Gaussians
     * whose centres are uniform in a square of side 20, as in scikit-learn's {@code make_blobs}, and near ones are joined.
     *
     * @param spread the standard deviation of each blob
     * @param distance how near two nodes must be to share an edge
     */
    public static Model blobs(int nodes, int blobs, double spread, double distance, long seed) {
        Arguments.inRange("the number of nodes", nodes, 1, Arguments.MOST_POINTS);
        Arguments.inRange("the number of blobs", blobs, 1, nodes);
        Arguments.positive("the spread", spread);
        Arguments.positive("the distance", distance);
        Random random = Arguments.random(seed);
        List<Point> centres = new ArrayList<>();
        for (int b = 0; b < blobs; b++) {
            centres.add(new Point(20 * random.nextDouble(), 20 * random.nextDouble()));
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < nodes; i++) {
            Point centre = centres.get(i % blobs);
            points.add(new Point(
                    centre.x() + spread * random.nextGaussian(), centre.y() + spread * random.nextGaussian()));
        }

        ModelBuilder graph = emptyGraph(nodes);
        PointGrid grid = new PointGrid(points, distance);
        for (int i = 0; i < nodes; i++) {
            int node = i;
            grid.forEachNear(points.get(node), other -> {
                if (other > node) {
                    addEdge(graph, node, other, 1);
                }
            });
        }
        return graph.build();
    }

    /** Returns a square grid that wraps around in both directions, numbered row by row: a two-dimensional spin glass. */
    public static Model torus(int rows, int columns, Weights weights, long seed) {
        // With a side of 2, wrapping around would repeat an edge.
        Arguments.inRange("a side of the torus", Math.min(rows, columns), 3, Arguments.MOST_POINTS);
        int nodes = Arguments.inRange("the number of nodes", (long) rows * columns, 9, Arguments.MOST_POINTS);
        Random random = Arguments.random(seed);
        ModelBuilder graph = emptyGraph(nodes);
        for (int node = 0; node < nodes; node++) {
            int right = node - node % columns + (node + 1) % columns;
            addEdge(graph, node, right, draw(weights, random));
            addEdge(graph, node, (node + columns) % nodes, draw(weights, random));
        }
        return graph.build();
    }

    private static double draw(Weights weights, Random random) {
        return switch (weights) {
            case SIGNS -> random.nextBoolean() ? 1 : -1;
            case GAUSSIAN -> random.nextGaussian();
        };
    }

    private static ModelBuilder emptyGraph(int nodes) {
        return Model.builder().sense(Sense.MAXIMIZE).numbered(nodes, 1, VarType.BINARY);
    }

    private static void addEdge(ModelBuilder graph, int first, int second, double weight) {
        graph.linear(first, weight).linear(second, weight).quadratic(first, second, -2 * weight);
    }
}
