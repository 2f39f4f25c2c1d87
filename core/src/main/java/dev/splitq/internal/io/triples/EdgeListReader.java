package dev.splitq.internal.io.triples;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Graphs;
import dev.splitq.internal.io.Headings;
import dev.splitq.internal.io.Nodes;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.io.Format;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a graph as networkx and SNAP write it: two names on each line, and perhaps a weight or a dictionary of
 * attributes. A first line of two numbers may count the nodes and the edges instead.
 */
public final class EdgeListReader {
    private static final int SAMPLED_LINES = 8;
    private static final int MOST_NOTICES = 5;
    private static final Pattern SNAP_COUNT =
            Pattern.compile("Nodes:\\s*\\d+\\s+Edges:\\s*(\\d{1,18})", Pattern.CASE_INSENSITIVE);

    private final Text text;
    private final Choices choices;
    private final Terms edges = new Terms();
    private int weighted;
    private int doubtfulComments;
    private boolean attributesNoticed;

    public EdgeListReader(Text text, Choices choices) {
        this.text = text;
        this.choices = choices;
    }

    public Model read() {
        text.comments("#%");
        Nodes nodes = new Nodes(text);
        Matcher snap = SNAP_COUNT.matcher(text.headerComment("Edges:"));
        long announced = snap.find() ? Long.parseLong(snap.group(1)) : 0;
        text.expectLines(announced, "edges");
        List<String> head = text.preview(SAMPLED_LINES);
        char separator = EdgeLine.separator(head);
        skipHeadings(head, separator);
        EdgeCounts counts = null;
        for (boolean first = true; nextEdge(separator); first = false) {
            List<String> fields = EdgeLine.fields(text.line(), separator);
            counts = first && announced == 0 ? EdgeCounts.of(fields) : counts;
            edge(fields, nodes);
        }
        if (edges.size < announced) {
            throw text.truncated("edge " + (edges.size + 1) + " of the " + announced + " that its comment announces");
        }
        if (edges.size == 0) {
            throw new FileException(text.name(), "holds no edge");
        }
        boolean declared = choices.format() == Format.EDGELIST || isNamedAsOne(text.name());
        ModelBuilder model = counts != null && counts.areMeant(text, nodes, edges, declared, weighted > 0)
                ? counts.apply(text, nodes, edges)
                : nodes.finish();
        if (choices.format() == null) {
            text.notice("read as a MaxCut graph");
        }
        if (weighted > 0 && weighted < edges.size) {
            text.notice((edges.size - weighted) + " edges have no weight, so they weigh 1");
        }
        return Graphs.cut(text, model, edges, weighted > 0);
    }

    /** Returns whether a file's name says that it is an edge list. */
    public static boolean isNamedAsOne(String name) {
        return Set.of("edgelist", "edges", "el", "ncol", "weighted_edgelist").contains(Source.extension(name));
    }

    /** Skips a title, and a row of headings such as "source target weight". */
    private void skipHeadings(List<String> head, char separator) {
        List<List<String>> rows =
                head.stream().map(line -> EdgeLine.fields(line, separator)).toList();
        boolean numbered = rows.size() > 2
                && rows.stream()
                        .skip(rows.size() / 2)
                        .allMatch(row -> row.size() > 1 && Numbers.leads(row.get(0)) && Numbers.leads(row.get(1)));
        text.skipTitle(line -> {
            List<String> fields = EdgeLine.fields(line, separator);
            return EdgeLine.isEdge(fields)
                    && !(fields.size() == 2 && Headings.areEnds(fields.get(0), fields.get(1)))
                    && !(numbered && fields.size() == 2 && fields.stream().noneMatch(Numbers::leads));
        });
    }

    private boolean nextEdge(char separator) {
        while (text.nextRawLine()) {
            if (text.hasField()) {
                text.countLine();
                return true;
            }
            if (text.peek(1) > ' '
                    && text.peek(1) != text.peek(0)
                    && text.peek(1) != '/'
                    && EdgeLine.isEdge(EdgeLine.fields(text.line(), separator))
                    && ++doubtfulComments <= MOST_NOTICES) {
                text.noticeComment(text.line());
            }
        }
        if (doubtfulComments > MOST_NOTICES) {
            text.notice("skipped " + (doubtfulComments - MOST_NOTICES) + " more such lines");
        }
        return false;
    }

    private void edge(List<String> fields, Nodes nodes) {
        boolean open = fields.size() == 3
                && fields.get(2).startsWith("{")
                && !fields.get(2).endsWith("}");
        if (fields.size() < 2 || open) {
            throw text.shortLine(open ? "the closing }" : "the edge's second node");
        }
        if (fields.size() > 3 || fields.get(0).isEmpty() || fields.get(1).isEmpty()) {
            throw text.expected(
                    "two nodes, and at most a weight or a dictionary (names with blanks need tabs or commas between them)",
                    text.line());
        }
        edges.add(
                nodes.index(EdgeLine.name(fields.get(0))),
                nodes.index(EdgeLine.name(fields.get(1))),
                fields.size() == 2 ? 1 : weight(fields.get(2)));
    }

    private double weight(String field) {
        String number = field.startsWith("{") ? EdgeLine.weightIn(field) : field;
        if (number == null) {
            if (field.length() > 2 && !attributesNoticed) {
                attributesNoticed = true;
                text.notice("only the attribute 'weight' is read, and line " + text.lineNumber() + " has just "
                        + FileException.quote(field));
            }
            return 1;
        }
        double weight = Numbers.parse(number);
        if (!Double.isFinite(weight)) {
            throw text.notANumber("a weight", number);
        }
        weighted++;
        return weight;
    }
}
