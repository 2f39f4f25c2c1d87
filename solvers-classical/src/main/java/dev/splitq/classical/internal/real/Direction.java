package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;

/** A sparse direction, with how each linking row changes along it: by {@code rate * t + bend * t^2}. */
final class Direction {
    final int[] variables;
    /** Each variable's step, which is 0 unless it is among the first {@link #count}. */
    final double[] steps;

    final IndexSet touched;
    final double[] rates;
    final double[] bends;
    int count;

    private final Point rows;

    Direction(Point rows) {
        this.rows = rows;
        variables = new int[rows.program.size];
        steps = new double[rows.program.size];
        touched = new IndexSet(rows.program.rows.length);
        rates = new double[rows.program.rows.length];
        bends = new double[rows.program.rows.length];
    }

    void clear() {
        for (int k = 0; k < count; k++) {
            steps[variables[k]] = 0;
        }
        count = 0;
    }

    void add(int variable, double step) {
        variables[count++] = variable;
        steps[variable] = step;
    }

    /** Works out the rates and bends of the rows that the variables touch. */
    void measure() {
        Program links = rows.program;
        touched.clear();
        for (int k = 0; k < count; k++) {
            int variable = variables[k];
            for (int e = links.columnStarts[variable]; e < links.columnStarts[variable + 1]; e++) {
                int row = links.entryRow[e];
                if (!touched.contains(row)) {
                    touched.add(row);
                    rates[row] = 0;
                    bends[row] = 0;
                }
                rates[row] += rows.slopes[e] * steps[variable];
                bends[row] += steps[variable] * slopeChange(e) / 2;
            }
            rows.meter.add(2 + links.columnSize(variable));
        }
    }

    /** Returns how fast an entry's slope changes along the direction. */
    double slopeChange(int entry) {
        Program links = rows.program;
        double change = 2 * links.products.square(entry) * steps[links.entryVariable[entry]];
        if (count > 1 && links.products.any()) {
            for (int p = links.products.start(entry), end = links.products.end(entry); p < end; p++) {
                change += links.products.weights[p] * steps[links.entryVariable[links.products.partners[p]]];
            }
            rows.meter.add((links.products.end(entry) - links.products.start(entry)) / 2);
        }
        return change;
    }

    /** Returns how fast the objective's derivative by a variable changes along the direction. */
    double gradientChange(Point point, int variable) {
        double own = 2 * point.program.model.square(variable) * steps[variable];
        point.meter.add(point.program.pullWork(variable, count - 1));
        return count == 1 ? own : own + point.program.pull(variable, variables, count, steps);
    }
}
