package dev.splitq.annealer.internal.sapi;

import com.fasterxml.jackson.databind.JsonNode;

/** A solver property of the form {@code [low, high]}. */
public record Range(double low, double high) {
    static final Range UNLIMITED = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Reads a property, or returns {@code absent} if the solver does not state it. */
    static Range of(JsonNode property, Range absent) {
        return property.size() == 2
                ? new Range(property.path(0).asDouble(), property.path(1).asDouble())
                : absent;
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** Returns a value as a multiple of the limit that has its sign. */
    double load(double value) {
        return value == 0 ? 0 : value / (value > 0 ? high : low);
    }

    @Override
    public String toString() {
        return "[" + low + ", " + high + "]";
    }
}
