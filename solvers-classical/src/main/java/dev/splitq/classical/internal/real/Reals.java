package dev.splitq.classical.internal.real;

import dev.splitq.classical.internal.real.Layout.Group;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Couplings;
import java.util.Optional;

/**
 * Keeps a point's real variables at a local minimum by the method of multipliers, solving again only the groups that a
 * change has disturbed. The program must be scaled.
 */
final class Reals {
    /** Rows that are met this closely, relative to their activity, count as met. */
    private static final double MET = 1e-8;

    private static final int MOST_UPDATES = 50;

    /** Springs stiffen by a step whenever an update leaves more than this share of the error. */
    private static final double SLOW_PROGRESS = 0.25;

    private static final double STIFFENING_STEP = 10;

    /** The next descent must gain this share of the energy in a spring whose error is that of the last. */
    private static final double ERROR_SHARE = 1e-2;

    /**
     * How hard to try.
     *
     * @param gain the least gain that counts, as a share of the objective
     * @param error how closely to meet the rows
     * @param stiffening how much stiffer the springs may get before the rows are taken to contradict each other
     */
    record Precision(double gain, double error, double stiffening) {
        /** One descent, at the multipliers as they are. */
        static final Precision ROUGH = new Precision(1e-6, Double.POSITIVE_INFINITY, 1);

        static final Precision TRIAL = new Precision(1e-8, MET, 100);
        static final Precision FINAL = new Precision(1e-20, 1e-15, 1e5);
    }

    private final Program program;
    private final Layout layout;
    private final Point point;
    private final Meter meter;
    private final Ranges ranges;
    private final Lagrangian lagrangian;
    private final LineSearch search;
    private final Descent descent;
    private final double[] before;
    private IndexSet disturbed;
    private IndexSet visiting;

    private final double[] infeasibilities;
    private final double[] committedInfeasibilities;
    private final double[] committedMultipliers;
    private final IndexSet uncommitted;
    private final IndexSet infeasible;

    Reals(Program program, Layout layout, Point point) {
        this.program = program;
        this.layout = layout;
        this.point = point;
        meter = point.meter;
        ranges = new Ranges(program, point);
        lagrangian = new Lagrangian(layout, point);
        search = new LineSearch(lagrangian, ranges);
        descent = new Descent(lagrangian, ranges, search);
        before = new double[program.size];
        int groups = layout.groups.size();
        disturbed = new IndexSet(groups);
        visiting = new IndexSet(groups);
        infeasibilities = new double[groups];
        committedInfeasibilities = new double[groups];
        committedMultipliers = new double[lagrangian.multipliers.length];
        uncommitted = new IndexSet(groups);
        infeasible = new IndexSet(groups);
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
        return search.ray();
    }

    /** Holds a real variable as near to a value as its bounds allow, or releases it if the value is NaN. */
    void pin(int variable, double value) {
        ranges.pin(variable, value);
        disturbed.add(layout.ofVariable(variable));
    }

    /** Notes that a discrete variable has changed. */
    void disturb(int variable) {
        follow(variable);
        for (int e = program.columnStarts[variable]; e < program.columnStarts[variable + 1]; e++) {
            if (layout.ofRow(program.entryRow[e]) >= 0) {
                disturbed.add(layout.ofRow(program.entryRow[e]));
            }
        }
        disturbNeighbours(variable);
    }

    /** Notes that the caller has put a variable back. */
    void follow(int variable) {
        lagrangian.rows.set(variable, point.value(variable));
    }

    /** Notes that any variable may have changed. */
    void disturbAll() {
        lagrangian.rows.jumpTo(point.values);
        for (int g = 0; g < layout.groups.size(); g++) {
            disturbed.add(g);
        }
    }

    /** Descends to a local minimum, and returns false if the work or the time ran out first. */
    boolean settle(Precision precision, double work) {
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

    /** After a rough descent, returns about how much the objective will rise when the rows are met. */
    double price() {
        double sum = 0;
        for (int k = 0; k < uncommitted.size(); k++) {
            sum += lagrangian.price(layout.groups.get(uncommitted.get(k)).links());
        }
        return sum;
    }

    /** Has the next descent go on wherever the last has been. */
    void disturbAgain() {
        for (int k = 0; k < uncommitted.size(); k++) {
            disturbed.add(uncommitted.get(k));
        }
    }

    /** Gives up the objective for good, so that settling only mends the rows. */
    void dropObjective() {
        lagrangian.dropObjective();
    }

    /** Accepts the present state, or goes back to the last accepted one, whose values the caller restores. */
    void conclude(boolean accepted) {
        for (int k = 0; k < uncommitted.size(); k++) {
            int g = uncommitted.get(k);
            if (accepted) {
                committedInfeasibilities[g] = infeasibilities[g];
            }
            // Under rows that cannot be met, the multipliers grow without meaning.
            boolean keepsMultipliers = accepted && infeasibilities[g] == 0;
            for (int link : layout.groups.get(g).links()) {
                committedMultipliers[link] =
                        keepsMultipliers ? lagrangian.multipliers[link] : committedMultipliers[link];
                lagrangian.multipliers[link] = committedMultipliers[link];
            }
            setInfeasibility(g, committedInfeasibilities[g]);
        }
        uncommitted.clear();
    }

    /**
     * Returns a multiplier for each row of the program, positive where its lower side binds, before {@link #conclude}. If
     * the rows could not be met, they are meant to prove that.
     */
    double[] multipliers() {
        double[] multipliers = new double[program.rows.length];
        boolean met = infeasible.isEmpty();
        for (int link = 0; link < lagrangian.multipliers.length; link++) {
            int row = layout.rowOfLink(link);
            boolean contradicts = infeasible.contains(layout.ofRow(row));
            multipliers[row] = met ? -lagrangian.multipliers[link] : contradicts ? -lagrangian.lastChange(link) : 0;
        }
        Program links = lagrangian.rows.program;
        for (int v : program.freeVariables(false, true)) {
            double slope = met ? point.gradient(v) : 0;
            for (int e = links.columnStarts[v]; e < links.columnStarts[v + 1]; e++) {
                slope -= multipliers[layout.rowOfLink(links.entryRow[e])] * lagrangian.rows.slopes[e];
            }
            ranges.balance(v, slope, multipliers);
        }
        return multipliers;
    }

    private boolean visit(int g, Precision precision, double limit) {
        Group group = layout.groups.get(g);
        double conflict = ranges.load(group);
        for (int v : group.variables()) {
            before[v] = point.value(v);
            lagrangian.set(v, ranges.clamp(v, before[v]));
        }
        double scale = Math.abs(point.objective()) + MET * lagrangian.curvature;
        // While the multipliers are far out, a precise minimum would be wasted.
        double tolerance = scale * (group.links().length > 0 ? Math.max(precision.gain(), MET) : precision.gain());
        double stiffening = 1;
        double error = Double.POSITIVE_INFINITY;
        boolean finished = true;
        for (int update = 0; update < MOST_UPDATES; update++) {
            lagrangian.stiffen(stiffening);
            finished = descent.minimise(group, tolerance, limit);
            double earlier = error;
            error = lagrangian.update(group.links());
            boolean slow = error > SLOW_PROGRESS * earlier;
            boolean met = error <= precision.error() || (slow && error <= MET);
            boolean stuck = slow && !met && stiffening >= precision.stiffening();
            if ((met && tolerance <= precision.gain() * scale) || stuck || meter.work() > limit || meter.expired()) {
                break;
            }
            stiffening *= slow && !met ? STIFFENING_STEP : 1;
            tolerance = Math.min(
                    tolerance, met ? precision.gain() * scale : ERROR_SHARE * lagrangian.curvature * error * error);
        }
        uncommitted.add(g);
        double violation = error > MET ? lagrangian.violation(group.links()) : 0;
        setInfeasibility(g, conflict + (violation > MET ? violation : 0));
        for (int v : group.variables()) {
            if (layout.groups.size() > 1 && Math.abs(before[v] - point.value(v)) > precision.gain()) {
                disturbNeighbours(v);
            }
        }
        return finished;
    }

    private void disturbNeighbours(int variable) {
        Couplings couplings = program.couplings;
        for (int k = couplings.start(variable), end = couplings.end(variable); k < end; k++) {
            int g = layout.ofVariable(couplings.neighbour(k));
            if (g >= 0 && g != layout.ofVariable(variable)) {
                disturbed.add(g);
            }
        }
        meter.add(couplings.degree(variable) / 2);
    }

    private void setInfeasibility(int g, double amount) {
        infeasibilities[g] = amount;
        if (amount > 0) {
            infeasible.add(g);
        } else {
            infeasible.remove(g);
        }
    }
}
