package dev.splitq.internal.evaluator;

import dev.splitq.model.Couplings;
import java.util.stream.IntStream;

/**
 * Recognises a variable that the objective and all other rows would have go one way, and that only its own inequalities
 * hold back: an epigraph variable, half a product's linearisation, or an indicator. A row that can be broken by moving a
 * variable one way is a lock on it, in Achterberg's terms.
 */
final class Locks {
    private static final int[] NONE = {};

    /**
     * A whole variable with more locks than this, or a coefficient that many times its neighbours', is a switch, such as
     * a fixed charge. It gains only when many others move at once, which a search that flips it finds more easily.
     */
    private static final int SWITCH_LOCKS = 4;

    private static final int SWITCH_RATIO = 2;

    /** Only this many of a row's terms are compared with each, which keeps the search linear. */
    private static final int MOST_COMPARED = 256;

    private Locks() {}

    /** Returns the direction in which a variable would follow its locks, or 0 if it should be searched. */
    static int direction(Program program, int variable) {
        int chosen = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            if (follows(program, variable, direction)) {
                // Without a cost, either direction may do. The one that leaves the quadratic rows kept is worth more.
                boolean quadratic = IntStream.of(entriesAgainst(program, variable, direction))
                        .anyMatch(e -> program.rows[program.entryRow[e]].isQuadratic());
                boolean wanted = quadratic || !objectiveAllows(program, variable, -direction);
                chosen = wanted ? direction : chosen;
            }
        }
        return chosen;
    }

    /** Returns a variable's entries in the rows that a step in a direction may make worse. */
    static int[] entriesAgainst(Program program, int variable, int direction) {
        return direction == 0
                ? NONE
                : IntStream.range(program.columnStarts[variable], program.columnStarts[variable + 1])
                        .filter(e -> isLock(program, e, direction))
                        .toArray();
    }

    /** Returns whether no step in a direction worsens the objective, soft rows apart, anywhere within the bounds. */
    static boolean objectiveAllows(Program program, int variable, int direction) {
        Couplings couplings = program.couplings;
        int sign = direction * program.model.sense().sign();
        double steepest = sign * program.model.linear(variable)
                + greatest(program, 2 * sign * program.model.square(variable), variable);
        for (int k = couplings.start(variable); k < couplings.end(variable); k++) {
            steepest += greatest(program, sign * couplings.weight(k), couplings.neighbour(k));
        }
        return steepest <= 0;
    }

    private static boolean follows(Program program, int variable, int direction) {
        int locks = 0;
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
            if (isLock(program, e, direction)) {
                locks++;
                if ((locks > SWITCH_LOCKS && program.isBit(variable)) || !mayDefine(program, e)) {
                    return false;
                }
            }
        }
        return locks > 0 && objectiveAllows(program, variable, direction);
    }

    private static boolean mayDefine(Program program, int entry) {
        int row = program.entryRow[entry];
        int variable = program.entryVariable[entry];
        if (!program.hard[row]
                || Double.isFinite(program.rowUpper[row] - program.rowLower[row])
                || program.products.involve(entry)) {
            return false;
        }
        if (!program.isBit(variable)) {
            return program.isReal(variable) || program.rows[row].isQuadratic() || !isSwitch(program, entry);
        }
        return program.rows[row].isQuadratic() || (standsOut(program, entry) && !isSwitch(program, entry));
    }

    /** A row of a few bits implies the one that is in the fewest rows, unless all pull alike, as in a knapsack. */
    private static boolean standsOut(Program program, int entry) {
        int row = program.entryRow[entry];
        if (program.rowSize(row) > MOST_COMPARED) {
            return false;
        }
        boolean opposed = false;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int e = program.rowEntries[k];
            if (e != entry
                    && program.columnSize(program.entryVariable[e])
                            <= program.columnSize(program.entryVariable[entry])) {
                return false;
            }
            opposed |= program.entryValue[e] * program.entryValue[entry] < 0;
        }
        return opposed;
    }

    private static boolean isSwitch(Program program, int entry) {
        int row = program.entryRow[entry];
        double own = Math.abs(program.entryValue[entry]);
        boolean dwarfsTheRest = own == program.rowScale[row];
        for (int k = 0; dwarfsTheRest && k < Math.min(MOST_COMPARED, program.rowSize(row)); k++) {
            int e = program.rowEntries[program.rowStarts[row] + k];
            dwarfsTheRest = e == entry || own > SWITCH_RATIO * Math.abs(program.entryValue[e]);
        }
        return dwarfsTheRest;
    }

    private static boolean isLock(Program program, int entry, int direction) {
        int row = program.entryRow[entry];
        return (Double.isFinite(program.rowUpper[row]) && steepest(program, entry, direction) > 0)
                || (Double.isFinite(program.rowLower[row]) && steepest(program, entry, -direction) > 0);
    }

    /** Returns the greatest slope of {@code sign} times an entry's row within the bounds. */
    private static double steepest(Program program, int entry, int sign) {
        RowProducts products = program.products;
        double slope = sign * program.entryValue[entry]
                + greatest(program, 2 * sign * products.square(entry), program.entryVariable[entry]);
        for (int p = products.start(entry); p < products.end(entry); p++) {
            slope += greatest(program, sign * products.weights[p], program.entryVariable[products.partners[p]]);
        }
        return slope;
    }

    private static double greatest(Program program, double coefficient, int variable) {
        return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? program.upper : program.lower)[variable];
    }
}
