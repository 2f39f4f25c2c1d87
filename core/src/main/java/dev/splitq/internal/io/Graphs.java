package dev.splitq.internal.io;

import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import java.util.Arrays;

/** What the readers of graphs do about loops and about edges that are listed more than once. */
public final class Graphs {
    private Graphs() {}

    /** Says so if a cut has fewer couplings than its file had edges of some weight. */
    public static void noticeRepeats(Text text, Model cut, int edges) {
        if (cut.couplings().pairCount() < edges) {
            text.notice("lists some edges more than once, in either direction, and their weights add up");
        }
    }

    /**
     * Returns the cut of a list of edges, and empties the list. As in networkx, an edge without a weight counts once
     * however often it is listed. So does one of a weighted list that has every edge in both directions.
     */
    public static Model cut(Text text, ModelBuilder nodes, Terms edges, boolean weighted) {
        dropLoops(text, edges);
        int listed = edges.size;
        if (!weighted) {
            text.notice("has no weights, so each edge weighs 1");
            keepDistinct(edges, nodes.size());
        } else if (edges.hasBothTriangles() && edges.isSymmetric()) {
            edges.retain(k -> edges.rows[k] < edges.columns[k]);
        }
        if (edges.size < listed) {
            text.notice("its " + listed + " lines repeat edges, or list them in both directions, and are read as "
                    + edges.size + " edges");
        }
        return cutOfAll(text, nodes, edges);
    }

    /** Returns the cut in which every listed edge counts, and empties the list. */
    public static Model cutOfAll(Text text, ModelBuilder nodes, Terms edges) {
        dropLoops(text, edges);
        int count = (int) Arrays.stream(edges.values, 0, edges.size)
                .filter(weight -> weight != 0)
                .count();
        edges.moveCutEdgesTo(nodes);
        edges.clear();
        Model cut = nodes.sense(Sense.MAXIMIZE).build();
        noticeRepeats(text, cut, count);
        return cut;
    }

    private static void dropLoops(Text text, Terms edges) {
        int listed = edges.size;
        edges.retain(k -> edges.rows[k] != edges.columns[k]);
        if (edges.size < listed) {
            text.notice("ignored the loops (" + (listed - edges.size) + "), because a loop is never cut");
        }
    }

    private static void keepDistinct(Terms edges, int size) {
        Couplings.Builder builder = Couplings.builder();
        for (int k = 0; k < edges.size; k++) {
            builder.add(edges.rows[k], edges.columns[k], 1);
        }
        edges.clear();
        Couplings distinct = builder.build(size);
        for (int i = 0; i < size; i++) {
            for (int k = distinct.start(i); k < distinct.end(i); k++) {
                if (distinct.neighbour(k) > i) {
                    edges.add(i, distinct.neighbour(k), 1);
                }
            }
        }
    }
}
