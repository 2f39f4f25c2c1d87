package dev.splitq.internal.program;

import dev.splitq.internal.run.Credit;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;

/** A changing solution of a program to minimise, with its cost, slopes and row activities kept up to date. */
public final class Point {
    private final Program program;
    private final Model model;
    private final double[] values;
    private final double[] slopes;
    private final double[] activities;
    private double cost;
    private double violation;
    private int brokenRows;
    private Credit credit;
    private double creditedCost;

    /** Starts at a copy of the values, which earlier work with the given credit has led to. */
    public Point(Program program, double[] start, Credit credit) {
        this.program = program;
        this.model = program.model();
        this.values = start.clone();
        this.credit = credit;
        activities = program.activities(values);
        slopes = new double[values.length];
        Couplings couplings = model.couplings();
        cost = model.offset();
        for (int i = 0; i < values.length; i++) {
            double pull = 0;
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                pull += couplings.weight(k) * values[couplings.neighbour(k)];
            }
            slopes[i] = model.linear(i) + pull;
            cost += values[i] * (model.linear(i) + pull / 2 + model.square(i) * values[i]);
        }
        for (int r = 0; r < activities.length; r++) {
            count(r, 1);
        }
        creditedCost = cost;
    }

    public Program program() {
        return program;
    }

    public double value(int variable) {
        return values[variable];
    }

    /** Returns the live values, which the caller must not change. */
    double[] values() {
        return values;
    }

    /** Returns the live activities, which the caller must not change. */
    double[] activities() {
        return activities;
    }

    public double activity(int row) {
        return activities[row];
    }

    public double cost() {
        return cost;
    }

    public boolean feasible() {
        return brokenRows == 0;
    }

    /** Returns the total violation of the hard rows, which is exactly 0 at a feasible point. */
    public double violation() {
        return feasible() ? 0 : violation;
    }

    /** Returns whether a hard row is violated. */
    public boolean breaks(int row) {
        Constraint constraint = program.row(row);
        return constraint.isHard() && !constraint.admits(activities[row]);
    }

    /** Returns the derivative of the quadratic part of the cost. */
    public double slope(int variable) {
        return slopes[variable] + 2 * model.square(variable) * values[variable];
    }

    /** Returns the change in cost, soft rows included, from adding a step to one variable. */
    public double delta(int variable, double step) {
        double delta = step * (slope(variable) + model.square(variable) * step);
        for (int e = program.start(variable); e < program.end(variable); e++) {
            Constraint row = program.row(program.rowAt(e));
            if (!row.isHard()) {
                double activity = activities[program.rowAt(e)];
                delta += row.cost(activity + program.coefficientAt(e) * step) - row.cost(activity);
            }
        }
        return delta;
    }

    public void set(int variable, double value) {
        double step = value - values[variable];
        if (step == 0) {
            return;
        }
        cost += step * (slope(variable) + model.square(variable) * step);
        values[variable] = value;
        Couplings couplings = model.couplings();
        for (int k = couplings.start(variable), end = couplings.end(variable); k < end; k++) {
            slopes[couplings.neighbour(k)] += couplings.weight(k) * step;
        }
        for (int e = program.start(variable); e < program.end(variable); e++) {
            int row = program.rowAt(e);
            count(row, -1);
            activities[row] += program.coefficientAt(e) * step;
            count(row, 1);
        }
    }

    public void setAll(double[] others) {
        for (int i = 0; i < others.length; i++) {
            set(i, others[i]);
        }
    }

    /** Credits a source with the change in cost since the last booking. */
    public void book(String source) {
        bookDownTo(source, cost);
    }

    /** Credits a source with the change from the last booking to a cost that the point has passed through. */
    void bookDownTo(String source, double reached) {
        credit = credit.plus(source, creditedCost - reached);
        creditedCost = reached;
    }

    /** Returns the present state. */
    public Solution snapshot() {
        return new Solution(values.clone(), cost, violation(), credit);
    }

    private void count(int row, int sign) {
        Constraint constraint = program.row(row);
        if (!constraint.isHard()) {
            cost += sign * constraint.cost(activities[row]);
        } else if (!constraint.admits(activities[row])) {
            brokenRows += sign;
            violation = brokenRows == 0 ? 0 : violation + sign * constraint.violation(activities[row]);
        }
    }
}
