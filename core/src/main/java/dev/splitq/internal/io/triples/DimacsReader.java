package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Graphs;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a DIMACS graph: {@code p edge nodes edges}, then {@code e u v} with an optional weight, counted from 1. */
public final class DimacsReader {
    private static final String HEADER = "the line 'p edge nodes edges'";
    private static final Set<String> GRAPHS = Set.of("edge", "edges", "col", "clq", "sp", "maxcut");

    private DimacsReader() {}

    /** Returns whether a line is a problem line, of a graph or not. */
    public static boolean isHeader(String line) {
        List<String> words = Text.words(line);
        return words.size() > 3
                && words.get(0).equalsIgnoreCase("p")
                && Character.isLetter(words.get(1).charAt(0))
                && Numbers.leads(words.get(2))
                && Numbers.leads(words.get(3));
    }

    public static Model read(Text text) {
        text.comments("cC#%");
        text.skipTitle(DimacsReader::isHeader);
        text.requireLine(HEADER);
        String first = text.word(HEADER);
        if (!first.equalsIgnoreCase("p")) {
            throw text.expected(HEADER, first);
        }
        String problem = text.word("the kind of problem");
        if (!GRAPHS.contains(problem.toLowerCase(Locale.ROOT))) {
            throw text.error(
                    "the DIMACS problem " + FileException.quote(problem) + " is not supported, only graphs ('p edge')");
        }
        long nodes = text.whole("the number of nodes");
        int count = text.countOfLines("edges", InputLimits.TERMS);
        int size = text.limited(nodes, InputLimits.VARIABLES, "nodes");
        text.endLine();
        Terms edges = new Terms();
        boolean weighted = readEdges(text, size, edges);
        int listed = edges.size;
        if (listed < count) {
            throw text.truncated("edge " + (listed + 1) + " of the " + count + " that the p line announces");
        }
        text.notice("read as a MaxCut graph");
        Model cut = Graphs.cut(text, text.remarks().newModel().numbered(size, 1, VarType.BINARY), edges, weighted);
        // Some files list each edge from both ends, and count it once.
        if (listed > count && cut.couplings().pairCount() != count) {
            throw new FileException(
                    text.name(), "has " + listed + " edges, more than the " + count + " that the p line announces");
        }
        return cut;
    }

    /** Returns whether any edge has a weight. */
    private static boolean readEdges(Text text, int size, Terms edges) {
        int weighted = 0;
        int nodeLines = 0;
        while (text.nextLine()) {
            String kind = text.word("e");
            if (kind.equalsIgnoreCase("n") || kind.equalsIgnoreCase("v")) {
                nodeLines++;
            } else if (kind.equalsIgnoreCase("e") || kind.equalsIgnoreCase("a")) {
                int from = text.index("a node", 1, size);
                int to = text.index("a node", 1, size);
                weighted += text.hasField() ? 1 : 0;
                edges.add(from, to, text.hasField() ? text.number("a weight") : 1);
                text.endLine();
            } else {
                throw text.expected("a line 'e node node'", kind);
            }
        }
        if (nodeLines > 0) {
            text.notice(
                    "ignored the " + nodeLines + " lines that describe nodes, because a cut depends on edges alone");
        }
        if (weighted > 0 && weighted < edges.size) {
            text.notice((edges.size - weighted) + " edges have no weight, so they weigh 1");
        }
        return weighted > 0;
    }
}
