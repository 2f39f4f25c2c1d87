package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.spi.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Values within their bounds, with the objective, gradient and row activities kept up to date in O(degree) a change. It
 * is feasible exactly when its model says so. With assertions on, it is compared with a full evaluation now and then.
 */
public final class Point {
    public final Program program;
    public final Meter meter;
    public final double[] values;
    public final double[] gradient;
    public final double[] activities;
    /** The derivative of each entry's row by its variable. In a linear program these are the entries' values. */
    public final double[] slopes;

    public final Movers movers;
    /** The hard rows that do not hold. */
    public final IndexSet violated;

    private final IndexSet changed;
    private final Activities rows;
    private @Nullable Move trial;
    private @Nullable Audit audit;
    private double objective;

    /** Starts at the allowed values that are nearest to {@code start}, where nobody counts the work. */
    public Point(Program program, double[] start) {
        this(program, start, new Meter(Deadline.none()));
    }

    /** Starts at the allowed values that are nearest to {@code start}. */
    public Point(Program program, double[] start, Meter meter) {
        this.program = program;
        this.meter = meter;
        values = new double[program.size];
        gradient = new double[program.size];
        rows = new Activities(program, values, meter);
        activities = rows.sums;
        slopes = rows.slopes;
        movers = rows.movers;
        violated = new IndexSet(program.rows.length);
        changed = new IndexSet(program.size);
        jumpTo(start);
    }

    public double value(int variable) {
        return values[variable];
    }

    public double[] copyOfValues() {
        return values.clone();
    }

    /** Returns the derivative of the objective, soft rows apart. */
    public double gradient(int variable) {
        return gradient[variable];
    }

    /** Returns the objective with the soft rows' prices, but without its constant. */
    public double objective() {
        return objective;
    }

    public boolean isFeasible() {
        return violated.isEmpty();
    }

    /** Returns the total violation of the hard rows. */
    public double violation() {
        double sum = 0;
        for (int k = 0; k < violated.size(); k++) {
            sum += program.violation(violated.get(k), activities[violated.get(k)]);
        }
        return sum;
    }

    public Score score() {
        return new Score(violation(), objective);
    }

    /** Returns whether a hard row is violated. */
    public boolean breaks(int row) {
        return violated.contains(row);
    }

    /** Returns the change in the objective, soft rows included, from adding a step to one variable. */
    public double delta(int variable, double step) {
        double delta = step * (gradient[variable] + program.model.square(variable) * step);
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
            if (!program.hard[program.entryRow[e]]) {
                Constraint row = program.rows[program.entryRow[e]];
                double activity = activities[program.entryRow[e]];
                delta += row.cost(activity + rows.shift(e, step)) - row.cost(activity);
            }
        }
        return delta;
    }

    /** Returns an empty move, which is the same object each time. It weighs each row by its largest coefficient. */
    public Move trial() {
        if (trial == null) {
            trial = new Move(this, Move.evenWeights(program));
        }
        trial.clear();
        return trial;
    }

    /** Gives every defined variable the value that its rows call for. */
    public void settle() {
        if (program.definitions().count() > 0) {
            Move move = trial();
            move.settleAll();
            move.apply();
        }
    }

    /** Returns the variables that have been set since the caller last cleared this set. */
    public IndexSet changed() {
        return changed;
    }

    /** Moves to the allowed values that are nearest to {@code target}. */
    public void jumpTo(double[] target) {
        for (int i = 0; i < values.length; i++) {
            values[i] = program.nearest(i, target[i]);
            changed.add(i);
        }
        rows.placeMovers();
        refresh();
    }

    /** Recomputes every running sum, which sheds their rounding errors. */
    public void refresh() {
        Couplings couplings = program.couplings;
        objective = 0;
        for (int i = 0; i < values.length; i++) {
            double quadratic = 2 * program.model.square(i) * values[i];
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                quadratic += couplings.weight(k) * values[couplings.neighbour(k)];
            }
            gradient[i] = program.model.linear(i) + quadratic;
            objective += values[i] * (program.model.linear(i) + quadratic / 2);
        }
        violated.clear();
        for (int row = 0; row < activities.length; row++) {
            rows.recompute(row);
            if (!program.hard[row]) {
                objective += program.rows[row].cost(activities[row]);
            } else if (program.violation(row, activities[row]) > 0) {
                violated.add(row);
            }
        }
        meter.add(program.passWork() / 4);
    }

    public void set(int variable, double value) {
        double step = value - values[variable];
        if (step == 0) {
            return;
        }
        double square = program.model.square(variable);
        objective += step * (gradient[variable] + square * step);
        values[variable] = value;
        changed.add(variable);
        gradient[variable] += 2 * square * step;
        Couplings couplings = program.couplings;
        for (int k = couplings.start(variable), end = couplings.end(variable); k < end; k++) {
            gradient[couplings.neighbour(k)] += step * couplings.weight(k);
        }
        boolean canGrow = value < program.upper[variable];
        boolean canShrink = value > program.lower[variable];
        int first = program.columnStarts[variable];
        int end = program.columnStarts[variable + 1];
        for (int e = first; e < end; e++) {
            int row = program.entryRow[e];
            double before = activities[row];
            rows.move(e, step, canGrow, canShrink);
            if (!program.hard[row]) {
                objective += program.rows[row].cost(activities[row]) - program.rows[row].cost(before);
            } else if (program.violation(row, activities[row]) > 0) {
                violated.add(row);
            } else {
                violated.remove(row);
            }
        }
        meter.add(2 + couplings.degree(variable) / 4 + 2L * (end - first));
        assert passesAudit(variable, step);
    }

    private boolean passesAudit(int variable, double step) {
        if (audit == null) {
            audit = new Audit(this);
        }
        return audit.passesAfter(variable, step);
    }
}
