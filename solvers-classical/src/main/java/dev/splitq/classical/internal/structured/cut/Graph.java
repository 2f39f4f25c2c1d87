package dev.splitq.classical.internal.structured.cut;

import java.util.Arrays;

/** A graph with weighted edges and sized nodes, in compressed rows. Nothing changes its arrays once it is built. */
final class Graph {
    final int nodes;
    final int[] sizes;
    final int[] starts;
    final int[] neighbours;
    final double[] weights;
    final int largestSize;

    Graph(int[] sizes, int[] starts, int[] neighbours, double[] weights) {
        this.sizes = sizes;
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
        nodes = sizes.length;
        int largest = 0;
        for (int size : sizes) {
            largest = Math.max(largest, size);
        }
        largestSize = largest;
    }

    /** Returns the number of nodes and of entries. */
    int extent() {
        return nodes + starts[nodes];
    }

    /** Returns the graph whose nodes are the clusters, which are numbered from 0. */
    Graph contract(int[] clusterOf, int clusters) {
        int[] heads = new int[clusters];
        Arrays.fill(heads, -1);
        int[] links = new int[nodes];
        int[] newSizes = new int[clusters];
        for (int v = 0; v < nodes; v++) {
            links[v] = heads[clusterOf[v]];
            heads[clusterOf[v]] = v;
            newSizes[clusterOf[v]] += sizes[v];
        }
        int[] newStarts = new int[clusters + 1];
        // Each merger hides an edge from both its ends.
        int[] newNeighbours = new int[starts[nodes] - 2 * (nodes - clusters)];
        double[] newWeights = new double[newNeighbours.length];
        int[] entryOf = new int[clusters];
        Arrays.fill(entryOf, -1);
        int entries = 0;
        for (int c = 0; c < clusters; c++) {
            int first = entries;
            for (int v = heads[c]; v >= 0; v = links[v]) {
                for (int k = starts[v]; k < starts[v + 1]; k++) {
                    int other = clusterOf[neighbours[k]];
                    if (other != c) {
                        if (entryOf[other] < first) {
                            entryOf[other] = entries;
                            newNeighbours[entries++] = other;
                        }
                        newWeights[entryOf[other]] += weights[k];
                    }
                }
            }
            newStarts[c + 1] = entries;
        }
        return new Graph(newSizes, newStarts, newNeighbours, newWeights);
    }
}
