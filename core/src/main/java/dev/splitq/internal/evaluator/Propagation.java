package dev.splitq.internal.evaluator;

import dev.splitq.model.Model;
import dev.splitq.model.VarType;

/**
 * Narrows a box to what the hard rows imply, one row at a time, by interval arithmetic. It allows for the rows' tolerance
 * and for its own rounding, so it cuts off no feasible point. A fixed number of passes keeps the time linear in the terms.
 */
final class Propagation {
    private static final int PASSES = 20;

    /** A bound beyond this says nothing, and doubles would soon stop counting in ones. */
    private static final double FARTHEST = 1e15;

    /** A real bound that moves by less is left alone, since such steps can go on for ever. */
    private static final double LEAST_GAIN = 1e-3;

    private final Program program;
    private final RowProducts products;
    private final boolean curved;
    private final double[] lower;
    private final double[] upper;
    private boolean narrowed;
    private boolean empty;

    /** The least value of the row in hand without its unbounded terms, their number, and what its sum may be off by. */
    private double finiteLeast;

    private int unbounded;
    private double error;

    Propagation(Program program, Box box) {
        this.program = program;
        products = program.products;
        curved = products.any();
        lower = box.lower;
        upper = box.upper;
    }

    /** Tightens the bounds, and returns false if that proves that no point within them is feasible. */
    boolean run() {
        narrowed = true;
        for (int pass = 0; pass < PASSES && narrowed && !empty; pass++) {
            narrowed = false;
            for (int row = 0; row < program.rows.length && !empty; row++) {
                if (program.hard[row]) {
                    tighten(row, 1, program.rowUpper[row], program.upperTolerance[row]);
                    tighten(row, -1, -program.rowLower[row], program.lowerTolerance[row]);
                }
            }
        }
        return !empty;
    }

    double least(int row, int sign) {
        sum(row, sign);
        return unbounded > 0 ? Double.NEGATIVE_INFINITY : finiteLeast - error;
    }

    /** Applies {@code sign * activity <= limit}. */
    private void tighten(int row, int sign, double limit, double tolerance) {
        if (limit == Double.POSITIVE_INFINITY) {
            return;
        }
        sum(row, sign);
        double room = limit - finiteLeast;
        room += tolerance + error + (program.exact[row] ? 0 : Program.ROUNDING * Math.abs(room));
        empty |= unbounded == 0 && room < 0;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1] && unbounded <= 1 && !empty; k++) {
            int e = program.rowEntries[k];
            int i = program.entryVariable[e];
            if (lower[i] == upper[i]
                    || (!curved && unbounded == 0 && Math.abs(program.entryValue[e]) * (upper[i] - lower[i]) <= room)) {
                continue;
            }
            double own = leastOwn(e, sign, lower[i], upper[i]);
            if (unbounded == 0 || Double.isInfinite(own)) {
                cap(i, sign * products.square(e), sign * program.entryValue[e], room + (unbounded == 0 ? own : 0));
            }
            if (unbounded == 0 && program.whole[i] && products.involve(e)) {
                shave(e, sign, room);
            }
        }
    }

    private void sum(int row, int sign) {
        if (program.exact[row] && !curved) {
            sumExactly(row, sign);
            return;
        }
        finiteLeast = 0;
        unbounded = 0;
        double magnitude = 0;
        double play = 0;
        for (int k = program.rowStarts[row]; k < program.rowStarts[row + 1]; k++) {
            int e = program.rowEntries[k];
            int i = program.entryVariable[e];
            magnitude += count(leastOwn(e, sign, lower[i], upper[i]));
            for (int p = products.start(e); p < products.end(e); p++) {
                magnitude += products.partners[p] < e ? count(leastProduct(p, sign, lower[i], upper[i])) : 0;
            }
            // A real value may lie outside its bounds by the tolerance too.
            play += program.whole[i] ? 0 : Model.TOLERANCE * Math.abs(program.entryValue[e]);
        }
        int terms = 2 + program.rowSize(row) + program.rows[row].productCount();
        error = program.exact[row] ? 0 : play + Math.max(program.rounding(row), Program.ROUNDING * terms * magnitude);
    }

    /** The usual row is linear, in whole numbers and bounded, and branch and bound spends its time here. */
    private void sumExactly(int row, int sign) {
        double sum = 0;
        for (int k = program.rowStarts[row], end = program.rowStarts[row + 1]; k < end; k++) {
            int e = program.rowEntries[k];
            double slope = sign * program.entryValue[e];
            sum += slope * (slope > 0 ? lower : upper)[program.entryVariable[e]];
        }
        finiteLeast = sum;
        unbounded = 0;
        error = 0;
    }

    private double count(double term) {
        boolean finite = Double.isFinite(term);
        finiteLeast += finite ? term : 0;
        unbounded += finite ? 0 : 1;
        return finite ? Math.abs(term) : 0;
    }

    /** Returns the least of an entry's linear term and square over a range. */
    private double leastOwn(int entry, int sign, double from, double to) {
        double slope = sign * program.entryValue[entry];
        double square = sign * products.square(entry);
        if (square == 0) {
            return times(slope, slope > 0 ? from : to);
        }
        if (square < 0) {
            return Math.min(from * (slope + square * from), to * (slope + square * to));
        }
        double vertex = -slope / (2 * square);
        vertex = program.whole[program.entryVariable[entry]] ? Math.rint(vertex) : vertex;
        double at = Math.max(from, Math.min(to, vertex));
        return at * (slope + square * at);
    }

    /** Returns the least of a product, where the factor from which it is listed has a range. */
    private double leastProduct(int product, int sign, double from, double to) {
        int other = program.entryVariable[products.partners[product]];
        double low = times(sign * products.weights[product], lower[other]);
        double high = times(sign * products.weights[product], upper[other]);
        return Math.min(Math.min(times(low, from), times(low, to)), Math.min(times(high, from), times(high, to)));
    }

    /** Cuts off an end of a whole variable's range at which its terms and products take more than the room. */
    private void shave(int entry, int sign, double room) {
        int i = program.entryVariable[entry];
        double allowed = room + leastShare(entry, sign, lower[i], upper[i]);
        if (Double.isFinite(upper[i]) && leastShare(entry, sign, upper[i], upper[i]) > allowed) {
            limit(i, 1, upper[i] - 1);
        }
        if (!empty && Double.isFinite(lower[i]) && leastShare(entry, sign, lower[i], lower[i]) > allowed) {
            limit(i, -1, lower[i] + 1);
        }
    }

    private double leastShare(int entry, int sign, double from, double to) {
        double share = leastOwn(entry, sign, from, to);
        for (int p = products.start(entry); p < products.end(entry); p++) {
            share += leastProduct(p, sign, from, to);
        }
        return share;
    }

    /** Applies {@code square * x^2 + slope * x <= most}, where that leaves one range. */
    private void cap(int i, double square, double slope, double most) {
        if (square > 0) {
            double vertex = -slope / (2 * square);
            double spread = vertex * vertex + Math.abs(most / square);
            double radius = Math.sqrt(Math.max(0, vertex * vertex + most / square) + 8 * Program.ROUNDING * spread);
            limit(i, 1, vertex + radius);
            limit(i, -1, vertex - radius);
        } else if (square == 0 && slope != 0 && slope * (slope > 0 ? upper[i] : lower[i]) > most) {
            limit(i, slope > 0 ? 1 : -1, most / slope);
        }
    }

    /** Lowers the upper bound if the side is 1, and raises the lower one if it is -1. */
    private void limit(int i, int side, double bound) {
        double reach = program.whole[i] ? Math.floor(side * bound) : side * bound;
        if (reach == 0 && program.model.type(i) == VarType.SPIN) {
            reach = -1;
        }
        double[] bounds = side > 0 ? upper : lower;
        if (Math.abs(reach) < FARTHEST && reach < side * bounds[i] - LEAST_GAIN) {
            bounds[i] = side * reach + 0.0;
            narrowed = true;
            empty |= program.whole[i] && lower[i] > upper[i];
            bounds[i] = lower[i] > upper[i] ? (side > 0 ? lower : upper)[i] : bounds[i];
        }
    }

    /** Multiplies so that nothing times an endless bound is nothing. */
    private static double times(double first, double second) {
        return first == 0 || second == 0 ? 0 : first * second;
    }
}
