package dev.splitq.internal.io.solution;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.Encodings;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Json;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.PortableNames;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.Text;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a solution from JSON, from CSV, or from the .sol files of Gurobi, SCIP and QPLIB. */
public final class SolutionReader {
    /** Gurobi's default: it reports an integer this far from a whole number as it is. */
    private static final double INTEGER_TOLERANCE = 1e-5;

    private final Text text;
    private final Model model;
    private final double[] values;
    private final BitSet given = new BitSet();
    private boolean omitsZeros;

    private SolutionReader(Text text, Model model) {
        this.text = text;
        this.model = model;
        values = new double[model.size()];
    }

    public static double[] read(Source source, Model model) {
        Text text = new Text(source, Choices.NONE);
        SolutionReader reader = new SolutionReader(text, model);
        try {
            reader.parse();
        } catch (IOException e) {
            throw FileException.unreadable(source.name(), e);
        } catch (InvalidInputException e) {
            throw FileException.at(text.place(), e);
        }
        int missing = reader.given.nextClearBit(0);
        if (missing < model.size() && !reader.omitsZeros) {
            throw new FileException(
                    source.name(),
                    "has no value for " + FileException.quote(model.name(missing)) + "; it gives "
                            + reader.given.cardinality() + " of the model's " + model.size() + " variables");
        }
        return reader.values;
    }

    private void parse() throws IOException {
        List<String> head = text.preview(8);
        String extension = Source.extension(text.name());
        if (!head.isEmpty() && head.get(0).startsWith("{")) {
            json();
        } else if (extension.equals("csv")
                || (!extension.equals("sol") && ",;".indexOf(CsvReader.likeliestSeparator(head)) >= 0)) {
            csv();
        } else {
            sol();
        }
    }

    /** Takes a result's "solution", or an object that is nothing but names and values. */
    private void json() throws IOException {
        text.verbatim();
        try (JsonParser json = Json.parser(text.remainder())) {
            json.nextToken();
            Map<String, Double> bare = new LinkedHashMap<>();
            boolean nested = false;
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                JsonToken token = json.nextToken();
                if (token == JsonToken.START_OBJECT && field.equals("solution")) {
                    nested = true;
                    while (json.nextToken() == JsonToken.FIELD_NAME) {
                        json.nextToken();
                        set(json.currentName(), Json.number(json, "a value"));
                    }
                } else if (token.isNumeric() && bare.put(field, Json.number(json, "a value")) != null) {
                    throw text.error(FileException.quote(field) + " is given twice");
                }
                json.skipChildren();
            }
            if (!nested) {
                bare.forEach(this::set);
            }
        }
    }

    private void csv() {
        CsvReader csv = new CsvReader(text);
        boolean more = csv.next();
        int nameColumn = 0;
        int valueColumn = 1;
        int width = 2;
        if (more && !csv.isNumber(csv.size() - 1)) {
            int heading = csv.find("value");
            valueColumn = heading < 0 ? 1 : heading;
            heading = csv.find("variable", "name");
            nameColumn = heading >= 0 ? heading : valueColumn == 0 ? 1 : 0;
            width = Math.max(2, csv.size());
            more = csv.next();
        }
        for (; more; more = csv.next()) {
            if (csv.size() > width) {
                throw csv.error("expected " + width + " cells, found " + csv.size());
            }
            String name = csv.name(nameColumn);
            set(model.indexOf(name) >= 0 ? name : csv.cell(nameColumn), csv.number(valueColumn, "a value"));
        }
    }

    private void sol() {
        boolean escaped = text.headerMentions(PortableNames.MARKER);
        boolean qplib = false;
        while (text.nextLine()) {
            String start = text.rest(16);
            if (start.equals("solution status:") || start.equals("objective value:")) {
                omitsZeros = true;
                continue;
            }
            String name = text.word("a variable");
            double value = text.number("a value");
            if (!text.hasToken() || text.peek(0) != '(') {
                text.endLine();
            }
            if (name.equals("objvar") && model.indexOf(name) < 0) {
                qplib = true;
                omitsZeros = true;
            } else if (qplib && model.indexOf(name) < 0) {
                // QPLIB counts objvar as variable 1, so b3 is the model's variable 2.
                int number = Numbers.label(name.substring(1));
                set(number > 1 ? Integer.toString(number - 1) : name, value);
            } else {
                // Another solver's answer to one of our LP files has escaped names and no marker.
                set(escaped || model.indexOf(name) < 0 ? PortableNames.unescape(name) : name, value);
            }
        }
    }

    private void set(String name, double value) {
        int variable = model.indexOf(model.indexOf(name) < 0 ? Encodings.composed(name) : name);
        if (variable < 0) {
            throw text.error("the model has no variable " + FileException.quote(name));
        }
        if (given.get(variable)) {
            throw text.error(FileException.quote(name) + " is given twice");
        }
        given.set(variable);
        boolean whole = model.type(variable) != VarType.REAL && Math.abs(value - Math.rint(value)) <= INTEGER_TOLERANCE;
        values[variable] = (whole ? Math.rint(value) : value) + 0.0;
    }
}
