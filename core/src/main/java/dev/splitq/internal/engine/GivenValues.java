package dev.splitq.internal.engine;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Request;
import dev.splitq.internal.run.Settings;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks the values that a user gives for a run, and applies them: fixed ones as bounds, and a partial start as a whole one. */
final class GivenValues {
    private GivenValues() {}

    /** Returns the model with the request's fixed values held. */
    static Model fix(Model model, Request request) {
        return request.fixed().isEmpty()
                ? model
                : heldAt(
                        model,
                        request.fixed().keySet(),
                        overlay(model, Pool.origin(model), request.fixed(), "the list of fixed values"));
    }

    /** Returns the settings with whole starts that keep the fixed values. */
    static Settings completeStarts(Model model, Settings settings, Notices notices) {
        Request request = settings.request();
        if (request.partialStart().isEmpty() && request.fixed().isEmpty() && model.ownSize() == model.size()) {
            settings.starts().forEach(start -> checkStart(model, start));
            return settings;
        }
        List<double[]> starts = new ArrayList<>(settings.starts());
        if (!request.partialStart().isEmpty()) {
            starts.add(0, overlay(model, Pool.origin(model), request.partialStart(), "the start"));
            int missing = model.ownSize() - request.partialStart().size();
            if (missing > 0) {
                notices.warn("the start gives " + request.partialStart().size() + " of " + model.ownSize()
                        + " values; filled in the other " + missing);
            }
        }
        starts.forEach(start -> checkStart(model, start));
        starts.replaceAll(start -> model.complete(overlay(model, start, request.fixed(), "the list of fixed values")));
        return settings.startingFrom(starts, settings.seed());
    }

    /** Returns the model with the named variables held at their values in a solution. */
    static Model heldAt(Model model, Set<String> names, double[] values) {
        Box box = Box.of(model);
        for (String name : names) {
            int i = model.indexOf(name);
            box.lower[i] = values[i];
            box.upper[i] = values[i];
        }
        return model.withBounds(box.lower, box.upper);
    }

    private static double[] overlay(Model model, double[] base, Map<String, Double> given, String source) {
        double[] values = base.clone();
        new TreeMap<>(given).forEach((name, value) -> {
            int i = model.indexOf(name);
            if (i < 0 || i >= model.ownSize()) {
                throw new InvalidInputException(source + " names '" + name + "', which is not a variable of the model");
            }
            checkValue(model, i, value, source);
            values[i] = value;
        });
        return values;
    }

    private static void checkStart(Model model, double[] start) {
        if (start.length != model.size() && start.length != model.ownSize()) {
            throw new InvalidInputException(
                    "the start has " + start.length + " values for " + model.ownSize() + " variables");
        }
        for (int i = 0; i < start.length; i++) {
            checkValue(model, i, start[i], "the start");
        }
    }

    private static void checkValue(Model model, int variable, double value, String source) {
        if (!model.admits(variable, value)) {
            throw new InvalidInputException(
                    source + " gives '" + model.name(variable) + "' the value " + value + ", which it cannot take");
        }
    }
}
