package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A model to minimise, laid out for hot loops. Nothing changes its arrays once it is built.
 *
 * <p>The constraint matrix is a list of entries sorted by variable, with an index by row.
 */
public final class Program {
    /** Half the model's tolerance. The other half is left for drift in running sums. */
    private static final double ROW_TOLERANCE = Model.TOLERANCE / 2;

    private static final int MAX_MATRIX_SIZE = 2048;
    private static final int MAX_MATRIX_CELLS_PER_PAIR = 64;
    private static final int WORK_PER_VARIABLE = 16;

    public final Model model;
    public final Couplings couplings;
    public final int size;
    public final double[] lower;
    public final double[] upper;
    public final boolean[] whole;

    public final Constraint[] rows;
    public final double[] rowLower;
    public final double[] rowUpper;
    public final boolean[] hard;
    /** The magnitude of each row's largest coefficient. */
    public final double[] rowScale;

    /** Where each variable's entries begin, and where the last one's end. */
    public final int[] columnStarts;

    public final int[] entryRow;
    public final int[] entryVariable;
    public final double[] entryValue;

    /** Where each row's part of {@link #rowEntries} begins, and where the last one ends. */
    public final int[] rowStarts;

    public final int[] rowEntries;

    private final double[] matrix;
    private final IntFunction<String> names;

    /** Lays out a model with some of its constraints, and with the given bounds in place of its own. */
    public Program(Model model, List<Constraint> constraints, Box box) {
        this(model, constraints, box, model::name);
    }

    private Program(Model model, List<Constraint> constraints, Box box, IntFunction<String> names) {
        this.model = model;
        this.names = names;
        couplings = model.couplings();
        size = model.size();
        lower = box.lower;
        upper = box.upper;
        whole = new boolean[size];
        for (int i = 0; i < size; i++) {
            whole[i] = model.type(i) != VarType.REAL;
        }
        rows = constraints.toArray(new Constraint[0]);
        rowLower = new double[rows.length];
        rowUpper = new double[rows.length];
        hard = new boolean[rows.length];
        rowScale = new double[rows.length];
        rowStarts = new int[rows.length + 1];
        columnStarts = new int[size + 1];
        for (int r = 0; r < rows.length; r++) {
            rowLower[r] = rows[r].lower();
            rowUpper[r] = rows[r].upper();
            hard[r] = rows[r].isHard();
            rowStarts[r + 1] = rowStarts[r] + rows[r].size();
            for (int k = 0; k < rows[r].size(); k++) {
                columnStarts[rows[r].variable(k) + 1]++;
                rowScale[r] = Math.max(rowScale[r], Math.abs(rows[r].coefficient(k)));
            }
        }
        for (int i = 0; i < size; i++) {
            columnStarts[i + 1] += columnStarts[i];
        }
        rowEntries = new int[rowStarts[rows.length]];
        entryRow = new int[rowEntries.length];
        entryVariable = new int[rowEntries.length];
        entryValue = new double[rowEntries.length];
        fillEntries();
        matrix = matrixIfDense(couplings);
    }

    /** Lays out a whole model. */
    public static Program of(Model model) {
        return new Program(model, model.constraints(), Box.of(model));
    }

    /** Lays out a whole model whose variables the user knows by other names. */
    public static Program of(Model model, IntFunction<String> names) {
        return new Program(model, model.constraints(), Box.of(model), names);
    }

    /** Returns the name by which the user knows a variable. */
    public String name(int variable) {
        return names.apply(variable);
    }

    /** Returns the same program with whatever tighter bounds its hard rows imply, if they leave any point. */
    public Program tightened() {
        Box box = Box.of(model);
        boolean usable = box.tighten(this) && !(Arrays.equals(box.lower, lower) && Arrays.equals(box.upper, upper));
        return usable ? new Program(model, List.of(rows), box) : this;
    }

    /** Returns whether every variable has a finite range. */
    public boolean isBounded() {
        return IntStream.range(0, size).allMatch(i -> Double.isFinite(upper[i] - lower[i]));
    }

    /** Returns the number of terms in the objective and the rows. */
    public long terms() {
        return size + 2L * couplings.pairCount() + entryRow.length;
    }

    public boolean isReal(int variable) {
        return !whole[variable];
    }

    /** Returns the left-hand side of each row. */
    public double[] activities(double[] values) {
        double[] activities = new double[rows.length];
        Arrays.setAll(activities, r -> rows[r].activity(values));
        return activities;
    }

    /** Returns the work in one pass of effort. */
    public long passWork() {
        return (long) WORK_PER_VARIABLE * size + couplings.pairCount() + rowEntries.length + 1;
    }

    /** Returns the variables that are not fixed, and are whole or real as asked. */
    public int[] freeVariables(boolean wholeOnes, boolean realOnes) {
        return IntStream.range(0, size)
                .filter(i -> lower[i] < upper[i] && (whole[i] ? wholeOnes : realOnes))
                .toArray();
    }

    /** Returns the value of a variable's domain that is nearest to {@code value}. */
    public double nearest(int variable, double value) {
        double finite = Double.isFinite(value) ? value : 0;
        return Math.max(lower[variable], Math.min(upper[variable], whole[variable] ? Math.rint(finite) : finite)) + 0.0;
    }

    /** Returns how far an activity lies outside a row, or 0 within the tolerance. */
    public double violation(int row, double activity) {
        double over = activity - rowUpper[row];
        double under = rowLower[row] - activity;
        return over > ROW_TOLERANCE ? over : under > ROW_TOLERANCE ? under : 0;
    }

    /**
     * Returns the sum of a variable's couplings to a few others, each times that one's step.
     *
     * @param others holds the {@code count} variables whose step is not 0
     * @param steps the step of every variable
     */
    public double pull(int variable, int[] others, int count, double[] steps) {
        double sum = 0;
        if (matrix.length > 0) {
            for (int k = 0; k < count; k++) {
                sum += matrix[variable * size + others[k]] * steps[others[k]];
            }
        } else if (count > 0) {
            for (int k = couplings.start(variable), end = couplings.end(variable); k < end; k++) {
                sum += couplings.weight(k) * steps[couplings.neighbour(k)];
            }
        }
        return sum;
    }

    /** Returns the work of one {@link #pull}. */
    public int pullWork(int variable, int count) {
        return matrix.length > 0 || count == 0 ? count : couplings.degree(variable) / 2;
    }

    private void fillEntries() {
        int[] next = Arrays.copyOf(columnStarts, size);
        for (int r = 0; r < rows.length; r++) {
            for (int k = 0; k < rows[r].size(); k++) {
                int entry = next[rows[r].variable(k)]++;
                entryRow[entry] = r;
                entryVariable[entry] = rows[r].variable(k);
                entryValue[entry] = rows[r].coefficient(k);
                rowEntries[rowStarts[r] + k] = entry;
            }
        }
    }

    private static double[] matrixIfDense(Couplings couplings) {
        int size = couplings.size();
        if (size > MAX_MATRIX_SIZE || (long) size * size > (long) MAX_MATRIX_CELLS_PER_PAIR * couplings.pairCount()) {
            return new double[0];
        }
        double[] cells = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int k = couplings.start(i); k < couplings.end(i); k++) {
                cells[i * size + couplings.neighbour(k)] = couplings.weight(k);
            }
        }
        return cells;
    }
}
