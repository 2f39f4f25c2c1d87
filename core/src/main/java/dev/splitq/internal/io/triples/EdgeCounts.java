package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Names;
import dev.splitq.internal.io.Nodes;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first line of an edge list, if it is two whole numbers: either the counts of nodes and edges, or an edge. */
record EdgeCounts(long nodes, long edges) {
    static @Nullable EdgeCounts of(List<String> fields) {
        boolean numbers = fields.size() == 2 && fields.stream().allMatch(field -> field.matches("\\d{1,18}"));
        return numbers ? new EdgeCounts(Long.parseLong(fields.get(0)), Long.parseLong(fields.get(1))) : null;
    }

    /**
     * Decides from the whole list, whose first entry is this line.
     *
     * @param declared whether a flag or the file's name says that it is an edge list, which usually has no counts
     * @throws InvalidInputException if the line is no likely edge, and counts other edges than there are
     */
    boolean areMeant(Text text, Nodes names, Terms listed, boolean declared, boolean weighted) {
        BitSet used = used(listed);
        IntSummaryStatistics labels =
                used.stream().map(node -> label(names, node)).summaryStatistics();
        if (!used.isEmpty() && (labels.getMin() < 0 || labels.getMax() - Math.min(1, labels.getMin()) >= nodes)) {
            return false;
        }
        int found = listed.size - 1;
        boolean likelyEdge = used.get(listed.rows[0]) && used.get(listed.columns[0]) && !weighted;
        if (found == edges && !(declared && likelyEdge)) {
            text.notice("took the first line for the counts of nodes and edges; if it is an edge, add {} to it");
            return true;
        }
        if (found == edges || likelyEdge || (declared && (edges <= nodes || found > edges || found == 0))) {
            text.notice("took the first line for an edge, and not for the counts of nodes and edges; " + found
                    + " edges follow it");
            return false;
        }
        String advice = "; if that line is an edge, add {} to it";
        throw found < edges
                ? text.truncated("edge " + (found + 1) + " of the " + edges + " that its first line announces" + advice)
                : text.error("there are more edges than the " + edges + " that the first line announces" + advice);
    }

    /** Takes this line out of the list, and returns all the nodes that it counts, from 0 if one is named so. */
    ModelBuilder apply(Text text, Nodes names, Terms listed) {
        int base = used(listed).stream().anyMatch(node -> label(names, node) == 0) ? 0 : 1;
        int[] positions = IntStream.range(0, names.size())
                .map(node -> label(names, node) - base)
                .toArray();
        listed.retain(k -> k > 0);
        for (int k = 0; k < listed.size; k++) {
            listed.rows[k] = positions[listed.rows[k]];
            listed.columns[k] = positions[listed.columns[k]];
        }
        return text.remarks()
                .newModel()
                .numbered(text.limited(nodes, InputLimits.VARIABLES, "nodes"), base, VarType.BINARY);
    }

    private static BitSet used(Terms listed) {
        BitSet used = new BitSet();
        for (int k = 1; k < listed.size; k++) {
            used.set(listed.rows[k]);
            used.set(listed.columns[k]);
        }
        return used;
    }

    private static int label(Nodes names, int node) {
        return Numbers.label(Names.canonical(names.name(node)));
    }
}
