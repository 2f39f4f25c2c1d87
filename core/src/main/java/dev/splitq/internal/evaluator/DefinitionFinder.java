package dev.splitq.internal.evaluator;

import dev.splitq.model.VarType;
import java.util.Arrays;

/**
 * Finds a program's {@link Definitions}, in time linear in its terms: first by equalities, then as gates, and then as
 * variables that only their own rows hold back. A row defines one variable, or one pair of slacks.
 */
final class DefinitionFinder {
    /** A move costs as much as its chain of definitions is long, so longer chains, such as stock balances, are cut. */
    private static final int MOST_DEPTHS = 8;

    private final Program program;
    private final int[] owners;
    private final byte[] directions;
    private final int[] twins;

    private DefinitionFinder(Program program) {
        this.program = program;
        owners = new int[program.rows.length];
        directions = new byte[program.size];
        twins = new int[program.size];
        Arrays.fill(owners, -1);
        Arrays.fill(twins, -1);
    }

    static Definitions find(Program program) {
        DefinitionFinder finder = new DefinitionFinder(program);
        for (int row = 0; row < program.rows.length; row++) {
            if (program.hard[row] && program.rowLower[row] == program.rowUpper[row]) {
                finder.solve(row);
            }
        }
        for (int i = 0; i < program.size; i++) {
            if (finder.isOpen(i)) {
                finder.define(i, 1, Gates.entriesDefining(program, i));
            }
        }
        finder.defineOneSided();
        byte[] depths = finder.order();
        return new Definitions(program, finder.owners, finder.directions, finder.twins, depths);
    }

    /** Lets an equality define the one variable that stands out in it, or a slack on each side. */
    private void solve(int row) {
        int best = -1;
        int second = -1;
        int ties = 0;
        int wide = 0;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int e = program.rowEntries[k];
            int i = program.entryVariable[e];
            wide += isNarrow(i) ? 0 : 1;
            if (isOpen(i) && program.entryValue[e] != 0 && !program.products.involve(e)) {
                int order = best < 0 ? 1 : compare(i, program.entryVariable[best]);
                ties = order > 0 ? 0 : order == 0 ? ties + 1 : ties;
                second = order == 0 ? e : second;
                best = order > 0 ? e : best;
            }
        }
        if (best < 0 || !divides(best)) {
            return;
        }
        int variable = program.entryVariable[best];
        boolean slack = !isNarrow(variable) && (wide == 1 || program.columnSize(variable) == 1);
        if (ties == 0 && (slack || program.rows[row].isQuadratic())) {
            define(variable, 1, new int[] {best});
        } else if (ties == 1 && slack && areOpposedSlacks(best, second)) {
            define(variable, -1, new int[] {best});
            directions[program.entryVariable[second]] = -1;
            twins[variable] = second;
            twins[program.entryVariable[second]] = best;
        }
    }

    /** Prefers a variable with many values, and then one that is in no other row. */
    private int compare(int first, int second) {
        int order = Boolean.compare(!isNarrow(first), !isNarrow(second));
        return order != 0 ? order : Boolean.compare(program.columnSize(first) == 1, program.columnSize(second) == 1);
    }

    /** Returns whether an entry's variable can make up for any change in the rest of its row, bounds apart. */
    private boolean divides(int entry) {
        if (program.isReal(program.entryVariable[entry])) {
            return true;
        }
        int row = program.entryRow[entry];
        double unit = program.entryValue[entry];
        RowProducts products = program.products;
        boolean divides = program.rowLower[row] % unit == 0;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1] && divides; k++) {
            int e = program.rowEntries[k];
            divides = program.whole[program.entryVariable[e]]
                    && program.entryValue[e] % unit == 0
                    && products.square(e) % unit == 0;
            for (int p = products.start(e); p < products.end(e); p++) {
                divides &= products.weights[p] % unit == 0;
            }
        }
        return divides;
    }

    private boolean areOpposedSlacks(int first, int second) {
        return program.entryValue[first] == -program.entryValue[second]
                && divides(second)
                && Arrays.stream(new int[] {first, second})
                        .map(e -> program.entryVariable[e])
                        .allMatch(i -> Double.isFinite(program.lower[i]) && Locks.objectiveAllows(program, i, -1));
    }

    /** A row that holds back two such variables defines neither. */
    private void defineOneSided() {
        int[] claims = new int[owners.length];
        byte[] wishes = new byte[program.size];
        for (int i = 0; i < program.size; i++) {
            wishes[i] = (byte) (isOpen(i) ? Locks.direction(program, i) : 0);
            for (int e : Locks.entriesAgainst(program, i, wishes[i])) {
                claims[program.entryRow[e]]++;
            }
        }
        for (int i = 0; i < program.size; i++) {
            int[] entries = Locks.entriesAgainst(program, i, wishes[i]);
            if (entries.length > 0 && Arrays.stream(entries).allMatch(e -> claims[program.entryRow[e]] == 1)) {
                define(i, wishes[i], entries);
            }
        }
    }

    private void define(int variable, int direction, int[] entries) {
        if (entries.length > 0 && Arrays.stream(entries).allMatch(e -> owners[program.entryRow[e]] < 0)) {
            directions[variable] = (byte) direction;
            for (int e : entries) {
                owners[program.entryRow[e]] = e;
            }
        }
    }

    /** Returns the depth of each definition, and drops those that are too deep or depend on themselves. */
    private byte[] order() {
        byte[] depths = new byte[program.size];
        boolean deepened = true;
        for (int depth = 0; depth < MOST_DEPTHS && deepened; depth++) {
            deepened = false;
            for (int row = 0; row < owners.length; row++) {
                if (owners[row] >= 0 && hasInputAt(row, depth, depths)) {
                    depths[program.entryVariable[owners[row]]] = (byte) (depth + 1);
                    deepened = true;
                }
            }
        }
        for (int row = 0; row < owners.length; row++) {
            int variable = owners[row] < 0 ? -1 : program.entryVariable[owners[row]];
            if (variable >= 0 && depths[variable] == MOST_DEPTHS) {
                owners[row] = -1;
                directions[variable] = 0;
                if (twins[variable] >= 0) {
                    directions[program.entryVariable[twins[variable]]] = 0;
                }
            }
        }
        return depths;
    }

    private boolean hasInputAt(int row, int depth, byte[] depths) {
        int twin = twins[program.entryVariable[owners[row]]];
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int e = program.rowEntries[k];
            int i = program.entryVariable[e];
            if (e != owners[row] && e != twin && directions[i] != 0 && depths[i] >= depth) {
                return true;
            }
        }
        return false;
    }

    private boolean isOpen(int variable) {
        return directions[variable] == 0
                && program.lower[variable] < program.upper[variable]
                && program.model.type(variable) != VarType.SPIN;
    }

    private boolean isNarrow(int variable) {
        return program.whole[variable] && program.upper[variable] - program.lower[variable] <= 1;
    }
}
