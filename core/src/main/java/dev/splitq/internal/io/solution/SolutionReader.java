package dev.splitq.internal.io.solution;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.splitq.internal.io.Choices;
import dev.splitq.internal.io.CsvReader;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.Json;
import dev.splitq.internal.io.Source;
import dev.splitq.internal.io.Text;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tells a solution file's layout from its content, and reads JSON and CSV. */
public final class SolutionReader {
    private static final int SAMPLED_LINES = 8;

    private final Text text;
    private final Assignment values;

    private SolutionReader(Text text, Model model) {
        this.text = text;
        values = new Assignment(text, model);
    }

    public static Assignment read(Path file, Model model, Choices choices) {
        try (Source source = Source.open(file)) {
            SolutionReader reader = new SolutionReader(Text.besideModel(source, choices), model);
            try {
                reader.parse();
            } catch (IOException e) {
                throw FileException.unreadable(source.name(), e);
            } catch (InvalidInputException e) {
                throw FileException.at(reader.text.place(), e);
            }
            return reader.values;
        }
    }

    private void parse() throws IOException {
        List<String> head = text.preview(SAMPLED_LINES);
        if (!head.isEmpty() && head.get(0).startsWith("{")) {
            json();
        } else if (SolverReports.recognises(head)) {
            new SolverReports(text, values).read();
        } else if (isTable(head)) {
            csv();
        } else {
            new SolReader(text, values).read();
        }
    }

    /** A name such as x[0,1] holds a comma too, but then a blank comes before its value. */
    private boolean isTable(List<String> head) {
        String extension = Source.extension(text.name());
        char separator = CsvReader.likeliestSeparator(head);
        return extension.equals("csv")
                || extension.equals("tsv")
                || (separator != ' '
                        && head.stream()
                                .map(Text::words)
                                .noneMatch(words -> words.size() > 1 && values.knows(words.get(0)))
                        && head.stream().noneMatch(SolReader::isHeading));
    }

    /** Takes a result's "solution", or an object that is nothing but names and values. */
    private void json() throws IOException {
        text.verbatim();
        try (JsonParser json = Json.parser(text.remainder())) {
            json.nextToken();
            List<Map.Entry<String, Double>> bare = new ArrayList<>();
            boolean nested = false;
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                JsonToken token = json.nextToken();
                if (token == JsonToken.START_OBJECT && field.equals("solution")) {
                    nested = true;
                    while (json.nextToken() == JsonToken.FIELD_NAME) {
                        json.nextToken();
                        set(json.currentName(), value(json));
                    }
                } else {
                    bare.add(Map.entry(field, value(json)));
                }
            }
            if (json.nextToken() != null) {
                throw Json.expected(json, "nothing after the solution");
            }
            if (!nested) {
                bare.forEach(entry -> set(entry.getKey(), entry.getValue()));
            }
        }
    }

    /** Consumes a value, and returns NaN unless it is a number, true or false. */
    private static double value(JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        json.skipChildren();
        if (token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE ? 1 : 0;
        }
        return token.isNumeric() ? json.getDoubleValue() : Double.NaN;
    }

    private void set(String name, double value) {
        if (!Double.isFinite(value)) {
            throw text.error("the value of " + FileException.quote(name) + " is not a finite number");
        }
        values.set(name, value);
    }

    private void csv() {
        CsvReader csv = new CsvReader(text);
        boolean more = csv.next();
        int nameColumn = 0;
        int valueColumn = 1;
        int width = 2;
        if (more && isHeader(csv)) {
            int heading = csv.find("value");
            nameColumn = csv.find("variable", "name");
            // pandas puts its row index first, under no heading.
            int first = csv.cell(0).isEmpty() && csv.size() > 2 && csv.find("value") != 1 ? 1 : 0;
            nameColumn = nameColumn >= 0 ? nameColumn : heading == first ? first + 1 : first;
            valueColumn = heading >= 0 ? heading : nameColumn + 1;
            width = Math.max(2, csv.size());
            if (heading < 0 && width > first + 2) {
                text.notice("took the values from the column " + FileException.quote(csv.cell(valueColumn)));
            }
            more = csv.next();
        }
        for (; more; more = csv.next()) {
            csv.requireAtMost(width);
            String name = csv.name(nameColumn);
            values.set(values.knows(name) ? name : csv.cell(nameColumn), csv.number(valueColumn, "a value"));
        }
    }

    private boolean isHeader(CsvReader csv) {
        return csv.find("value") >= 1
                || (!values.knows(csv.name(0))
                        && (csv.cell(0).isEmpty() || !csv.isNumber(csv.size() - 1) || csv.find("value") == 0));
    }
}
