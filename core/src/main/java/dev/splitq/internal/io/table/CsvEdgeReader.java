package dev.splitq.internal.io.table;

import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.Encodings;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.List;

/** Reads rows of two names and a weight: a graph to cut or, with a linear term or a stated type, a QUBO. */
final class CsvEdgeReader {
    private final Text text;
    private final CsvReader csv;
    private final Choices choices;
    private final ModelBuilder model = Model.builder();
    private final int sourceHeading;
    private final int targetHeading;
    private final int weightHeading;

    /** Expects the reader to stand on the first row. */
    CsvEdgeReader(Text text, CsvReader csv, Choices choices) {
        this.text = text;
        this.csv = csv;
        this.choices = choices;
        sourceHeading = csv.find("source", "src", "from", "u", "i", "row", "node1", "var1", "variable1");
        targetHeading = csv.find("target", "dst", "to", "v", "j", "col", "column", "node2", "var2", "variable2");
        weightHeading = csv.find("weight", "value", "bias", "coefficient", "coupling", "cost", "w", "q");
    }

    /** Returns whether the first row names an edge list's columns, and not the variables of a matrix. */
    boolean isHeader() {
        if (csv.cell(0).isEmpty() || csv.size() > 3) {
            return namesEnds()
                    && csv.cell(sourceHeading).length()
                                    + csv.cell(Math.max(0, weightHeading)).length()
                            > 2;
        }
        return namesEnds() || (weightHeading == 2 && csv.cell(2).length() > 1);
    }

    Model read(List<List<String>> head) {
        Terms terms = rows(head);
        boolean graph = Matrices.isGraph(choices) || (choices.varType() == null && !terms.hasDiagonal());
        if (graph && !Matrices.isGraph(choices)) {
            text.notice("read as a MaxCut graph; --vartype binary or --vartype spin reads it as a QUBO");
        }
        VarType type = graph ? VarType.BINARY : choices.assumeQubo(text.name());
        model.sense(graph ? Sense.MAXIMIZE : Sense.MINIMIZE);
        for (int i = 0; i < model.size(); i++) {
            model.domain(i, type, -1, 1);
        }
        if (graph) {
            terms.moveCutEdgesTo(model);
            terms.clear();
        } else {
            terms.moveBiasesTo(model);
        }
        return model.build();
    }

    private boolean namesEnds() {
        return sourceHeading >= 0 && targetHeading >= 0;
    }

    private Terms rows(List<List<String>> head) {
        int width = Math.max(2, head.stream().mapToInt(List::size).max().orElse(0));
        // "u,v,3" is an edge between two variables, whatever their names.
        boolean header = (namesEnds() && !csv.isNumber(csv.size() - 1)) || isHeading(csv.cell(2));
        int source = header && namesEnds() ? sourceHeading : 0;
        int target = header && namesEnds() ? targetHeading : 1;
        int weight = width == 3 ? 3 - source - target : weightHeading;
        if (width == 2 && weightHeading >= 0 && csv.cell(weightHeading).length() > 1) {
            throw csv.error("an edge list needs two columns of names beside its weights");
        }
        if (width > 3 && weight < 0) {
            throw csv.error("cannot tell which column holds the weights; name it 'weight'");
        }
        if (header && !isHeader()) {
            text.notice("took line " + text.lineNumber() + " for a header: "
                    + FileException.quote(String.join(",", head.get(0))));
        }
        if (width == 2) {
            text.notice("has no weights, so each edge weighs 1");
        }
        int widest = width > 3 ? Math.max(width, csv.size()) : width;
        Terms terms = new Terms();
        for (boolean more = !header || csv.next(); more; more = csv.next()) {
            if (csv.size() > widest
                    || csv.cell(source).isEmpty()
                    || csv.cell(target).isEmpty()) {
                throw csv.error("expected " + widest
                        + " cells, with a name at each end of the edge; a linear term has its name twice");
            }
            int first = index(Encodings.composed(csv.name(source)));
            int second = index(Encodings.composed(csv.name(target)));
            if (first == second && Matrices.isGraph(choices)) {
                throw csv.error(
                        FileException.quote(csv.name(source)) + " is joined to itself, so this is not a MaxCut graph");
            }
            terms.add(first, second, width == 2 ? 1 : csv.number(weight, "a weight"));
        }
        return terms;
    }

    /** Returns whether a cell is a word, and not a number or a failed attempt at one. */
    private static boolean isHeading(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.codePointAt(0))
                && !cell.equalsIgnoreCase("nan")
                && !Numbers.isInfinity(cell);
    }

    /** A new variable is binary until all rows have shown which type the file means. */
    private int index(String name) {
        int known = model.indexOf(name);
        if (known >= 0) {
            return known;
        }
        InputLimits.check(model.size() + 1L, InputLimits.VARIABLES, "variables");
        return model.binary(name).index();
    }
}
