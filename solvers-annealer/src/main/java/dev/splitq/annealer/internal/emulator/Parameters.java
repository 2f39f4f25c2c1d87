package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.annealer.internal.sapi.Range;
import dev.splitq.model.InvalidInputException;

/** A problem's {@code params}. Each method throws {@link InvalidInputException} for a wrong type or range. */
record Parameters(JsonNode values) {
    double number(String name, double absent, Range range) {
        if (!values.hasNonNull(name)) {
            return absent;
        }
        if (!values.path(name).isNumber() || !range.contains(values.path(name).asDouble())) {
            throw new InvalidInputException("'" + name + "' must be a number in " + range);
        }
        return values.path(name).asDouble();
    }

    int whole(String name, int absent, Range range) {
        double value = number(name, absent, range);
        if (value != Math.rint(value)) {
            throw new InvalidInputException("'" + name + "' must be a whole number");
        }
        return (int) value;
    }

    boolean flag(String name, boolean absent) {
        if (values.hasNonNull(name) && !values.path(name).isBoolean()) {
            throw new InvalidInputException("'" + name + "' must be true or false");
        }
        return values.path(name).asBoolean(absent);
    }
}
