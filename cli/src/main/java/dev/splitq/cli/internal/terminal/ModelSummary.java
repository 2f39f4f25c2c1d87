package dev.splitq.cli.internal.terminal;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.Sense;
import dev.splitq.model.VarType;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Describes a model in one line. */
public final class ModelSummary {
    private ModelSummary() {}

    public static String of(Model model) {
        Map<VarType, Integer> counts = new EnumMap<>(VarType.class);
        for (int i = 0; i < model.ownSize(); i++) {
            counts.put(model.type(i), counts.getOrDefault(model.type(i), 0) + 1);
        }
        StringJoiner variables = new StringJoiner(" + ").setEmptyValue("0");
        for (Map.Entry<VarType, Integer> count : counts.entrySet()) {
            variables.add(count.getValue() + " " + Text.word(count.getKey()));
        }
        int rows = model.constraints().size();
        long quadratic =
                model.constraints().stream().filter(Constraint::isQuadratic).count();
        return (model.sense() == Sense.MAXIMIZE ? "maximise" : "minimise") + " over " + variables
                + (model.ownSize() == 1 ? " variable, " : " variables, ")
                + Text.count(model.couplings().pairCount(), "coupling")
                + (rows == 0 ? "" : ", " + Text.count(rows, "constraint"))
                + (quadratic == 0 ? "" : " (" + quadratic + " quadratic)");
    }
}
