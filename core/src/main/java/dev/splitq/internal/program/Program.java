package dev.splitq.internal.program;

import dev.splitq.model.Constraint;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A model with its constraints indexed by variable, so that a change to one costs only the terms it touches. */
public final class Program {
    private final Model model;
    private final IntFunction<String> names;
    private final Constraint[] rows;
    private final double[] scales;
    private final int[] starts;
    private final int[] entryRows;
    private final double[] coefficients;

    public Program(Model model) {
        this(model, model::name);
    }

    /** Indexes a model whose variables the user knows by other names. */
    Program(Model model, IntFunction<String> names) {
        this.model = model;
        this.names = names;
        rows = model.constraints().toArray(new Constraint[0]);
        scales = new double[rows.length];
        starts = new int[model.size() + 1];
        for (Constraint row : rows) {
            for (int t = 0; t < row.size(); t++) {
                starts[row.variable(t) + 1]++;
            }
        }
        for (int i = 0; i < model.size(); i++) {
            starts[i + 1] += starts[i];
        }
        int[] next = starts.clone();
        entryRows = new int[starts[model.size()]];
        coefficients = new double[entryRows.length];
        for (int r = 0; r < rows.length; r++) {
            for (int t = 0; t < rows[r].size(); t++) {
                int entry = next[rows[r].variable(t)]++;
                entryRows[entry] = r;
                coefficients[entry] = rows[r].coefficient(t);
                scales[r] = Math.max(scales[r], Math.abs(coefficients[entry]));
            }
        }
    }

    public Model model() {
        return model;
    }

    public int size() {
        return model.size();
    }

    /** Returns the number of terms in the objective and the rows, which is the work of one pass. */
    public long terms() {
        return size() + 2L * model.couplings().pairCount() + entryRows.length;
    }

    public int rowCount() {
        return rows.length;
    }

    public Constraint row(int row) {
        return rows[row];
    }

    /** Returns the magnitude of a row's largest coefficient. */
    public double scale(int row) {
        return scales[row];
    }

    /** Returns the first entry of a variable's column. */
    public int start(int variable) {
        return starts[variable];
    }

    /** Returns the entry after the last of a variable's column. */
    public int end(int variable) {
        return starts[variable + 1];
    }

    public int rowAt(int entry) {
        return entryRows[entry];
    }

    public double coefficientAt(int entry) {
        return coefficients[entry];
    }

    public boolean isReal(int variable) {
        return model.type(variable) == VarType.REAL;
    }

    /** Returns the value within a variable's bounds that is nearest to the given one. */
    public double clamp(int variable, double value) {
        return Math.max(model.lower(variable), Math.min(model.upper(variable), value)) + 0.0;
    }

    /** Returns the left-hand side of each row. */
    public double[] activities(double[] values) {
        double[] activities = new double[rows.length];
        Arrays.setAll(activities, r -> rows[r].activity(values));
        return activities;
    }

    /** Returns the error for an objective that improves without limit along a variable. */
    public InvalidInputException unbounded(int variable) {
        return new InvalidInputException("the objective is unbounded: it improves without limit along '"
                + names.apply(variable) + "', which needs a bound");
    }

    /** Returns the error for a proof of unboundedness, naming the open variable that the objective pulls hardest. */
    public InvalidInputException unboundedAmong(int[] variables) {
        int suspect = variables[0];
        double strongest = Double.NEGATIVE_INFINITY;
        for (int i : variables) {
            double up = model.upper(i) == Double.POSITIVE_INFINITY ? -model.linear(i) : Double.NEGATIVE_INFINITY;
            double down = model.lower(i) == Double.NEGATIVE_INFINITY ? model.linear(i) : Double.NEGATIVE_INFINITY;
            double pull = Math.max(up, down) - model.square(i);
            if (pull > strongest) {
                strongest = pull;
                suspect = i;
            }
        }
        return new InvalidInputException(
                "the objective is unbounded: variables such as '" + names.apply(suspect) + "' need bounds");
    }
}
