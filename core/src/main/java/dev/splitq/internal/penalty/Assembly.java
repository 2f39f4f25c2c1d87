package dev.splitq.internal.penalty;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.VarType;
import java.util.EnumMap;
import java.util.Map;

/** Writes a reading as a model, in the user's names and sense. */
final class Assembly {
    private final Reading reading;
    private final Layout layout;
    private final Model qubo;
    private final ModelBuilder builder = Model.builder();
    private final Map<RowKind, Integer> counts = new EnumMap<>(RowKind.class);

    private Assembly(Reading reading, Layout layout) {
        this.reading = reading;
        this.layout = layout;
        this.qubo = reading.polarity().qubo();
    }

    /** Its constraints are the reading's rows that are not redundant, and then its gadgets. */
    static Model of(Reading reading, Layout layout) {
        Assembly assembly = new Assembly(reading, layout);
        layout.variables().forEach(assembly::addVariable);
        assembly.addObjective();
        reading.rows().stream().filter(row -> !row.isRedundant()).forEach(assembly::addRow);
        reading.products().forEach(assembly::addGadget);
        return assembly.builder.sense(assembly.qubo.sense()).build();
    }

    /** A variable that is not the user's own bit gets a name that says so. */
    private void addVariable(Encoding variable) {
        int bit = variable.bit(0);
        boolean integer = variable.size() > 1;
        String name = qubo.name(bit);
        String prefix = (integer ? "int_" : "") + (reading.polarity().isComplemented(bit) ? "not_" : "");
        if (!prefix.isEmpty()) {
            do {
                name = prefix + name;
            } while (qubo.indexOf(name) >= 0 || builder.indexOf(name) >= 0);
        }
        builder.variable(name, integer ? VarType.INTEGER : VarType.BINARY, variable.lower(), variable.upper());
    }

    private void addObjective() {
        Terms terms = reading.objective();
        int sign = qubo.sense().sign();
        builder.constant(sign * terms.constant() + 0.0);
        for (int i = 0; i < layout.variables().size(); i++) {
            Encoding variable = layout.variables().get(i);
            int bit = variable.bit(0);
            double square = 0;
            for (int e = 0; e < terms.entries(bit); e++) {
                int other = terms.neighbour(bit, e);
                if (terms.weight(bit, e) == 0) {
                    continue;
                }
                if (layout.variableLedBy(other) > i) {
                    builder.quadratic(i, layout.variableLedBy(other), sign * terms.cleanWeight(bit, e));
                } else if (variable.size() > 1 && other == variable.bit(1)) {
                    square = terms.cleanWeight(bit, e) / (2 * variable.weight(1));
                    builder.quadratic(i, i, sign * square);
                }
            }
            builder.linear(i, sign * (terms.cleanLinear(bit) - square));
        }
    }

    private void addRow(UserRow row) {
        Square body = row.body();
        // A row whose slack was subtracted reads better the other way round.
        int sign = body.highest() == 0 ? -1 : 1;
        ConstraintBuilder constraint = start(RowKind.of(row));
        for (int m = 0; m < body.size(); m++) {
            int variable = layout.variableLedBy(body.bits()[m]);
            if (variable >= 0) {
                constraint.linear(variable, sign * body.coefficients()[m]);
            }
        }
        constraint.between(
                (sign > 0 ? row.lower() : -row.upper()) + 0.0, (sign > 0 ? row.upper() : -row.lower()) + 0.0);
    }

    private void addGadget(Gadget gadget) {
        int first = layout.variableLedBy(gadget.first());
        int second = layout.variableLedBy(gadget.second());
        start(RowKind.PRODUCT)
                .linear(layout.variableLedBy(gadget.output()), 1)
                .linear(first, -gadget.firstCoefficient())
                .linear(second, -gadget.secondCoefficient())
                .quadratic(first, second, -gadget.productCoefficient())
                .equalTo(gadget.constant());
    }

    private ConstraintBuilder start(RowKind kind) {
        return builder.constraint(kind.rowName(counts.merge(kind, 1, Integer::sum)));
    }
}
