package dev.splitq.internal.io.dimod;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Json;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Remarks;
import dev.splitq.internal.io.Terms;
import dev.splitq.internal.io.Text;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads what dimod's {@code to_serializable} gives, schema 2 or 3. Heads and tails are positions, not labels. */
public final class BqmJsonReader {
    private final Map<String, double[]> arrays = new HashMap<>();
    private @Nullable List<String> labels;
    private @Nullable VarType type;
    private String schema = "";
    private double offset;

    public Model read(Text text) throws IOException {
        text.verbatim();
        try (JsonParser json = Json.parser(text.remainder())) {
            json.nextToken();
            Json.require(json, JsonToken.START_OBJECT, "a JSON object");
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                json.nextToken();
                field(field, json);
            }
            if (json.nextToken() != null) {
                throw Json.expected(json, "nothing after the model");
            }
        }
        if (schema.isEmpty()) {
            throw new InvalidInputException(
                    "the JSON has no version.bqm_schema, so it is not one of dimod's binary quadratic models");
        }
        if (labels == null || type == null) {
            throw new InvalidInputException("the model lacks 'variable_labels' or 'variable_type'");
        }
        return DimodModel.binary(labels, type, offset, terms(labels.size())).toBuilder()
                .build();
    }

    private void field(String field, JsonParser json) throws IOException {
        switch (field) {
            case "version" -> version(json);
            case "variable_labels" -> labels = Labels.list(json);
            case "variable_type" -> type = Remarks.varType(json.getText());
            case "offset" -> offset = Json.number(json, "the offset");
            case "linear_biases", "quadratic_biases", "quadratic_head", "quadratic_tail" ->
                arrays.put(field, numbers(json, field));
            case "use_bytes" -> {
                if (json.currentToken() != JsonToken.VALUE_FALSE) {
                    throw new InvalidInputException("use_bytes is not supported; serialise with use_bytes=False");
                }
            }
            default -> json.skipChildren();
        }
    }

    private void version(JsonParser json) throws IOException {
        Json.require(json, JsonToken.START_OBJECT, "a version with bqm_schema");
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            json.nextToken();
            schema = json.currentName().equals("bqm_schema") ? json.getText() : schema;
            json.skipChildren();
        }
        if (!schema.isEmpty() && !schema.startsWith("2.") && !schema.startsWith("3.")) {
            throw new InvalidInputException(
                    "bqm_schema " + FileException.quote(schema) + " is not supported, only 2 and 3");
        }
    }

    private static double[] numbers(JsonParser json, String field) throws IOException {
        Json.require(json, JsonToken.START_ARRAY, "a list for " + field);
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (long count = 1; json.nextToken() != JsonToken.END_ARRAY; count++) {
            InputLimits.check(count, InputLimits.TERMS, "terms");
            numbers.add(Json.number(json, field));
        }
        return numbers.build().toArray();
    }

    private Terms terms(int size) {
        double[] linear = array("linear_biases", size);
        double[] biases = array("quadratic_biases", -1);
        double[] heads = array("quadratic_head", biases.length);
        double[] tails = array("quadratic_tail", biases.length);
        Terms terms = new Terms();
        for (int i = 0; i < size; i++) {
            terms.add(i, DimodModel.LINEAR, linear[i]);
        }
        for (int k = 0; k < biases.length; k++) {
            terms.add(position(heads[k], size), position(tails[k], size), biases[k]);
        }
        return terms;
    }

    /** Takes an array that must have a length, unless that is -1. */
    private double[] array(String field, int length) {
        double[] array = arrays.remove(field);
        if (array == null) {
            throw new InvalidInputException("the model lacks '" + field + "'");
        }
        if (length >= 0 && array.length != length) {
            throw new InvalidInputException(
                    "'" + field + "' has " + array.length + " entries, but should have " + length);
        }
        return array;
    }

    private static int position(double value, int size) {
        if (value < 0 || value >= size || value != Math.rint(value)) {
            throw new InvalidInputException(
                    "the position " + Numbers.format(value) + " is not one of the " + size + " variables");
        }
        return (int) value;
    }
}
