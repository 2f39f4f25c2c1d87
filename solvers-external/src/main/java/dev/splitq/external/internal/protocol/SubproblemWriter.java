package dev.splitq.external.internal.protocol;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Ising;
import dev.splitq.model.Model;
import dev.splitq.quantum.QaoaCircuit;
import dev.splitq.spi.Subproblem;
import java.io.IOException;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** Writes subproblems as the protocol's JSON objects. */
final class SubproblemWriter {
    private final JsonGenerator json;
    private final int qaoaLayers;

    SubproblemWriter(JsonGenerator json, int qaoaLayers) {
        this.json = json;
        this.qaoaLayers = qaoaLayers;
    }

    void write(Subproblem subproblem) throws IOException {
        json.writeStartObject();
        if (subproblem.isIsing()) {
            Ising ising = subproblem.ising();
            objective(ising.offset(), ising::field, variable -> 0, ising.couplings());
        } else {
            Model model = subproblem.model();
            objective(model.offset(), model::linear, model::square, model.couplings());
            variables(model);
            constraints(model);
        }
        double[] current = subproblem.currentValues();
        numbers("current", current.length, variable -> current[variable]);
        // Every language's generator takes 31 bits, and no JSON parser rounds them.
        json.writeNumberField("seed", Long.hashCode(subproblem.hints().seed()) & Integer.MAX_VALUE);
        json.writeNumberField("samples", subproblem.hints().samples());
        json.writeNumberField("effort", subproblem.hints().effort());
        if (qaoaLayers > 0) {
            circuits(subproblem);
        }
        json.writeEndObject();
    }

    private void objective(double offset, IntToDoubleFunction linear, IntToDoubleFunction square, Couplings couplings)
            throws IOException {
        json.writeFieldName("offset");
        number(offset);
        numbers("linear", couplings.size(), linear);
        json.writeArrayFieldStart("quadratic");
        for (int i = 0; i < couplings.size(); i++) {
            if (square.applyAsDouble(i) != 0) {
                product(i, i, square.applyAsDouble(i));
            }
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                if (couplings.neighbour(k) > i) {
                    product(i, couplings.neighbour(k), couplings.weight(k));
                }
            }
        }
        json.writeEndArray();
    }

    private void product(int first, int second, double weight) throws IOException {
        json.writeStartArray();
        json.writeNumber(first);
        json.writeNumber(second);
        number(weight);
        json.writeEndArray();
    }

    private void variables(Model model) throws IOException {
        json.writeArrayFieldStart("variables");
        for (int i = 0; i < model.size(); i++) {
            json.writeStartObject();
            word("type", model.type(i));
            bounds(model.lower(i), model.upper(i));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void constraints(Model model) throws IOException {
        json.writeArrayFieldStart("constraints");
        for (Constraint row : model.constraints()) {
            json.writeStartObject();
            numbers("indices", row.size(), row::variable);
            numbers("coefficients", row.size(), row::coefficient);
            bounds(row.lower(), row.upper());
            if (!row.isHard()) {
                word("penalty", row.penalty());
                json.writeNumberField("weight", row.weight());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void circuits(Subproblem subproblem) throws IOException {
        json.writeArrayFieldStart("circuits");
        for (int layers = 1; layers <= qaoaLayers; layers++) {
            json.writeString(QaoaCircuit.of(subproblem, layers).toOpenQasm());
        }
        json.writeEndArray();
    }

    private void bounds(double lower, double upper) throws IOException {
        json.writeFieldName("lower");
        number(lower);
        json.writeFieldName("upper");
        number(upper);
    }

    private void word(String field, Enum<?> constant) throws IOException {
        json.writeStringField(field, constant.name().toLowerCase(Locale.ROOT));
    }

    private void numbers(String field, int count, IntToDoubleFunction values) throws IOException {
        json.writeArrayFieldStart(field);
        for (int k = 0; k < count; k++) {
            number(values.applyAsDouble(k));
        }
        json.writeEndArray();
    }

    /** Writes a whole number as one, so that it can serve as an index, and an infinite one as null. */
    private void number(double value) throws IOException {
        if (Double.isInfinite(value)) {
            json.writeNull();
        } else if (value == (int) value) {
            json.writeNumber((int) value);
        } else {
            json.writeNumber(value);
        }
    }
}
