package dev.splitq.classical.internal.real;

import dev.splitq.classical.internal.local.Chain;
import dev.splitq.classical.internal.local.RowWeights;
import dev.splitq.classical.internal.real.Reals.Precision;
import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.IndexSet;
import dev.splitq.internal.evaluator.Meter;
import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Basin hopping for models with real variables. A trial either moves discrete variables by a {@link Chain} through
 * their own rows, or drags a few real ones elsewhere. The reals then descend to a local minimum, and the Metropolis test
 * judges the outcome. So an indicator is judged with the best flow that it allows, not with the flow as it stood.
 */
final class NestedSearch {
    private static final double TRIAL_PASSES = 300;
    private static final double NEGLIGIBLE = 1e-5;
    private static final int MAX_PINS = 64;
    private static final int MIXED_DRAG_ODDS = 5;
    private static final int ANNEAL_TRIALS_PER_VARIABLE = 30;
    /** The first and last temperatures, as shares of the typical rise that a trial makes. */
    private static final double HOT = 0.6;

    private static final double COLD = 0.02;

    private final Program program;
    private final Box implied;
    private final Meter meter;
    private final SplittableRandom random;
    private final int[] discrete;
    private final int[] continuous;
    private final Point point;
    private final RowWeights weights;
    private final Chain chain;
    private final Reals reals;
    private final int[] pinned = new int[MAX_PINS];
    private final double[] accepted;
    private double[] best;
    private double bestObjective;
    private double bestViolation = Double.POSITIVE_INFINITY;
    private double infeasibilityWeight = 1;
    private double typicalRise;

    /** Prepares a search of a program that is scaled, and whose soft rows have no real variable. */
    NestedSearch(Program program, Layout layout, double[] start, SplittableRandom random, Meter meter) {
        this.program = program;
        this.meter = meter;
        this.random = random;
        Program tightened = program.tightened();
        implied = Box.of(program.model);
        Box searched = Box.of(program.model);
        for (int i = 0; i < program.size; i++) {
            implied.lower[i] = tightened.lower[i];
            implied.upper[i] = tightened.upper[i];
            // Implied bounds on reals would only repeat their rows.
            if (program.whole[i]) {
                searched.lower[i] = tightened.lower[i];
                searched.upper[i] = tightened.upper[i];
            }
        }
        Program outer = new Program(program.model, layout.discreteRows(), searched);
        discrete = outer.freeVariables(true, false);
        continuous = outer.freeVariables(false, true);
        point = new Point(outer, start, meter);
        weights = new RowWeights(point);
        chain = new Chain(point, weights, random);
        reals = new Reals(program, layout, point);
        accepted = point.copyOfValues();
        best = point.copyOfValues();
    }

    /** Returns the base-2 logarithm of the number of ways to set the discrete variables. */
    double discreteBits() {
        return Arrays.stream(discrete)
                .mapToDouble(i -> Math.log1p(implied.upper[i] - implied.lower[i]) / Math.log(2))
                .sum();
    }

    /** Descends from a point to full precision, with its discrete values held. */
    Enumeration.Solved descend(double[] start, double passes) {
        point.jumpTo(start);
        reals.disturbAll();
        reals.settle(Precision.FINAL, passes * program.passWork());
        Enumeration.Solved solved = new Enumeration.Solved(point.copyOfValues(), reals.multipliers());
        commit();
        return solved;
    }

    double[] best() {
        return best.clone();
    }

    Optional<double[]> ray() {
        return reals.ray();
    }

    /** Returns a point near a given one that keeps the rows of the reals, if it finds one. This ends the search. */
    double[] mend(double[] start, double passes) {
        reals.dropObjective();
        return descend(start, passes).values();
    }

    /** Descends from the best point to full precision. */
    void polish(double passes) {
        restart(Precision.FINAL, passes);
    }

    private void restart(Precision precision, double passes) {
        point.jumpTo(best);
        reals.disturbAll();
        reals.settle(precision, passes * program.passWork());
        bestViolation = Double.POSITIVE_INFINITY;
        commit();
    }

    /**
     * Anneals again and again until the passes are spent.
     *
     * @param convex whether the reals have no local minimum but the global one, so that dragging them is of no use
     */
    void explore(double passes, boolean convex) {
        boolean drags = !convex && continuous.length > 0;
        if (!drags && discrete.length == 0) {
            return;
        }
        restart(Precision.TRIAL, TRIAL_PASSES);
        infeasibilityWeight = 1 + Math.abs(point.objective());
        double annealTrials = ANNEAL_TRIALS_PER_VARIABLE * (discrete.length > 0 ? discrete.length : continuous.length);
        Meter.Stretch stretch = meter.stretch(passes * program.passWork());
        double begun = 0;
        int trials = 0;
        for (double progress = 0; progress < 1 && reals.ray().isEmpty(); progress = stretch.progress()) {
            double cooled = Math.max(trials++ / annealTrials, (progress - begun) / (1 - begun));
            if (cooled >= 1) {
                begun = progress;
                trials = 0;
                point.refresh();
            }
            boolean drag = drags && (discrete.length == 0 || random.nextInt(MIXED_DRAG_ODDS) == 0);
            trial(drag, HOT * Math.pow(COLD / HOT, cooled), cooled);
        }
    }

    private void trial(boolean drag, double heat, double cooled) {
        double before = energy();
        double work = TRIAL_PASSES * program.passWork();
        if (drag) {
            drag(cooled, work);
        } else if (!moveDiscrete()) {
            return;
        }
        double allowed = heat * typicalRise * random.nextExponential();
        // Most trials fail, and a rough descent, which errs on the low side, is enough to show it.
        reals.settle(Precision.ROUGH, work);
        double rise = point.objective() + reals.price() + weights.penalty() - before;
        boolean hopeful = rise <= allowed + NEGLIGIBLE * Math.abs(before);
        if (hopeful) {
            reals.disturbAgain();
            reals.settle(Precision.TRIAL, work);
            rise = energy() - before;
        }
        if (rise > NEGLIGIBLE * Math.abs(before) && point.isFeasible() && (!hopeful || reals.infeasibility() == 0)) {
            // A running estimate of the lower quartile, which a few huge rises do not disturb.
            typicalRise = typicalRise == 0 ? rise : typicalRise * (rise > typicalRise ? 1.04 : 0.88);
        }
        if (hopeful) {
            record();
        }
        resolve(rise <= allowed);
        weights.adapt(0);
        if (reals.infeasibility() > 0 && infeasibilityWeight < 1e100) {
            infeasibilityWeight *= 1.2;
        }
    }

    private boolean moveDiscrete() {
        if (random.nextBoolean() || !chain.startAtViolatedRow()) {
            chain.start(discrete[random.nextInt(discrete.length)]);
        }
        chain.complete();
        if (!chain.keepsRows() && point.isFeasible() && random.nextInt(8) != 0) {
            return false;
        }
        chain.apply();
        if (random.nextInt(3) == 0) {
            // Rows with reals are unseen by the chain, and may allow an exchange but neither half of it.
            chain.start(discrete[random.nextInt(discrete.length)]);
            chain.complete();
            chain.apply();
        }
        IndexSet changed = point.changed();
        for (int k = 0; k < changed.size(); k++) {
            reals.disturb(changed.get(k));
        }
        return true;
    }

    /** Pins some reals while the others adjust, or the descent would just put them back. */
    private void drag(double cooled, double work) {
        double most = Math.min(MAX_PINS, 1 + continuous.length * Math.max(0, 1 - cooled) / 2);
        int count = Math.max(1, (int) Math.pow(most, random.nextDouble()));
        for (int k = 0; k < count; k++) {
            pinned[k] = continuous[random.nextInt(continuous.length)];
            reals.pin(pinned[k], elsewhere(pinned[k]));
        }
        reals.settle(Precision.ROUGH, work);
        for (int k = 0; k < count; k++) {
            reals.pin(pinned[k], Double.NaN);
        }
    }

    private double elsewhere(int variable) {
        double value = point.value(variable);
        double reach = 2 * (1 + Math.abs(value));
        double low = Double.isFinite(implied.lower[variable]) ? implied.lower[variable] : value - reach;
        double high = Double.isFinite(implied.upper[variable]) ? implied.upper[variable] : value + reach;
        boolean down = value >= high || (value > low && random.nextBoolean());
        return value + ((down ? low : high) - value) * Math.min(1, 1.5 * random.nextDouble());
    }

    private double energy() {
        return point.objective() + weights.penalty() + infeasibilityWeight * reals.infeasibility();
    }

    private void commit() {
        record();
        resolve(true);
    }

    private void record() {
        double violation = point.violation() + reals.infeasibility();
        if (violation < bestViolation || (violation == bestViolation && point.objective() < bestObjective)) {
            best = point.copyOfValues();
            bestObjective = point.objective();
            bestViolation = violation;
        }
    }

    /** Keeps the changes since the last call, or takes them back. */
    private void resolve(boolean keep) {
        IndexSet changed = point.changed();
        for (int k = 0; k < changed.size(); k++) {
            int variable = changed.get(k);
            if (keep) {
                accepted[variable] = point.value(variable);
            } else {
                point.set(variable, accepted[variable]);
                reals.follow(variable);
            }
        }
        changed.clear();
        reals.conclude(keep);
    }
}
