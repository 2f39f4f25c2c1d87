package dev.splitq.classical.internal.real;

import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Couplings;
import java.util.Arrays;
import java.util.Optional;

/** Keeps a point's real variables at a local minimum, solving again only the polytopes that a change has disturbed. */
final class Reals {
    private static final int SWEEPS_PER_VISIT = 50;

    private final Program program;
    private final Layout layout;
    private final Point point;
    private final Meter meter;
    private final Polytope[] polytopes;
    private final ColumnDescent descent;
    private final double[] pins;
    private final double[] before;
    private final double smallObjective;
    private IndexSet disturbed;
    private IndexSet visiting;

    private final double[] infeasibilities;
    private final double[] committedInfeasibilities;
    private final IndexSet uncommitted;
    private final IndexSet infeasible;

    Reals(Program program, Layout layout, Point point, Meter meter) {
        this.program = program;
        this.layout = layout;
        this.point = point;
        this.meter = meter;
        polytopes = layout.polytopes(point, meter);
        descent = new ColumnDescent(program, point, meter);
        pins = new double[program.size];
        Arrays.fill(pins, Double.NaN);
        before = new double[program.size];
        disturbed = new IndexSet(polytopes.length);
        visiting = new IndexSet(polytopes.length);
        infeasibilities = new double[polytopes.length];
        committedInfeasibilities = new double[polytopes.length];
        uncommitted = new IndexSet(polytopes.length);
        infeasible = new IndexSet(polytopes.length);
        double total = 0;
        for (int i = 0; i < program.size; i++) {
            total += Math.abs(point.gradient(i)) + Math.abs(program.model.square(i));
        }
        smallObjective = 1e-6 * total / program.size + Double.MIN_NORMAL;
    }

    /** Returns how far the rows with real variables are from holding. */
    double infeasibility() {
        double sum = 0;
        for (int k = 0; k < infeasible.size(); k++) {
            sum += infeasibilities[infeasible.get(k)];
        }
        return sum;
    }

    Optional<double[]> ray() {
        return descent.ray();
    }

    /** Holds a real variable as near to a value as its bounds allow, or releases it if the value is NaN. */
    void pin(int variable, double value) {
        pins[variable] = value;
        disturbed.add(layout.ofVariable(variable));
    }

    /** Notes that a discrete variable has changed. */
    void disturb(int variable) {
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
            if (layout.ofRow(program.entryRow[e]) >= 0) {
                disturbed.add(layout.ofRow(program.entryRow[e]));
            }
        }
        disturbNeighbours(variable);
    }

    /** Starts every polytope afresh. */
    void disturbAll() {
        for (int p = 0; p < polytopes.length; p++) {
            polytopes[p].rebuild();
            disturbed.add(p);
        }
    }

    /**
     * Descends until no step gains more than {@code precision} times the objective, and returns false if the work or
     * the time ran out first. Feasibility is restored whatever the work.
     */
    boolean settle(double precision, double work) {
        double limit = meter.work() + work;
        boolean finished = true;
        while (!disturbed.isEmpty()) {
            IndexSet round = disturbed;
            disturbed = visiting;
            visiting = round;
            for (int k = 0; k < round.size(); k++) {
                finished &= visit(round.get(k), precision, limit);
            }
            round.clear();
            if (meter.work() > limit || meter.expired()) {
                disturbed.clear();
                return false;
            }
        }
        return finished;
    }

    /** Accepts the present state, or goes back to the last accepted one, whose values the caller restores. */
    void conclude(boolean accepted) {
        for (int k = 0; k < uncommitted.size(); k++) {
            int p = uncommitted.get(k);
            if (accepted) {
                committedInfeasibilities[p] = infeasibilities[p];
            } else {
                setInfeasibility(p, committedInfeasibilities[p]);
            }
        }
        uncommitted.clear();
    }

    private boolean visit(int p, double precision, double limit) {
        Polytope polytope = polytopes[p];
        for (int variable : polytope.variables) {
            before[variable] = point.value(variable);
        }
        polytope.load(pins);
        boolean finished = polytope.restoreFeasibility();
        boolean moving = polytope.infeasibility() == 0;
        for (int sweep = 0; moving && sweep < SWEEPS_PER_VISIT && meter.work() <= limit; sweep++) {
            moving = descent.sweep(polytope, precision * (Math.abs(point.objective()) + smallObjective));
        }
        if (moving) {
            disturbed.add(p);
        }
        uncommitted.add(p);
        setInfeasibility(p, polytope.infeasibility());
        for (int variable : polytope.variables) {
            if (polytopes.length > 1 && before[variable] != point.value(variable)) {
                disturbNeighbours(variable);
            }
        }
        return finished;
    }

    private void disturbNeighbours(int variable) {
        Couplings couplings = program.couplings;
        for (int k = couplings.start(variable), end = couplings.end(variable); k < end; k++) {
            int p = layout.ofVariable(couplings.neighbour(k));
            if (p >= 0 && p != layout.ofVariable(variable)) {
                disturbed.add(p);
            }
        }
        meter.add(couplings.degree(variable) / 2);
    }

    private void setInfeasibility(int p, double amount) {
        infeasibilities[p] = amount;
        if (amount > 0) {
            infeasible.add(p);
        } else {
            infeasible.remove(p);
        }
    }
}
