package dev.splitq.internal.linear;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model's rows, each split into its binaries and its other variables, the <em>amounts</em>. Fixed variables are folded
 * into the sides, and a row of one variable into that variable's bounds.
 */
public final class MixedRows {
    public record Term(int variable, double coefficient) {}

    public record Row(List<Term> binaries, List<Term> amounts, double lower, double upper) {
        public boolean admits(double activity) {
            return activity >= lower && activity <= upper;
        }
    }

    public final double[] lower;
    public final double[] upper;
    public final List<Row> rows = new ArrayList<>();
    private final Model model;

    /** Returns whether a model's objective and rows are linear, its rows hard, and none of its variables a spin. */
    public static boolean takes(Model model) {
        return QuadraticTerms.count(model) == 0
                && IntStream.range(0, model.size()).noneMatch(v -> model.type(v) == VarType.SPIN)
                && model.constraints().stream().allMatch(Constraint::isHard);
    }

    /** Counts the variables of a linear row that have more than two values, without a copy of the row. */
    public static int amountCount(Model model, Constraint row) {
        int count = 0;
        for (int k = 0; k < row.size(); k++) {
            int variable = row.variable(k);
            count += model.type(variable) == VarType.REAL || model.upper(variable) - model.lower(variable) > 1 ? 1 : 0;
        }
        return count;
    }

    /** Splits the rows of a model that this class {@link #takes}. */
    public MixedRows(Model model) {
        this.model = model;
        lower = IntStream.range(0, model.size()).mapToDouble(model::lower).toArray();
        upper = IntStream.range(0, model.size()).mapToDouble(model::upper).toArray();
        model.constraints().stream().filter(MixedRows::isBound).forEach(this::tighten);
        model.constraints().stream().filter(row -> !isBound(row)).forEach(this::split);
    }

    public boolean isWhole(int variable) {
        return model.type(variable) != VarType.REAL;
    }

    public boolean isBinary(int variable) {
        return isWhole(variable) && lower[variable] == 0 && upper[variable] == 1;
    }

    /** Returns whether the bounds alone keep a row that has no binaries. */
    public boolean alwaysHolds(Row row) {
        double least = 0;
        double most = 0;
        for (Term term : row.amounts()) {
            least += term.coefficient() * (term.coefficient() > 0 ? lower : upper)[term.variable()];
            most += term.coefficient() * (term.coefficient() > 0 ? upper : lower)[term.variable()];
        }
        return least >= row.lower() && most <= row.upper();
    }

    private static boolean isBound(Constraint row) {
        return row.size() == 1 && row.coefficient(0) != 0;
    }

    private void tighten(Constraint row) {
        int variable = row.variable(0);
        double first = row.lower() / row.coefficient(0);
        double second = row.upper() / row.coefficient(0);
        double from = Math.min(first, second);
        double to = Math.max(first, second);
        lower[variable] = Math.max(lower[variable], isWhole(variable) ? Math.ceil(from - Model.TOLERANCE) + 0.0 : from);
        upper[variable] = Math.min(upper[variable], isWhole(variable) ? Math.floor(to + Model.TOLERANCE) : to);
    }

    private void split(Constraint row) {
        List<Term> binaries = new ArrayList<>();
        List<Term> amounts = new ArrayList<>();
        double constant = 0;
        for (int k = 0; k < row.size(); k++) {
            int variable = row.variable(k);
            if (lower[variable] == upper[variable]) {
                constant += row.coefficient(k) * lower[variable];
            } else if (row.coefficient(k) != 0) {
                (isBinary(variable) ? binaries : amounts).add(new Term(variable, row.coefficient(k)));
            }
        }
        rows.add(new Row(binaries, amounts, row.lower() - constant, row.upper() - constant));
    }
}
