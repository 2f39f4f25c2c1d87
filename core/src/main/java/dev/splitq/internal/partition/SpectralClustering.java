package dev.splitq.internal.partition;

import dev.splitq.model.Couplings;
import dev.splitq.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Normalised spectral clustering of a graph with weighted nodes into blocks of bounded weight: k-means on the nodes'
 * entries in the k leading eigenvectors. A coupling binds by its magnitude, whatever its sign.
 *
 * <p>Many blocks are made in stages, each with at most {@value #MOST_WAYS} eigenvectors. Small components and isolated
 * nodes would each use up an eigenvector, so they are set aside and fill the lightest blocks afterwards.
 */
public final class SpectralClustering {
    private static final int MOST_WAYS = 64;

    /** The most nodes times eigenvectors that one stage holds. */
    private static final int MOST_ENTRIES = 4_000_000;

    private static final class Bin {
        final List<Integer> nodes = new ArrayList<>();
        long load;
    }

    private final Couplings graph;
    private final int[] weights;
    private final int capacity;
    private final SplittableRandom random;
    private final Deadline deadline;
    private final int[] positions;

    private SpectralClustering(Couplings graph, int[] weights, int capacity, long seed, Deadline deadline) {
        this.graph = graph;
        this.weights = weights;
        this.capacity = capacity;
        this.random = new SplittableRandom(seed);
        this.deadline = deadline;
        positions = new int[graph.size()];
        Arrays.fill(positions, -1);
    }

    /**
     * Returns the nodes of each block. No block is empty, and none outweighs the capacity unless one node does. There are
     * {@code parts} blocks unless there are fewer nodes, or their weights pack so badly that more are needed. Once the
     * deadline has passed, the rest is cut in breadth-first order.
     */
    public static List<int[]> partition(
            Couplings graph, int[] weights, int parts, int capacity, long seed, Deadline deadline) {
        List<Bin> bins = new SpectralClustering(graph, weights, capacity, seed, deadline)
                .split(IntStream.range(0, graph.size()).toArray(), Math.min(parts, graph.size()));
        PriorityQueue<Bin> fullest = new PriorityQueue<>(Comparator.comparingInt(bin -> -bin.nodes.size()));
        fullest.addAll(bins);
        for (Bin bin : bins) {
            if (bin.nodes.isEmpty() && fullest.element().nodes.size() > 1) {
                Bin donor = fullest.remove();
                bin.nodes.add(donor.nodes.remove(donor.nodes.size() - 1));
                fullest.add(donor);
            }
        }
        return bins.stream()
                .filter(bin -> !bin.nodes.isEmpty())
                .map(bin ->
                        bin.nodes.stream().mapToInt(Integer::intValue).sorted().toArray())
                .toList();
    }

    private List<Bin> split(int[] nodes, int parts) {
        double share = (double) weight(nodes) / Math.max(1, parts);
        List<int[]> loose = new ArrayList<>();
        List<int[]> large = new ArrayList<>();
        boolean plain = parts <= 1 || parts >= nodes.length || deadline.expired();
        for (int[] component : components(nodes)) {
            (plain || component.length == 1 || weight(component) < share / 2 ? loose : large).add(component);
        }
        int[] core = large.stream().flatMapToInt(Arrays::stream).toArray();
        int coreParts = Math.min(Math.min(parts, core.length), (int) Math.ceil(weight(core) / share));
        List<Bin> bins = new ArrayList<>();
        if (coreParts > 1) {
            cluster(core, coreParts, bins, loose);
        } else {
            loose.addAll(large);
        }
        while (bins.size() < parts) {
            bins.add(new Bin());
        }
        fill(bins, loose);
        return bins;
    }

    private void cluster(int[] nodes, int parts, List<Bin> bins, List<int[]> loose) {
        int most = Math.max(2, Math.min(MOST_WAYS, MOST_ENTRIES / nodes.length));
        int ways = parts <= most ? parts : Math.min(most, Math.min(16, (int) Math.ceil(Math.sqrt(parts))));
        int[] quotas = new int[ways];
        Arrays.setAll(quotas, c -> parts / ways + (c < parts % ways ? 1 : 0));
        // An early stage keeps its clusters near their quotas, or the later ones would cut blocks of very unequal size.
        long each = ways == parts ? capacity : Math.min(capacity, (long) Math.ceil(1.1 * weight(nodes) / parts));
        Eigenvectors vectors = new Eigenvectors(subgraph(nodes), ways, random, deadline);
        double[][] points = new double[nodes.length][];
        Arrays.setAll(points, k -> vectors.direction(k, ways));
        int[] labels = KMeans.cluster(
                points,
                Arrays.stream(nodes).map(i -> weights[i]).toArray(),
                Arrays.stream(quotas).mapToLong(quota -> quota * each).toArray());
        for (int c = -1; c < ways; c++) {
            int label = c;
            int[] members = IntStream.range(0, nodes.length)
                    .filter(k -> labels[k] == label)
                    .map(k -> nodes[k])
                    .toArray();
            if (c < 0) {
                loose.add(members);
            } else {
                bins.addAll(split(members, quotas[c]));
            }
        }
    }

    /** Puts each group, heaviest first, into the lightest block, and what overflows into the next lightest. */
    private void fill(List<Bin> bins, List<int[]> groups) {
        PriorityQueue<Bin> lightest = new PriorityQueue<>(Comparator.comparingLong(bin -> bin.load));
        lightest.addAll(bins);
        groups.sort(Comparator.comparingLong(group -> -weight(group)));
        for (int[] group : groups) {
            Bin bin = lightest.remove();
            for (int node : group) {
                if (bin.load > 0 && bin.load + weights[node] > capacity) {
                    lightest.add(bin);
                    if (lightest.element().load + weights[node] > capacity && lightest.element().load > 0) {
                        bins.add(new Bin());
                        lightest.add(bins.get(bins.size() - 1));
                    }
                    bin = lightest.remove();
                }
                bin.nodes.add(node);
                bin.load += weights[node];
            }
            lightest.add(bin);
        }
    }

    /** Returns the connected components among some nodes, each in breadth-first order. */
    private List<int[]> components(int[] nodes) {
        Arrays.stream(nodes).forEach(node -> positions[node] = 0);
        List<int[]> components = new ArrayList<>();
        int[] queue = new int[nodes.length];
        for (int root : nodes) {
            if (positions[root] == 0) {
                positions[root] = -1;
                queue[0] = root;
                int tail = 1;
                for (int head = 0; head < tail; head++) {
                    for (int k = graph.start(queue[head]); k < graph.end(queue[head]); k++) {
                        if (positions[graph.neighbour(k)] == 0) {
                            positions[graph.neighbour(k)] = -1;
                            queue[tail++] = graph.neighbour(k);
                        }
                    }
                }
                components.add(Arrays.copyOf(queue, tail));
            }
        }
        return components;
    }

    private Couplings subgraph(int[] nodes) {
        for (int k = 0; k < nodes.length; k++) {
            positions[nodes[k]] = k;
        }
        Couplings.Builder builder = Couplings.builder();
        for (int node : nodes) {
            for (int k = graph.start(node); k < graph.end(node); k++) {
                if (positions[graph.neighbour(k)] > positions[node]) {
                    builder.add(positions[node], positions[graph.neighbour(k)], Math.abs(graph.weight(k)));
                }
            }
        }
        Arrays.stream(nodes).forEach(node -> positions[node] = -1);
        return builder.build(nodes.length);
    }

    private long weight(int[] nodes) {
        long total = 0;
        for (int node : nodes) {
            total += weights[node];
        }
        return total;
    }
}
