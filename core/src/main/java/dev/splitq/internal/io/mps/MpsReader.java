package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.Columns;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.LpSection;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.PortableNames;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import java.util.ArrayList;
import java.util.BitSet;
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
    private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

    private final Text text;
    private final ModelBuilder model = Model.builder();
    private final Columns columns;
    private final MpsRows rows;
    private final List<MpsProducts> products = new ArrayList<>();

    /** The integers between markers that no line of BOUNDS has named yet. */
    private final BitSet unboundedIntegers = new BitSet();

    private final BitSet withLowerBound = new BitSet();
    private String section = "";
    private String objectiveName = "";
    private boolean betweenMarkers;

    public MpsReader(Text text) {
        this.text = text;
        text.comments("*#");
        columns = new Columns(model, text.headerMentions(PortableNames.MARKER));
        rows = new MpsRows(text, model);
    }

    public Model read() {
        // PuLP states the sense in a comment only.
        if (text.headerMentions("*SENSE:Maximize")) {
            text.notice("is maximised, as its comment *SENSE:Maximize says");
            model.sense(Sense.MAXIMIZE);
        }
        text.skipTitle(line -> isHeading(new MpsLine(line, Text.words(line))));
        while (!section.equals("ENDATA")) {
            text.requireLine("ENDATA");
            MpsLine line = MpsLine.read(text);
            if (isHeading(line)) {
                startSection(line);
            } else {
                data(line);
            }
        }
        if (text.nextLine()) {
            throw text.expected("nothing after ENDATA", text.word("the end"));
        }
        if (!unboundedIntegers.isEmpty()) {
            text.notice("integer columns without bounds (" + unboundedIntegers.cardinality()
                    + ") are read as binary, as is the convention");
            unboundedIntegers.stream().forEach(columns::setBinary);
        }
        products.forEach(each -> each.finish(text));
        rows.finish();
        columns.finish();
        return model.build();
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
                    data(new MpsLine(argument, Text.words(argument)));
                }
            }
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" -> {
                require(!argument.isEmpty() || !section.equals("QCMATRIX"), "QCMATRIX and the name of a row", line);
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
            case "BOUNDS" -> bound(line);
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" ->
                product(line, products.get(products.size() - 1).entries);
            case "SOS", "SETS" -> throw text.error("SOS constraints are not supported");
            case "INDICATORS" -> throw text.error("indicator constraints are not supported");
            case "", "NAME" ->
                throw text.expected(
                        "a section heading such as ROWS", line.text().strip());
            default -> throw text.error("the section " + section + " is not supported");
        }
    }

    private void row(MpsLine line) {
        List<String> fields = line.fields(f -> f.size() == 2);
        if (fields.size() == 6 && line.keyword().equals("N")) {
            throw text.error("multiple objectives are not supported");
        }
        require(fields.size() == 2, "a row's type and name", line);
        rows.add(fields.get(0), fields.get(1), columns.original(fields.get(1)), objectiveName);
    }

    private void column(MpsLine line) {
        List<String> words = line.words();
        if (words.size() > 2 && isMarker(words.get(words.size() - 2))) {
            String kind = words.get(words.size() - 1).replace("'", "").toUpperCase(Locale.ROOT);
            if (kind.startsWith("SOS")) {
                throw text.error("SOS constraints are not supported");
            }
            require(kind.equals("INTORG") || kind.equals("INTEND"), "the marker 'INTORG' or 'INTEND'", line);
            betweenMarkers = kind.equals("INTORG");
            return;
        }
        List<String> fields = line.fields(
                f -> (f.size() == 3 || f.size() == 5) && rows.has(f.get(1)) && rows.has(f.get(f.size() - 2)));
        require(fields.size() == 3 || fields.size() == 5, "a column, then one or two rows with values", line);
        int variable = columns.findOrAdd(fields.get(0));
        if (betweenMarkers) {
            columns.setInteger(variable);
            unboundedIntegers.set(variable);
        }
        for (int k = 1; k < fields.size(); k += 2) {
            rows.addTerm(fields.get(k), variable, number(fields.get(k + 1), false));
        }
    }

    private boolean isMarker(String word) {
        return word.equalsIgnoreCase("'MARKER'") || (word.equalsIgnoreCase("MARKER") && !rows.has(word));
    }

    private void rightSides(MpsLine line) {
        List<String> fields = line.fields(
                f -> f.size() > 1 && f.size() < 6 && rows.has(f.get(f.size() % 2)) && rows.has(f.get(f.size() - 2)));
        require(fields.size() > 1 && fields.size() < 6, "one or two rows with values", line);
        // The set's name is optional, so it is there if the count is odd.
        for (int k = fields.size() % 2; k < fields.size(); k += 2) {
            if (section.equals("RHS")) {
                rows.setRightSide(fields.get(k), number(fields.get(k + 1), true));
            } else {
                rows.setRange(fields.get(k), number(fields.get(k + 1), true));
            }
        }
    }

    private void bound(MpsLine line) {
        String type = line.keyword();
        List<String> fields =
                line.fields(f -> f.size() > 1 && f.size() < 5 && columns.find(f.get(boundColumn(type, f))) >= 0);
        boolean valued = !BOUNDS_WITHOUT_VALUE.contains(type);
        require(fields.size() > (valued ? 2 : 1) && fields.size() < 5, "a bound's type, set, column and value", line);
        String name = fields.get(boundColumn(type, fields));
        if (type.equals("SC") || type.equals("SI")) {
            throw text.error("semi-continuous variables are not supported, found at " + FileException.quote(name));
        }
        int variable = variable(name);
        double value = valued ? number(fields.get(fields.size() - 1), true) : 0;
        unboundedIntegers.clear(variable);
        if (type.equals("LI") || type.equals("UI")) {
            columns.setInteger(variable);
        }
        switch (type) {
            case "LO", "LI" -> setLower(variable, value);
            case "UP", "UI" -> setUpper(variable, name, value);
            case "MI" -> setLower(variable, Double.NEGATIVE_INFINITY);
            case "PL" -> columns.setUpper(variable, Double.POSITIVE_INFINITY);
            case "FX", "FR" -> {
                setLower(variable, valued ? value : Double.NEGATIVE_INFINITY);
                columns.setUpper(variable, valued ? value : Double.POSITIVE_INFINITY);
            }
            case "BV" -> columns.setBinary(variable);
            default -> throw text.expected("a bound type such as UP or LO", fields.get(0));
        }
    }

    /** The set's name is optional, and so is the value of a bound that needs none. */
    private int boundColumn(String type, List<String> fields) {
        boolean named = fields.size() == 3
                && BOUNDS_WITHOUT_VALUE.contains(type)
                && (columns.find(fields.get(2)) >= 0 || columns.find(fields.get(1)) < 0);
        return fields.size() == 4 || named ? 2 : 1;
    }

    private void setLower(int variable, double value) {
        withLowerBound.set(variable);
        columns.setLower(variable, value);
    }

    private void setUpper(int variable, String name, double value) {
        if (value < 0 && !withLowerBound.get(variable)) {
            text.notice(FileException.quote(name)
                    + " has a negative upper bound, so its lower bound is -infinity unless one follows");
            columns.setLower(variable, Double.NEGATIVE_INFINITY);
        }
        columns.setUpper(variable, value);
    }

    private void product(MpsLine line, Terms terms) {
        List<String> fields = line.fields(f -> f.size() == 3
                || (f.size() == 5 && !Double.isNaN(Numbers.parse(f.get(2))) && columns.find(f.get(0)) >= 0));
        require(fields.size() == 3 || fields.size() == 5, "two columns and a value", line);
        for (int k = 1; k < fields.size(); k += 2) {
            terms.add(variable(fields.get(0)), variable(fields.get(k)), number(fields.get(k + 1), false));
        }
    }

    private int variable(String name) {
        int variable = columns.find(name);
        if (variable < 0) {
            throw text.error("COLUMNS declares no column " + FileException.quote(name));
        }
        return variable;
    }

    private double number(String field, boolean unbounded) {
        double value = Numbers.parse(field);
        if (Double.isNaN(value) || (Double.isInfinite(value) && !unbounded)) {
            throw text.notANumber("a value", field);
        }
        return value;
    }

    private void require(boolean holds, String what, MpsLine line) {
        if (!holds) {
            throw text.expected(what, line.text().strip());
        }
    }
}
