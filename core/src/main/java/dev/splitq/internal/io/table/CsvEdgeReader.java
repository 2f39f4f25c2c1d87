package dev.splitq.internal.io.table;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Graphs;
import dev.splitq.internal.io.Nodes;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.List;
import java.util.stream.IntStream;

/** Reads rows of two names and a weight: a graph to cut or, with a linear term or a stated type, a QUBO. */
final class CsvEdgeReader {
    private final Text text;
    private final CsvReader csv;
    private final Choices choices;
    private final Nodes nodes;

    /** Expects the reader to stand on the first row. */
    CsvEdgeReader(Text text, CsvReader csv, Choices choices) {
        this.text = text;
        this.csv = csv;
        this.choices = choices;
        nodes = new Nodes(text);
    }

    Model read(List<List<String>> head) {
        EdgeColumns columns = EdgeColumns.of(text, head);
        Terms terms = rows(columns);
        if (terms.size == 0) {
            throw text.truncated("the first row below its header");
        }
        ModelBuilder model = nodes.finish();
        if (Matrices.isGraph(choices)) {
            return Graphs.cutOfAll(text, model, terms);
        }
        if (choices.varType() == null && (columns.weight() < 0 || !terms.hasDiagonal())) {
            text.notice("read as a MaxCut graph; --vartype binary or --vartype spin reads it as a QUBO");
            return Graphs.cutOfAll(text, model, terms);
        }
        if (choices.varType() == null) {
            text.notice(
                    "a row with the same name twice is a linear term, so this is no graph; --format maxcut reads it as one");
        }
        VarType type = choices.assumeQubo(text.name());
        for (int i = 0; i < model.size(); i++) {
            model.domain(i, type, -1, 1);
        }
        terms.moveBiasesTo(model);
        return model.build();
    }

    private Terms rows(EdgeColumns columns) {
        if (columns.weight() < 0) {
            text.notice("has no weights, so each edge weighs 1");
        }
        int firstLine = text.lineNumber();
        Terms terms = new Terms();
        for (boolean more = !columns.header() || csv.next(); more; more = csv.next()) {
            if (csv.width() <= Math.max(columns.target(), columns.weight())) {
                throw text.shortLine(csv.width() <= columns.target() ? "the edge's second name" : "the weight");
            }
            if (csv.size() > columns.width()
                    || csv.cell(columns.source()).isEmpty()
                    || csv.cell(columns.target()).isEmpty()) {
                throw csv.error("expected " + columns.width()
                        + " cells, with a name at each end of the edge; a linear term has its name twice");
            }
            int first = nodes.index(csv.node(columns.source()));
            int second = nodes.index(csv.node(columns.target()));

            terms.add(first, second, columns.weight() < 0 ? 1 : csv.number(columns.weight(), "a weight"));
        }
        if (!columns.header() && columns.weight() < 0 && terms.size > 1 && startsWithLoneEdge(terms)) {
            text.notice("line " + firstLine + " is read as an edge, though " + FileException.quote(nodes.name(0))
                    + " occurs nowhere else; if it is a header, make it source,target");
        }
        return terms;
    }

    private static boolean startsWithLoneEdge(Terms terms) {
        return IntStream.range(1, terms.size)
                .allMatch(k -> Math.min(terms.rows[k], terms.columns[k]) > terms.columns[0]);
    }
}
