package dev.splitq.internal.io.mps;

import dev.splitq.internal.io.FileException;
import dev.splitq.internal.io.InputLimits;
import dev.splitq.internal.io.Numbers;
import dev.splitq.internal.io.Text;
import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of an MPS file, whose terms, right-hand sides and ranges arrive in separate sections. */
final class MpsRows {
    private final Text text;
    private final ModelBuilder model;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private @Nullable Row objective;

    MpsRows(Text text, ModelBuilder model) {
        this.text = text;
        this.model = model;
    }

    /** Declares a row. The objective is the first N row or, if {@code objectiveName} is not empty, the one so named. */
    void add(String type, String name, String modelName, String objectiveName) {
        if (type.length() != 1 || !"NLGEnlge".contains(type)) {
            throw text.expected("a row type N, L, G or E", type);
        }
        InputLimits.check(rows.size(), InputLimits.VARIABLES, "constraints");
        char letter = Character.toUpperCase(type.charAt(0));
        Row row = new Row(letter, letter == 'N' ? null : model.constraint(modelName));
        if (rows.put(name, row) != null) {
            throw text.error("two rows are named " + FileException.quote(name));
        }
        if (row.type == 'N' && objective == null && (objectiveName.isEmpty() || objectiveName.equals(name))) {
            objective = row;
        } else if (row.type == 'N') {
            text.notice("the free row " + FileException.quote(name) + " is not the objective, and is ignored");
        }
    }

    boolean has(String name) {
        return rows.containsKey(name);
    }

    MpsProducts.Target productsOf(String name) {
        Row row = find(name);
        if (row.terms != null) {
            return row.terms::quadratic;
        }
        return row.equals(objective) ? model::quadratic : (first, second, ignored) -> {};
    }

    void addTerm(String name, int variable, double coefficient) {
        Row row = find(name);
        if (row.lastVariable == variable) {
            throw text.error("the column has two entries in row " + FileException.quote(name));
        }
        row.lastVariable = variable;
        if (row.equals(objective)) {
            model.linear(variable, coefficient);
        } else if (row.terms != null) {
            row.terms.linear(variable, coefficient);
        }
    }

    void setRightSide(String name, double value) {
        Row row = find(name);
        if (row.hasRightSide) {
            throw text.error("row " + FileException.quote(name) + " has two right-hand sides");
        }
        row.hasRightSide = true;
        row.rightSide = Numbers.widened(value);
        if (row.equals(objective)) {
            model.constant(-value);
        }
    }

    void setRange(String name, double value) {
        Row row = find(name);
        if (!Double.isNaN(row.range)) {
            throw text.error("row " + FileException.quote(name) + " has two ranges");
        }
        if (row.type == 'N') {
            text.notice("the range of the free row " + FileException.quote(name) + " is ignored");
        }
        row.range = Numbers.widened(value);
    }

    void setIndicator(String name, Variable binary, boolean value) {
        Row row = find(name);
        if (row.terms == null || row.hasIndicator) {
            throw text.error("row " + FileException.quote(name) + " is free, or has an indicator already");
        }
        row.hasIndicator = true;
        row.terms.onlyIf(binary, value);
    }

    /** Adds the constraints to the model. */
    void finish(String objectiveName) {
        if (objective == null && !objectiveName.isEmpty()) {
            throw new FileException(
                    text.name(),
                    "OBJNAME names " + FileException.quote(objectiveName) + ", which no N row after it is");
        }
        for (Row row : rows.values()) {
            if (row.terms == null) {
                continue;
            }
            double width =
                    !Double.isNaN(row.range) ? Math.abs(row.range) : row.type == 'E' ? 0 : Double.POSITIVE_INFINITY;
            boolean unbounded = width == Double.POSITIVE_INFINITY;
            if (row.type == 'L' || (row.type == 'E' && row.range < 0)) {
                row.terms.between(unbounded ? -width : row.rightSide - width, row.rightSide);
            } else {
                row.terms.between(row.rightSide, unbounded ? width : row.rightSide + width);
            }
        }
    }

    private Row find(String name) {
        Row row = rows.get(name);
        if (row == null) {
            throw text.error("ROWS declares no row " + FileException.quote(name));
        }
        return row;
    }

    private static final class Row {
        final char type;

        /** Null for a row of type N, which constrains nothing. */
        final @Nullable ConstraintBuilder terms;

        int lastVariable = -1;
        boolean hasRightSide;
        boolean hasIndicator;
        double rightSide;
        double range = Double.NaN;

        Row(char type, @Nullable ConstraintBuilder terms) {
            this.type = type;
            this.terms = terms;
        }
    }
}
