package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.linear.Rewrites;
import java.util.Arrays;

/**
 * The augmented Lagrangian of the linking rows (Hestenes, Powell and Rockafellar): the objective, plus for each row a
 * spring whose rest length its multiplier shifts. Rows may be linear or quadratic, and stay sparse.
 */
final class Lagrangian {
    /** A spring is this much stiffer than the objective. Each update of its multiplier gains about that factor. */
    static final double STIFFNESS = 1e3;

    /** Stiff springs allow only short steps along a curved row, or where many rows come and go. */
    private static final double LOW_STIFFNESS = 30;

    private static final int FEW_ROWS = 10;

    /** The point that has the objective. */
    final Point point;

    /** The same values, with the linking rows. */
    final Point rows;

    /** About how fast the objective's slope changes, in the units of a scaled model. */
    final double curvature;

    /** Positive where a row's upper side binds, and negative where its lower side does. */
    final double[] multipliers;

    private final double[] springs;
    private final double[] lastChanges;
    private double stiffening = 1;
    private double objectiveWeight = 1;

    Lagrangian(Layout layout, Point point) {
        this.point = point;
        Program program = point.program;
        Program links = new Program(Rewrites.variablesOf(program.model), layout.linkingRows(), Box.of(program.model));
        rows = new Point(links, point.values, point.meter);
        multipliers = new double[links.rows.length];
        lastChanges = new double[links.rows.length];
        curvature = typicalCoefficient(program);
        springs = new double[links.rows.length];
        for (Layout.Group group : layout.groups) {
            for (int row : group.links()) {
                boolean stiff = isStiff(group) && !links.rows[row].isQuadratic();
                springs[row] = curvature * (stiff ? STIFFNESS : LOW_STIFFNESS) / Math.pow(largestCoefficient(row), 2);
            }
        }
    }

    static boolean isStiff(Layout.Group group) {
        return group.links().length <= FEW_ROWS;
    }

    boolean isCurved() {
        return rows.program.products.any();
    }

    void set(int variable, double value) {
        point.set(variable, value);
        rows.set(variable, value);
    }

    /** Multiplies every spring. */
    void stiffen(double factor) {
        stiffening = factor;
    }

    /** Leaves only the rows to be satisfied from now on. */
    void dropObjective() {
        objectiveWeight = 0;
        Arrays.fill(multipliers, 0);
    }

    double objectiveWeight() {
        return objectiveWeight;
    }

    double stiffness(int row) {
        return stiffening * springs[row];
    }

    /** Returns the derivative of a row's term by its activity. */
    double force(int row, double activity) {
        double above = multipliers[row] + stiffness(row) * (activity - rows.program.rowUpper[row]);
        return above > 0
                ? above
                : Math.min(0, multipliers[row] + stiffness(row) * (activity - rows.program.rowLower[row]));
    }

    double force(int row) {
        return force(row, rows.activities[row]);
    }

    /** Returns whether a row's spring resists a small move. */
    boolean isTaut(int row, double force) {
        return force != 0 || rows.program.rowLower[row] == rows.program.rowUpper[row];
    }

    double slope(int variable) {
        Program links = rows.program;
        double slope = objectiveWeight * point.gradient(variable);
        for (int e = links.columnStarts[variable]; e < links.columnStarts[variable + 1]; e++) {
            slope += force(links.entryRow[e]) * rows.slopes[e];
        }
        point.meter.add(1 + links.columnSize(variable));
        return slope;
    }

    /** Takes each row's force for its multiplier, and returns the largest shift, which is 0 at a solution. */
    double update(int[] links) {
        double largest = 0;
        for (int row : links) {
            double force = force(row);
            lastChanges[row] = force - multipliers[row];
            multipliers[row] = force;
            largest = Math.max(
                    largest, Math.abs(lastChanges[row]) / stiffness(row) / (1 + Math.abs(rows.activities[row])));
        }
        return largest;
    }

    /** Returns a multiplier's last change. Under rows that contradict each other, these tend to Farkas's certificate. */
    double lastChange(int row) {
        return lastChanges[row];
    }

    /** Returns what meeting some rows exactly would add to the objective, to first order. */
    double price(int[] links) {
        double sum = 0;
        for (int row : links) {
            double side = multipliers[row] > 0 ? rows.program.rowUpper[row] : rows.program.rowLower[row];
            sum += multipliers[row] == 0 ? 0 : multipliers[row] * (rows.activities[row] - side);
        }
        return sum;
    }

    double violation(int[] links) {
        double sum = 0;
        for (int row : links) {
            sum += rows.program.rows[row].violation(rows.activities[row]);
        }
        return sum;
    }

    private double largestCoefficient(int row) {
        Program links = rows.program;
        double largest = 0;
        for (int k = links.rowStarts[row]; k < links.rowStarts[row + 1]; k++) {
            int e = links.rowEntries[k];
            if (links.isReal(links.entryVariable[e])) {
                largest =
                        Math.max(largest, Math.max(Math.abs(links.entryValue[e]), Math.abs(links.products.square(e))));
                for (int p = links.products.start(e); p < links.products.end(e); p++) {
                    largest = Math.max(largest, Math.abs(links.products.weights[p]));
                }
            }
        }
        return largest;
    }

    private static double typicalCoefficient(Program program) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < program.size; i++) {
            double largest = Math.max(Math.abs(program.model.linear(i)), 2 * Math.abs(program.model.square(i)));
            for (int k = program.couplings.start(i); k < program.couplings.end(i); k++) {
                largest = Math.max(largest, Math.abs(program.couplings.weight(k)));
            }
            if (program.isReal(i) && largest > 0) {
                sum += largest;
                count++;
            }
        }
        return count > 0 ? sum / count : 1;
    }
}
