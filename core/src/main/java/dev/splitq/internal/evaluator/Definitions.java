package dev.splitq.internal.evaluator;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The variables that follow from the others: products, logic gates, slacks and epigraph variables. Each owns some hard
 * rows, and goes as far in its direction as those and its bounds allow. If a model has an optimum, it has one of that
 * kind, so a search need move only the other variables. Immutable.
 */
public final class Definitions {
    /** With more rows than this, it pays to ask whether a row matters before looking at them all. */
    private static final int MANY_ROWS = 8;

    private final Program program;
    private final int[] owners;
    private final byte[] directions;
    private final int[] twins;
    private final byte[] depths;
    private final boolean[] definedTerms;
    private final int count;
    private final int deepest;

    /**
     * Adopts the arrays of a {@link DefinitionFinder}.
     *
     * @param owners for each row, the entry of the variable that it defines, or -1
     * @param directions 1 or -1 for a defined variable, and 0 for any other
     * @param twins for each of two slacks on opposite sides of one equality, the other's entry, and -1 elsewhere
     * @param depths for each defined variable, one more than the deepest of its defined inputs, from 0
     */
    Definitions(Program program, int[] owners, byte[] directions, int[] twins, byte[] depths) {
        this.program = program;
        this.owners = owners;
        this.directions = directions;
        this.twins = twins;
        this.depths = depths;
        definedTerms = new boolean[owners.length];
        int defined = 0;
        int depth = -1;
        for (int i = 0; i < directions.length; i++) {
            if (directions[i] != 0) {
                defined++;
                depth = Math.max(depth, depths[i]);
                for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
                    definedTerms[program.entryRow[e]] |= !defines(e);
                }
            }
        }
        count = defined;
        deepest = depth;
    }

    public int count() {
        return count;
    }

    public boolean isDefined(int variable) {
        return directions[variable] != 0;
    }

    /** Returns the variable that a row defines, or -1. */
    public int definedBy(int row) {
        return owners[row] < 0 ? -1 : program.entryVariable[owners[row]];
    }

    /** Returns whether an entry's row defines the entry's variable. */
    public boolean defines(int entry) {
        int owner = owners[program.entryRow[entry]];
        return owner >= 0 && (owner == entry || twins[program.entryVariable[owner]] == entry);
    }

    /** Returns whether a row has a defined variable that it does not define. */
    public boolean hasDefinedTerm(int row) {
        return definedTerms[row];
    }

    /** Returns whether some defined variable follows from a variable. */
    public boolean isInput(int variable) {
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1] && count > 0; e++) {
            if (owners[program.entryRow[e]] >= 0 && !defines(e)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the free variables that are not defined. */
    public int[] independents() {
        return Arrays.stream(program.freeVariables(true, true))
                .filter(i -> !isDefined(i))
                .toArray();
    }

    /** Returns the entry of a defined variable in one of its own rows that a step would break, drawn at random, or -1. */
    public int obstacle(int defined, double step, Move move, SplittableRandom random) {
        int size = program.columnSize(defined);
        int offset = random.nextInt(size);
        for (int k = 0; k < size; k++) {
            int e = program.columnStarts[defined] + (offset + k) % size;
            int row = program.entryRow[e];
            if (defines(e) && program.violation(row, move.activity(row) + program.entryValue[e] * step) > 0) {
                return e;
            }
        }
        return -1;
    }

    /** Returns how far the variables that a row defines can still move {@code sign} times its activity. */
    public double leeway(int row, int sign, double[] values) {
        int twin = twins[definedBy(row)];
        return reach(owners[row], sign, values) + (twin < 0 ? 0 : reach(twin, sign, values));
    }

    private double reach(int entry, int sign, double[] values) {
        int i = program.entryVariable[entry];
        double rate = sign * program.entryValue[entry];
        return rate * ((rate > 0 ? program.upper[i] : program.lower[i]) - values[i]);
    }

    int depths() {
        return deepest + 1;
    }

    int depth(int defined) {
        return depths[defined];
    }

    /** Returns the slack on the other side of a slack's equality, or -1. */
    int twin(int defined) {
        return twins[defined] < 0 ? -1 : program.entryVariable[twins[defined]];
    }

    /** Returns the defined variable that may have to follow when another has moved a row's activity, or -1. */
    int disturbed(int row, int mover, double before, double after) {
        int entry = owners[row];
        if (entry < 0 || before == after) {
            return -1;
        }
        int defined = program.entryVariable[entry];
        if (defined == mover || twin(defined) == mover) {
            return -1;
        }
        boolean loose = program.columnSize(defined) > MANY_ROWS
                && program.rowLower[row] < program.rowUpper[row]
                && room(entry, before) >= 1
                && room(entry, after) >= 0;
        return loose ? -1 : defined;
    }

    /** Returns the step that takes a defined variable from where a move leaves it to where it belongs. */
    double step(int defined, Move move) {
        double room = Double.POSITIVE_INFINITY;
        for (int e = program.columnStarts[defined], end = program.columnStarts[defined + 1]; e < end; e++) {
            if (defines(e)) {
                double here = room(e, move.activity(program.entryRow[e]) - twinsShare(defined, move));
                room = here < room ? here : room;
            }
        }
        double value = move.target(defined);
        double wanted = value + directions[defined] * (program.whole[defined] ? Math.floor(room) : room);
        double lower = program.lower[defined];
        double upper = program.upper[defined];
        return (wanted < lower ? lower : wanted > upper ? upper : wanted) - value;
    }

    /** Of two opposite slacks, each takes what it would if the other were at its least. */
    private double twinsShare(int defined, Move move) {
        int twin = twin(defined);
        return twin < 0 ? 0 : program.entryValue[twins[defined]] * (move.target(twin) - program.lower[twin]);
    }

    /** Returns how far an entry's row lets its variable go in its direction. */
    private double room(int entry, double activity) {
        int row = program.entryRow[entry];
        int variable = program.entryVariable[entry];
        double rate = directions[variable] * program.entryValue[entry];
        double gap = rate > 0 ? program.rowUpper[row] - activity : activity - program.rowLower[row];
        if (program.isReal(variable) && program.violation(row, activity) == 0) {
            // A row that holds is left as it is, since the last digits of a solver's answer may be what keeps the
            // others.
            return gap < 0 || (program.rowLower[row] == program.rowUpper[row] && twins[variable] < 0)
                    ? 0
                    : gap / Math.abs(rate);
        }
        double tolerance = (rate > 0 ? program.upperTolerance : program.lowerTolerance)[row];
        return (program.whole[variable] ? gap + tolerance : gap) / Math.abs(rate);
    }
}
