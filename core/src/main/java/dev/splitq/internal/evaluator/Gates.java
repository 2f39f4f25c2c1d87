package dev.splitq.internal.evaluator;

import java.util.stream.IntStream;

/**
 * Recognises a bit that linear inequalities make a function of a few others, such as {@code z <= x, z <= y, z >= x + y -
 * 1} for a product. It tries every input, so any way of writing the gate is found.
 */
final class Gates {
    private static final int[] NONE = {};
    private static final int MOST_INPUTS = 5;

    /** A variable in more rows is not tried, which keeps the search linear. */
    private static final int MOST_ROWS = 32;

    private Gates() {}

    /** Returns a variable's entries in the rows that define it as a gate, or none. */
    static int[] entriesDefining(Program program, int output) {
        int rows = program.columnSize(output);
        if (!program.isBit(output) || rows < 2 || rows > MOST_ROWS) {
            return NONE;
        }
        int first = program.columnStarts[output];
        for (int e = first; e < first + rows; e++) {
            int scope = program.entryRow[e];
            if (program.rowSize(scope) > 2 && isShort(program, scope) && hasOnlyBits(program, scope)) {
                int[] entries = IntStream.range(first, first + rows)
                        .filter(other -> liesWithin(program, program.entryRow[other], scope))
                        .toArray();
                if (entries.length > 1 && determine(program, entries, output, scope)) {
                    return entries;
                }
            }
        }
        return NONE;
    }

    private static boolean isShort(Program program, int row) {
        return program.hard[row]
                && program.rowLower[row] < program.rowUpper[row]
                && program.rowSize(row) <= MOST_INPUTS + 1
                && !program.rows[row].isQuadratic();
    }

    private static boolean hasOnlyBits(Program program, int row) {
        boolean bits = true;
        for (int k = 0; k < program.rowSize(row); k++) {
            bits &= program.isBit(program.rowVariable(row, k));
        }
        return bits;
    }

    private static boolean liesWithin(Program program, int row, int scope) {
        boolean within = isShort(program, row);
        for (int k = 0; within && k < program.rowSize(row); k++) {
            within = position(program, scope, program.rowVariable(row, k)) >= 0;
        }
        return within;
    }

    /** Returns whether, for all values of the scope's other bits, exactly one value of the output keeps the rows. */
    private static boolean determine(Program program, int[] entries, int output, int scope) {
        int own = 1 << position(program, scope, output);
        for (int bits = 0; bits < 1 << program.rowSize(scope); bits++) {
            if ((bits & own) == 0 && hold(program, entries, scope, bits) == hold(program, entries, scope, bits | own)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hold(Program program, int[] entries, int scope, int bits) {
        for (int entry : entries) {
            int row = program.entryRow[entry];
            double activity = 0;
            for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
                int e = program.rowEntries[k];
                activity += program.entryValue[e] * ((bits >> position(program, scope, program.entryVariable[e])) & 1);
            }
            if (program.violation(row, activity) > 0) {
                return false;
            }
        }
        return true;
    }

    private static int position(Program program, int row, int variable) {
        int position = program.rowSize(row) - 1;
        while (position >= 0 && program.rowVariable(row, position) != variable) {
            position--;
        }
        return position;
    }
}
