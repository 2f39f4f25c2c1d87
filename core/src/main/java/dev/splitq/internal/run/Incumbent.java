package dev.splitq.internal.run;

import dev.splitq.Progress;
import dev.splitq.StopReason;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The best solution of a run, judged on the user's model alone. Thread-safe. */
public final class Incumbent {
    private static final int LONGEST_HISTORY = 400;

    /** A solution with its objective in the model's sense, and its total violation, which is 0 if it is feasible. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Scored(double[] values, double objective, double violation, Credit credit) {
        public boolean feasible() {
            return violation == 0;
        }
    }

    /** One moment of a run. */
    public record Moment(double seconds, double objective, boolean feasible, long rounds, long calls)
            implements Progress {}

    private final Model model;
    private final Stopper stopper;
    private final OptionalDouble target;
    private final Consumer<Progress> listener;
    private final List<Progress> history = new ArrayList<>();
    private Scored best;

    /** Starts from the point within the bounds that is nearest to zero, so that there is always a solution. */
    public Incumbent(Model model, Settings settings, Stopper stopper) {
        this.model = model;
        this.stopper = stopper;
        this.target = settings.limits().target();
        this.listener = settings.listeners().progress();
        this.best = score(origin(model), Credit.NONE);
    }

    /** Returns the admissible values nearest to zero. A free spin is -1. */
    public static double[] origin(Model model) {
        double[] values = new double[model.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = model.admits(i, 0) ? 0 : model.upper(i) < 0 ? model.upper(i) : model.lower(i);
        }
        return values;
    }

    /** Keeps a copy of a solution if it is the best so far: feasibility first, then objective. Costs one evaluation. */
    public boolean offer(double[] values, Credit credit) {
        Scored candidate = score(values.clone(), credit);
        synchronized (this) {
            boolean better = candidate.violation() != best.violation()
                    ? candidate.violation() < best.violation()
                    : model.sense().sign() * (candidate.objective() - best.objective()) < 0;
            if (better) {
                best = candidate;
                remember(announce());
            } else if (candidate.violation() == best.violation()
                    && candidate.objective() == best.objective()
                    && Arrays.compare(candidate.values(), best.values()) < 0) {
                // Which of two equal solutions is kept must not depend on which thread came first.
                best = candidate;
            }
            if (reachesTarget()) {
                stopper.stop(StopReason.TARGET);
            }
            return better;
        }
    }

    /** Tells the listener where the run stands. */
    public synchronized Progress announce() {
        Progress now =
                new Moment(stopper.seconds(), best.objective(), best.feasible(), stopper.rounds(), stopper.calls());
        listener.accept(now);
        return now;
    }

    public synchronized Scored best() {
        return best;
    }

    public synchronized List<Progress> history() {
        return List.copyOf(history);
    }

    private boolean reachesTarget() {
        return best.feasible()
                && target.isPresent()
                && model.sense().sign() * (best.objective() - target.getAsDouble())
                        <= 1e-12 * Math.abs(best.objective());
    }

    private void remember(Progress moment) {
        if (history.size() == LONGEST_HISTORY) {
            for (int k = LONGEST_HISTORY - 1; k > 0; k -= 2) {
                history.remove(k);
            }
        }
        history.add(moment);
    }

    private Scored score(double[] values, Credit credit) {
        return new Scored(values, model.objective(values), model.isFeasible(values) ? 0 : violation(values), credit);
    }

    private double violation(double[] values) {
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            if (!model.admits(i, values[i])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        for (Constraint constraint : model.constraints()) {
            total += constraint.isHard() ? constraint.violation(constraint.activity(values)) : 0;
        }
        return total;
    }
}
