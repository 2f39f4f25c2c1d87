package dev.splitq.internal.io.dimod;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Json;
import dev.splitq.internal.io.Numbers;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * dimod's variable labels, held as compact JSON: numbers, strings, and arrays that stand for tuples. A label's name is
 * its JSON, but a string drops its quotes unless another label would then have the same name, as 1 and "1" would.
 */
public final class Labels {
    private Labels() {}

    /** Reads the array of labels that the parser stands on. */
    public static List<String> list(JsonParser json) throws IOException {
        Json.require(json, JsonToken.START_ARRAY, "a list of labels");
        List<String> labels = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            InputLimits.check(labels.size() + 1L, InputLimits.VARIABLES, "variables");
            labels.add(one(json));
        }
        return labels;
    }

    /** Reads the label that the parser stands on. */
    static String one(JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_ARRAY) {
            return "[" + String.join(",", list(json)) + "]";
        }
        if (token == null || !token.isScalarValue()) {
            throw Json.expected(json, "a label");
        }
        return token == JsonToken.VALUE_STRING ? Json.quote(json.getText()) : json.getText();
    }

    public static List<String> parse(byte[] array, int count) throws IOException {
        try (JsonParser json = Json.parser(new ByteArrayInputStream(array))) {
            json.nextToken();
            return checked(list(json), count);
        }
    }

    static List<String> checked(List<String> labels, int count) {
        if (labels.size() != count) {
            throw new InvalidInputException("there are " + labels.size() + " labels for " + count + " variables");
        }
        return labels;
    }

    /** Returns the labels 0, 1, 2 and so on, without storing them. */
    public static List<String> range(int count) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return Integer.toString(Objects.checkIndex(index, count));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    static boolean isRange(List<String> labels) {
        return IntStream.range(0, labels.size()).allMatch(i -> labels.get(i).equals(Integer.toString(i)));
    }

    public static List<String> names(List<String> labels) throws IOException {
        Set<String> all = new HashSet<>(labels);
        List<String> names = new ArrayList<>();
        for (String label : labels) {
            String name = name(label);
            names.add(all.contains(name) ? label : name);
        }
        return names;
    }

    /** Returns a string's text, or any other label as it is. */
    public static String name(String label) throws IOException {
        if (label.startsWith("\"") && label.length() > 1 && label.indexOf('\\') < 0) {
            return label.substring(1, label.length() - 1);
        }
        if (!label.startsWith("\"")) {
            return label;
        }
        try (JsonParser json = Json.parser(label)) {
            json.nextToken();
            return json.getText();
        }
    }

    /** Undoes {@link #names}: numbers and tuples become labels of their kind again, and all else is a string. */
    static List<String> of(Model model) throws IOException {
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < model.size(); i++) {
            String name = model.name(i);
            boolean verbatim = isNotAString(name)
                    || (name.startsWith("\"")
                            && isLabel(name)
                            && isNotAString(name(name))
                            && model.indexOf(name(name)) >= 0);
            labels.add(verbatim ? name : Json.quote(name));
        }
        return labels;
    }

    /** Python takes 1.0 and 1 for the same label, so only one spelling of a number stays a number. */
    private static boolean isNotAString(String name) throws IOException {
        double number = Numbers.parse(name);
        return (Double.isFinite(number) && Numbers.format(number).equals(name))
                || (name.startsWith("[") && isLabel(name));
    }

    private static boolean isLabel(String name) throws IOException {
        try (JsonParser json = Json.parser(name)) {
            json.nextToken();
            return one(json).equals(name);
        } catch (JsonProcessingException | InvalidInputException notJson) {
            return false;
        }
    }
}
