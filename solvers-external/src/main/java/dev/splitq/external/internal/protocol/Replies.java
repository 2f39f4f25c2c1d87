package dev.splitq.external.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.splitq.spi.BackendException;
import dev.splitq.spi.CapReachedException;
import dev.splitq.spi.Metric;
import dev.splitq.spi.Samples;
import dev.splitq.spi.Samples.Proof;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a program's replies. Only their shape is checked here, because the engine checks every sample. */
final class Replies {
    private static final int CHARACTERS_QUOTED = 60;
    private static final Pattern MAXIMUM = Pattern.compile("max[A-Z].*");
    private static final Pattern MEAN = Pattern.compile("mean[A-Z].*");

    private Replies() {}

    /** Throws the program's own error, if the reply is one. */
    static void throwIfRefused(JsonNode reply) {
        if (reply.hasNonNull("error")) {
            JsonNode error = reply.path("error");
            String message = error.isTextual() ? error.textValue() : error.toString();
            throw reply.path("capReached").booleanValue()
                    ? new CapReachedException(message)
                    : new BackendException(message);
        }
    }

    static List<Samples> answers(JsonNode reply, int subproblems) {
        JsonNode answers = list(reply.path("answers"), "\"answers\"");
        if (answers.size() != subproblems) {
            throw new BackendException(
                    "expected an answer for each of " + subproblems + " subproblems, found " + answers.size());
        }
        List<Samples> all = new ArrayList<>();
        for (JsonNode answer : answers) {
            List<double[]> rows = new ArrayList<>();
            list(answer.path("samples"), "\"samples\"").forEach(row -> rows.add(values(row)));
            all.add(Samples.ofValues(rows).withProof(proof(answer.path("proof"))));
        }
        return all;
    }

    /** Returns the figures of one reply. A figure's name says how it combines with later ones. */
    static List<Metric> metrics(JsonNode reply, int subproblems) {
        List<Metric> metrics = new ArrayList<>();
        for (Map.Entry<String, JsonNode> figure : reply.path("metrics").properties()) {
            String name = figure.getKey();
            double value = number(figure.getValue(), "the metric '" + name + "'");
            if (MAXIMUM.matcher(name).matches()) {
                metrics.add(Metric.maximum(name, value));
            } else if (MEAN.matcher(name).matches()) {
                metrics.add(Metric.mean(name, value * subproblems, subproblems));
            } else if (value >= 0) {
                metrics.add(Metric.total(name, value));
            } else {
                throw expected("the metric '" + name + "' to be 0 or more", figure.getValue());
            }
        }
        return metrics;
    }

    static JsonNode list(JsonNode node, String what) {
        if (!node.isArray()) {
            throw expected(what + " to be a list", node);
        }
        return node;
    }

    static BackendException expected(String what, JsonNode found) {
        String text = found.isMissingNode() ? "nothing" : found.toString();
        return new BackendException("expected " + what + ", found "
                + (text.length() > CHARACTERS_QUOTED ? text.substring(0, CHARACTERS_QUOTED) + "..." : text));
    }

    private static double[] values(JsonNode row) {
        double[] values = new double[list(row, "a sample").size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(row.path(i), "a sample's value");
        }
        return values;
    }

    private static double number(JsonNode node, String what) {
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw expected(what + " to be a finite number", node);
        }
        return node.doubleValue();
    }

    private static Proof proof(JsonNode claim) {
        return switch (claim.asText("")) {
            case "" -> Proof.NONE;
            case "optimal" -> Proof.OPTIMAL;
            case "infeasible" -> Proof.INFEASIBLE;
            case "unbounded" -> Proof.UNBOUNDED;
            default -> throw expected("the proof optimal, infeasible or unbounded", claim);
        };
    }
}
