package dev.splitq.classical.internal.real;

import dev.splitq.classical.internal.real.Layout.Group;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.Arrays;

/** The range of each real variable at a point's discrete values: its own, narrowed by its bounding rows or by a pin. */
final class Ranges {
    /** Bounds that cross by less than this share have only been rounded. */
    private static final double ROUNDING = 1e-12;

    private static final int OWN = -1;

    final double[] lower;
    final double[] upper;

    private final Program program;
    private final Point point;
    private final double[] pins;
    /** The entry of the bounding row that each bound comes from. */
    private final int[] lowerEntry;

    private final int[] upperEntry;

    Ranges(Program program, Point point) {
        this.program = program;
        this.point = point;
        lower = new double[program.size];
        upper = new double[program.size];
        lowerEntry = new int[program.size];
        upperEntry = new int[program.size];
        pins = new double[program.size];
        Arrays.fill(pins, Double.NaN);
    }

    /** Holds a variable as near to a value as its range allows, or releases it if the value is NaN. */
    void pin(int variable, double value) {
        pins[variable] = value;
    }

    double clamp(int variable, double value) {
        return Math.max(lower[variable], Math.min(upper[variable], value));
    }

    /** Works out a group's ranges, and returns by how much its bounds contradict each other. */
    double load(Group group) {
        for (int v : group.variables()) {
            lower[v] = program.lower[v];
            upper[v] = program.upper[v];
            lowerEntry[v] = OWN;
            upperEntry[v] = OWN;
        }
        for (int row : group.bounds()) {
            narrow(row);
        }
        double conflict = 0;
        for (int v : group.variables()) {
            if (lower[v] > upper[v]) {
                conflict += lower[v] - upper[v] > ROUNDING * (1 + Math.abs(upper[v])) ? lower[v] - upper[v] : 0;
                lower[v] = program.nearest(v, lower[v]);
                upper[v] = lower[v];
            } else if (!Double.isNaN(pins[v])) {
                lower[v] = clamp(v, pins[v]);
                upper[v] = lower[v];
            }
        }
        point.meter.add(4L + group.variables().length + 2L * group.bounds().length);
        return conflict;
    }

    /** If a row's bound holds a variable back against a slope, gives that row the multiplier that balances it. */
    void balance(int variable, double slope, double[] multipliers) {
        int entry = slope > 0 ? lowerEntry[variable] : upperEntry[variable];
        if (entry != OWN) {
            multipliers[program.entryRow[entry]] = slope / program.entryValue[entry];
        }
    }

    private void narrow(int row) {
        double held = 0;
        int entry = 0;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int e = program.rowEntries[k];
            if (program.whole[program.entryVariable[e]]) {
                held += program.entryValue[e] * point.value(program.entryVariable[e]);
            } else {
                entry = e;
            }
        }
        int v = program.entryVariable[entry];
        double first = (program.rowLower[row] - held) / program.entryValue[entry];
        double second = (program.rowUpper[row] - held) / program.entryValue[entry];
        if (Math.min(first, second) > lower[v]) {
            lower[v] = Math.min(first, second);
            lowerEntry[v] = entry;
        }
        if (Math.max(first, second) < upper[v]) {
            upper[v] = Math.max(first, second);
            upperEntry[v] = entry;
        }
    }
}
