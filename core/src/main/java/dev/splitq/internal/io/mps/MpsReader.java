package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.internal.io.Unsupported;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads fixed and free MPS, with the objective's sense, ranges, and quadratic objectives and rows. */
public final class MpsReader {
    private static final Set<String> PLAIN_HEADINGS = Set.of(
            "ROWS",
            "LAZYCONS",
            "USERCUTS",
            "COLUMNS",
            "RHS",
            "RANGES",
            "BOUNDS",
            "QUADOBJ",
            "QMATRIX",
            "ENDATA",
            "SOS",
            "SETS",
            "INDICATORS",
            "GENCONS",
            "PWLOBJ");
    private static final Set<String> HEADINGS_WITH_ARGUMENT =
            Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION");

    private final Text text;
    private final ModelBuilder model = Model.builder();
    private final Columns columns;
    private final MpsRows rows;
    private final MpsSets sets;
    private final MpsBounds bounds;
    private final MpsSos sos;
    private final List<MpsProducts> products = new ArrayList<>();

    private String section = "";
    private String objectiveName = "";
    private boolean betweenMarkers;
    private int lastColumn = -1;
    private boolean scatterNoticed;

    public MpsReader(Text text) {
        this.text = text;
        sets = new MpsSets(text);
        text.comments("*#");
        columns = new Columns(text, model);
        rows = new MpsRows(text, model);
        bounds = new MpsBounds(text, columns, sets);
        sos = new MpsSos(text, model, columns);
    }

    public Model read() {
        // PuLP states the sense in a comment only.
        if (text.headerMentions("*SENSE:Maximize")) {
            text.notice("is maximised, as its comment *SENSE:Maximize says");
            model.sense(Sense.MAXIMIZE);
        }
        text.skipTitle(line -> isHeading(MpsLine.of(text, line)));
        text.comments("");
        text.expectClosing("ENDATA");
        while (!section.equals("ENDATA")) {
            text.requireLine("ENDATA");
            MpsLine line = MpsLine.read(text);
            if (isComment(line)) {
                continue;
            }
            if (isHeading(line)) {
                startSection(line);
            } else {
                data(line);
            }
        }
        text.expectClosing("");
        text.comments("*#");
        if (text.nextLine()) {
            text.notice("ignored what follows ENDATA, from line " + text.lineNumber() + " on");
        }
        bounds.finish();
        sos.finish();
        products.forEach(each -> each.finish(text));
        rows.finish(objectiveName);
        columns.finish();
        return model.build();
    }

    /** A comment starts in column one. Further right, * and # start a name wherever the line reads as data. */
    private boolean isComment(MpsLine line) {
        if (line.words().isEmpty() || line.text().startsWith("*")) {
            return true;
        }
        String first = line.words().get(0);
        if (!first.startsWith("*") && !first.startsWith("#")) {
            return false;
        }
        boolean data = switch (section) {
            case "COLUMNS" -> isColumn(line.fields(this::isColumn)) || isMarker(line);
            case "RHS", "RANGES" -> areSides(line.fields(this::areSides));
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "SOS", "SETS" -> columns.find(first) >= 0;
            default -> false;
        };
        // Free MPS need not indent, but there # starts comments too. An indented line may be data with a mistake.
        if (data != line.isIndented()
                && (data
                        || !Double.isNaN(
                                Numbers.parse(line.words().get(line.words().size() - 1))))) {
            text.noticeComment(line.text().strip());
        }
        return !data || !line.isIndented();
    }

    private boolean isHeading(MpsLine line) {
        if (line.words().size() == 1 && PLAIN_HEADINGS.contains(line.keyword())) {
            return true;
        }
        // An indented line of three words or more is data, even in a column called NAME.
        boolean placed = !line.isIndented() || line.words().size() < 3 || section.isEmpty();
        return placed && HEADINGS_WITH_ARGUMENT.contains(line.keyword());
    }

    private void startSection(MpsLine line) {
        section = line.keyword();
        String argument =
                line.text().strip().substring(line.words().get(0).length()).strip();
        switch (section) {
            case "OBJSENSE", "OBJSENS", "OBJNAME" -> {
                if (!argument.isEmpty()) {
                    data(MpsLine.of(text, argument));
                }
            }
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" -> {
                line.require(!argument.isEmpty() || !section.equals("QCMATRIX"), "QCMATRIX and the name of a row");
                products.add(new MpsProducts(
                        section, argument, argument.isEmpty() ? model::quadratic : rows.productsOf(argument)));
            }
            default -> {}
        }
    }

    private void data(MpsLine line) {
        switch (section) {
            case "OBJSENSE", "OBJSENS" ->
                model.sense(LpSection.sense(text, line.words().get(0)));
            case "OBJNAME" -> objectiveName = line.text().strip();
            case "ROWS", "LAZYCONS", "USERCUTS" -> row(line);
            case "COLUMNS" -> column(line);
            case "RHS", "RANGES" -> rightSides(line);
            case "BOUNDS" -> bounds.read(line);
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" ->
                product(line, products.get(products.size() - 1).entries);
            case "SOS", "SETS" -> sos.read(line);
            case "INDICATORS" -> indicator(line);
            case "", "NAME" ->
                throw text.expected(
                        "a section heading such as ROWS", line.text().strip());
            case "GENCONS" ->
                throw text.error(
                        Unsupported.feature("general constraints", line.text().strip()));
            case "PWLOBJ" ->
                throw text.error(Unsupported.feature(
                        "piecewise-linear functions", line.text().strip()));
            default -> throw text.error(Unsupported.feature("cones", section));
        }
    }

    private void row(MpsLine line) {
        List<String> fields = line.fields(f -> f.size() == 2);
        if (fields.size() == 6 && line.keyword().equals("N")) {
            throw text.error(Unsupported.feature("multiple objectives", fields.get(1)));
        }
        line.require(fields.size() == 2, "a row's type and name");
        rows.add(fields.get(0), fields.get(1), columns.original(fields.get(1)), objectiveName);
    }

    private void column(MpsLine line) {
        List<String> words = line.words();
        if (isMarker(line)) {
            String kind = words.get(words.size() - 1).replace("'", "").toUpperCase(Locale.ROOT);
            if (kind.startsWith("SOS")) {
                throw text.error("SOS sets between markers are not supported; list them in a section SOS");
            }
            line.require(kind.equals("INTORG") || kind.equals("INTEND"), "the marker 'INTORG' or 'INTEND'");
            betweenMarkers = kind.equals("INTORG");
            return;
        }
        List<String> fields = line.fields(this::isColumn);
        line.require(fields.size() == 3 || fields.size() == 5, "a column, then one or two rows with values");
        int variable = columns.findOrAdd(fields.get(0));
        if (variable != lastColumn && variable < model.size() - 1 && !scatterNoticed) {
            scatterNoticed = true;
            text.notice("the column " + FileException.quote(fields.get(0)) + " resumes on line " + text.lineNumber()
                    + ", and any repeated entries add up");
        }
        lastColumn = variable;
        if (betweenMarkers) {
            bounds.addMarkedInteger(variable);
        }
        for (int k = 1; k < fields.size(); k += 2) {
            rows.addTerm(fields.get(k), variable, line.number(fields.get(k + 1), false));
        }
    }

    private boolean isColumn(List<String> fields) {
        return (fields.size() == 3 || fields.size() == 5)
                && rows.has(fields.get(1))
                && rows.has(fields.get(fields.size() - 2));
    }

    private boolean isMarker(MpsLine line) {
        String word = line.words().size() > 2 ? line.words().get(line.words().size() - 2) : "";
        return word.equalsIgnoreCase("'MARKER'") || (word.equalsIgnoreCase("MARKER") && !rows.has(word));
    }

    private boolean areSides(List<String> fields) {
        int count = fields.size();
        return count > 1 && count < 6 && rows.has(fields.get(count % 2)) && rows.has(fields.get(count - 2));
    }

    private void rightSides(MpsLine line) {
        List<String> fields = line.fields(this::areSides);
        line.require(fields.size() > 1 && fields.size() < 6, "one or two rows with values");
        // The set's name is optional, so it is there if the count is odd.
        if (fields.size() % 2 == 1 && !sets.isFirst(section, fields.get(0))) {
            return;
        }
        for (int k = fields.size() % 2; k < fields.size(); k += 2) {
            if (section.equals("RHS")) {
                rows.setRightSide(fields.get(k), line.number(fields.get(k + 1), true));
            } else {
                rows.setRange(fields.get(k), line.number(fields.get(k + 1), true));
            }
        }
    }

    private void indicator(MpsLine line) {
        List<String> fields = line.fields(f -> f.size() == 4);
        double value = fields.size() == 4 ? Numbers.parse(fields.get(3)) : Double.NaN;
        line.require(line.keyword().equals("IF") && (value == 0 || value == 1), "IF, a row, a column, and 0 or 1");
        rows.setIndicator(fields.get(1), new Variable(columns.declared(fields.get(2))), value == 1);
    }

    private void product(MpsLine line, Terms terms) {
        List<String> fields = line.fields(f -> f.size() == 3
                || (f.size() == 5 && !Double.isNaN(Numbers.parse(f.get(2))) && columns.find(f.get(0)) >= 0));
        line.require(fields.size() == 3 || fields.size() == 5, "two columns and a value");
        for (int k = 1; k < fields.size(); k += 2) {
            terms.add(
                    columns.declared(fields.get(0)),
                    columns.declared(fields.get(k)),
                    line.number(fields.get(k + 1), false));
        }
    }
}
