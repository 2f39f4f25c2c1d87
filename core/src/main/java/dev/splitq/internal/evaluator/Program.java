package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model to minimise, laid out for hot loops. Nothing changes its arrays once it is built.
 *
 * <p>The constraint matrix is a list of entries sorted by variable, with an index by row. A quadratic row has an entry
 * for each of its variables, whose value is the linear coefficient and may be 0. Walk rows by their entries, because a
 * quadratic {@link Constraint} refuses to list its terms.
 */
public final class Program {
    /** A bound on the relative error of one floating-point operation, with a factor of two to spare. */
    public static final double ROUNDING = 0x1p-52;

    /** Doubles add and multiply whole numbers exactly up to this. */
    private static final double LARGEST_EXACT = 0x1p53;

    /** Rounding errors below this cannot be told from the tolerance. */
    private static final double NEGLIGIBLE = Model.TOLERANCE / 100;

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

    public final double[] lowerTolerance;
    public final double[] upperTolerance;
    /** Whether a row's sums are of whole numbers that doubles hold exactly. */
    final boolean[] exact;

    /** Where each variable's entries begin, and where the last one's end. */
    public final int[] columnStarts;

    public final int[] entryRow;
    public final int[] entryVariable;
    public final double[] entryValue;

    /** Where each row's part of {@link #rowEntries} begins, and where the last one ends. */
    public final int[] rowStarts;

    public final int[] rowEntries;

    public final RowProducts products;

    private final double[] rowMagnitude;
    private final double[] matrix;
    private final IntFunction<String> names;
    private volatile @Nullable Definitions definitions;

    @SuppressWarnings("NullableOptional") // Null until it has been looked for.
    private volatile @Nullable Optional<Clusters> clusters;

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
        lowerTolerance = new double[rows.length];
        upperTolerance = new double[rows.length];
        rowStarts = new int[rows.length + 1];
        columnStarts = new int[size + 1];
        int[][] members = new int[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            rowLower[r] = rows[r].lower();
            rowUpper[r] = rows[r].upper();
            lowerTolerance[r] = rows[r].tolerance(rowLower[r]);
            upperTolerance[r] = rows[r].tolerance(rowUpper[r]);
            hard[r] = rows[r].isHard();
            members[r] = RowProducts.variablesOf(rows[r]);
            rowStarts[r + 1] = rowStarts[r] + members[r].length;
            for (int variable : members[r]) {
                columnStarts[variable + 1]++;
            }
        }
        for (int i = 0; i < size; i++) {
            columnStarts[i + 1] += columnStarts[i];
        }
        rowEntries = new int[rowStarts[rows.length]];
        entryRow = new int[rowEntries.length];
        entryVariable = new int[rowEntries.length];
        entryValue = new double[rowEntries.length];
        fillEntries(members);
        products = new RowProducts(model, rows, rowStarts, rowEntries, entryValue);
        exact = new boolean[rows.length];
        rowMagnitude = new double[rows.length];
        for (int r = 0; r < rows.length; r++) {
            measure(r);
        }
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
        return usable ? new Program(model, List.of(rows), box, names) : this;
    }

    /** Returns the variables that follow from others, which are found on first use. */
    public Definitions definitions() {
        Definitions found = definitions;
        if (found == null) {
            found = DefinitionFinder.find(this);
            definitions = found;
        }
        return found;
    }

    /** Returns the partition that triangle inequalities describe, if there is one. It is found on first use. */
    public Optional<Clusters> clusters() {
        Optional<Clusters> found = clusters;
        if (found == null) {
            found = Clusters.of(this);
            clusters = found;
        }
        return found;
    }

    /** Returns whether every variable has a finite range. */
    public boolean isBounded() {
        return IntStream.range(0, size).allMatch(i -> Double.isFinite(upper[i] - lower[i]));
    }

    /** Returns the number of terms in the objective and the rows. */
    public long terms() {
        return size + 2L * couplings.pairCount() + entryRow.length + products.partners.length;
    }

    /** Returns the number of a row's variables. */
    public int rowSize(int row) {
        return rowStarts[row + 1] - rowStarts[row];
    }

    /** Returns one of a row's variables, which ascend. */
    public int rowVariable(int row, int position) {
        return entryVariable[rowEntries[rowStarts[row] + position]];
    }

    /** Returns the number of a variable's rows. */
    public int columnSize(int variable) {
        return columnStarts[variable + 1] - columnStarts[variable];
    }

    /** Returns a bound on the sum of the magnitudes of a row's terms, where a bound that is infinite counts as 1. */
    public double magnitude(int row) {
        return rowMagnitude[row];
    }

    /** Returns a bound on the error of summing a row plainly, at values no larger than the finite bounds. */
    public double rounding(int row) {
        return exact[row] ? 0 : ROUNDING * rowMagnitude[row] * (2 + rowSize(row) + rows[row].productCount());
    }

    /** Returns whether moving terms to a row's sides could round away a violation, as 1e12 does 1e-5. */
    public boolean isDelicate(int row) {
        boolean wholeSides = rowLower[row] == Math.rint(rowLower[row]) && rowUpper[row] == Math.rint(rowUpper[row]);
        return !(exact[row] && wholeSides) && ROUNDING * rowMagnitude[row] > NEGLIGIBLE;
    }

    /** Returns whether a variable is whole and ranges from 0 to 1. */
    public boolean isBit(int variable) {
        return whole[variable] && lower[variable] == 0 && upper[variable] == 1;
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
        return (long) WORK_PER_VARIABLE * size
                + couplings.pairCount()
                + rowEntries.length
                + products.partners.length
                + 1;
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

    /** Returns how far an activity lies outside a row, or 0 if the row {@linkplain Constraint#admits admits} it. */
    public double violation(int row, double activity) {
        double over = activity - rowUpper[row];
        double under = rowLower[row] - activity;
        if (over <= Model.TOLERANCE && under <= Model.TOLERANCE) {
            return 0;
        }
        return over > upperTolerance[row] ? over : under > lowerTolerance[row] ? under : 0;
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

    private void fillEntries(int[][] members) {
        int[] next = Arrays.copyOf(columnStarts, size);
        for (int r = 0; r < rows.length; r++) {
            Constraint linear = rows[r].linearPart();
            for (int k = 0, term = 0; k < members[r].length; k++) {
                int variable = members[r][k];
                int entry = next[variable]++;
                entryRow[entry] = r;
                entryVariable[entry] = variable;
                boolean hasTerm = term < linear.size() && linear.variable(term) == variable;
                entryValue[entry] = hasTerm ? linear.coefficient(term++) : 0;
                rowEntries[rowStarts[r] + k] = entry;
            }
        }
    }

    /** Sets a row's scale and magnitude, and whether it is exact. */
    private void measure(int row) {
        exact[row] = true;
        rowScale[row] = Double.MIN_NORMAL;
        for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
            int e = rowEntries[k];
            int i = entryVariable[e];
            exact[row] &= whole[i] && Double.isFinite(upper[i] - lower[i]);
            measure(row, entryValue[e], reach(i));
            measure(row, products.square(e), reach(i) * reach(i));
            for (int p = products.start(e); p < products.end(e); p++) {
                measure(row, products.weights[p], reach(i) * reach(entryVariable[products.partners[p]]));
            }
        }
        exact[row] &= 2 * rowMagnitude[row] < LARGEST_EXACT;
    }

    private void measure(int row, double coefficient, double reach) {
        exact[row] &= coefficient == Math.rint(coefficient);
        rowScale[row] = Math.max(rowScale[row], Math.abs(coefficient));
        rowMagnitude[row] += Math.abs(coefficient) * reach;
    }

    private double reach(int variable) {
        double below = Double.isFinite(lower[variable]) ? Math.abs(lower[variable]) : 1;
        return Math.max(below, Double.isFinite(upper[variable]) ? Math.abs(upper[variable]) : 1);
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
