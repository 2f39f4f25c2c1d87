package dev.splitq.internal.run;

import dev.splitq.Progress;
import dev.splitq.Status;
import dev.splitq.StopReason;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a run knows: its best distinct solutions with their credit, its bound, and any proof. All of it is judged on the
 * user's model alone. The result, progress, checkpoints and islands read it. Thread-safe.
 */
public final class Pool {
    /** An objective that passes a bound by less than this share is rounding error, and does not refute it. */
    private static final double BOUND_ROUNDING = 1e-13;

    /** A bound this near to a solution proves it optimal. */
    private static final int MEETING_ULPS = 8;

    private static final double TARGET_ROUNDING = 1e-12;

    /** A solution with its objective in the model's sense. Nobody changes the array. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Entry(double[] values, double objective, Score score, Credit credit) {
        public boolean feasible() {
            return score.feasible();
        }
    }

    private final Model model;
    private final int sign;
    private final int capacity;
    private final Limits limits;
    private final Stopper stopper;
    private final Notices notices;
    private final History history;
    private final int[] discrete;
    private final List<Supplier<Stream<double[]>>> populations = new CopyOnWriteArrayList<>();

    /** Best first. Either all are feasible, or there is just the least violated one. */
    private final List<Entry> entries = new ArrayList<>();

    /** No feasible cost is lower. */
    private double costBound = Double.NEGATIVE_INFINITY;

    private boolean boundIsAttained;
    private boolean provenInfeasible;

    /** Starts from the {@link #origin}, so that there is always a solution. */
    public Pool(Model model, Settings settings, Stopper stopper, Notices notices) {
        this.model = model;
        this.sign = model.sense().sign();
        this.capacity = settings.request().solutions();
        this.limits = settings.limits();
        this.stopper = stopper;
        this.notices = notices;
        this.history = new History(settings.listeners().progress());
        this.discrete = IntStream.range(0, capacity > 1 ? model.ownSize() : 0)
                .filter(i -> model.type(i) != VarType.REAL)
                .toArray();
        entries.add(judge(origin(model), Credit.NONE));
    }

    /** Returns the admissible values nearest to zero. A free spin is -1. */
    public static double[] origin(Model model) {
        double[] values = new double[model.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = model.admits(i, 0) ? 0 : model.upper(i) < 0 ? model.upper(i) : model.lower(i);
        }
        return values;
    }

    /** Evaluates a solution on the user's model, and keeps nothing. */
    public Entry judge(double[] values, Credit credit) {
        double objective = model.objective(values);
        Score score = new Score(model.isFeasible(values) ? 0 : violation(values), sign * objective + 0.0);
        return new Entry(values, objective, score, credit);
    }

    /** Keeps a copy of a solution if it is good enough, and returns whether it is the new best. Costs one evaluation. */
    public boolean offer(double[] values, Credit credit) {
        return offer(judge(values.clone(), credit));
    }

    /** Keeps a judged solution if it is good enough, and returns whether it is the new best. */
    public synchronized boolean offer(Entry entry) {
        boolean better = precedes(entry, best());
        if (better && (capacity == 1 || !best().feasible())) {
            entries.set(0, entry);
        } else if (capacity > 1 && entry.feasible()) {
            insert(entry);
        }
        if (better) {
            dropRefutedBound();
            history.record(announce());
        }
        checkStopRules();
        return better;
    }

    private void insert(Entry entry) {
        for (Entry other : entries) {
            if (isSameChoice(other.values(), entry.values()) && !precedes(entry, other)) {
                return;
            }
        }
        entries.removeIf(other -> isSameChoice(other.values(), entry.values()));
        entries.add(
                (int) entries.stream().filter(other -> !precedes(entry, other)).count(), entry);
        if (entries.size() > capacity) {
            entries.remove(capacity);
        }
    }

    /** Real values can always be nudged, so they tell two solutions apart only where there is nothing else. */
    private boolean isSameChoice(double[] first, double[] second) {
        for (int i : discrete) {
            if (first[i] != second[i]) {
                return false;
            }
        }
        return discrete.length > 0
                || IntStream.range(0, first.length)
                        .allMatch(i -> Math.abs(first[i] - second[i]) <= Model.TOLERANCE * (1 + Math.abs(first[i])));
    }

    private static boolean precedes(Entry first, Entry second) {
        return Score.BEST_FIRST.compare(first.score(), second.score()) < 0;
    }

    /** Returns the cost below which a new feasible solution is kept. */
    public synchronized double cutoff() {
        return solutions().size() < capacity
                ? Double.POSITIVE_INFINITY
                : entries.get(capacity - 1).score().cost();
    }

    /** Takes a value, in the model's sense, that no feasible objective beats. */
    public synchronized void tightenBound(double bound) {
        if (!isRefuted(sign * bound) && !boundIsAttained && sign * bound > costBound) {
            costBound = sign * bound;
            announce();
            checkStopRules();
        }
    }

    /** Takes the proof that an objective, which a solution in the pool has, is the optimum. */
    public synchronized void proveOptimal(double objective) {
        if (best().feasible() && !isRefuted(sign * objective)) {
            costBound = sign * objective;
            boundIsAttained = true;
        }
    }

    /** Takes the proof that no point is feasible. It counts for as long as none turns up. */
    public synchronized void proveInfeasible() {
        provenInfeasible = true;
    }

    /** Forgets the bound, and any proof of optimality. */
    public synchronized void dropBound() {
        costBound = Double.NEGATIVE_INFINITY;
        boundIsAttained = false;
    }

    private void dropRefutedBound() {
        if (isRefuted(costBound)) {
            dropBound();
        }
    }

    private boolean isRefuted(double cost) {
        double known = best().score().cost();
        boolean refuted = best().feasible()
                && cost > known
                && cost - known > BOUND_ROUNDING * Math.max(Math.abs(known), objectiveScale()) + slackOfReals();
        if (refuted) {
            notices.warn("a solution beats the bound " + sign * cost + ", so that bound is dropped");
        }
        return refuted;
    }

    /** Returns the size of the terms that a bound is summed from, which may cancel to far less. */
    private double objectiveScale() {
        double[] values = best().values();
        return IntStream.range(0, values.length)
                        .mapToDouble(i -> Math.abs(model.linear(i) * values[i]))
                        .sum()
                + Math.abs(model.offset());
    }

    /** Real variables may use the rows' tolerance, and so pass a true bound by a little. */
    private double slackOfReals() {
        return IntStream.range(0, model.size()).anyMatch(i -> model.type(i) == VarType.REAL)
                ? Model.TOLERANCE * (1 + Math.abs(best().objective()))
                : 0;
    }

    public synchronized Status status() {
        if (best().feasible()) {
            double cost = best().score().cost();
            boolean met = cost - costBound <= MEETING_ULPS * Math.ulp(cost);
            return boundIsAttained || met ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return provenInfeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    }

    /** Returns whether optimality or infeasibility is proven. */
    public boolean isSettled() {
        Status status = status();
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    /** Returns the bound in the model's sense. */
    public synchronized OptionalDouble bound() {
        double cost = best().feasible() ? Math.min(costBound, best().score().cost()) : costBound;
        return Double.isFinite(cost) && status() != Status.INFEASIBLE
                ? OptionalDouble.of(sign * cost + 0.0)
                : OptionalDouble.empty();
    }

    /** Returns the distance to the bound, as a share of the larger magnitude. */
    public synchronized OptionalDouble gap() {
        if (bound().isEmpty() || !best().feasible()) {
            return OptionalDouble.empty();
        }
        double bound = bound().getAsDouble();
        double distance = Math.abs(best().objective() - bound);
        return OptionalDouble.of(
                distance == 0 ? 0 : distance / Math.max(Math.abs(bound), Math.abs(best().objective())));
    }

    private void checkStopRules() {
        double objective = best().objective();
        if (best().feasible()
                && limits.target().isPresent()
                && sign * (objective - limits.target().getAsDouble()) <= TARGET_ROUNDING * Math.abs(objective)) {
            stopper.stop(StopReason.TARGET);
        } else if (limits.gap().isPresent()
                && gap().orElse(Double.POSITIVE_INFINITY) <= limits.gap().getAsDouble()) {
            stopper.stop(StopReason.GAP);
        }
    }

    /** Tells the listener where the run stands. */
    public synchronized Progress announce() {
        return history.announce(new History.Moment(
                stopper.seconds(),
                best().objective(),
                best().feasible(),
                stopper.rounds(),
                stopper.calls(),
                bound(),
                gap()));
    }

    public synchronized Entry best() {
        return entries.get(0);
    }

    /** Returns the distinct feasible solutions, best first. */
    public synchronized List<Entry> solutions() {
        return best().feasible() ? List.copyOf(entries) : List.of();
    }

    public synchronized List<Progress> history() {
        return history.improvements();
    }

    /** Adds a search's working solutions, in model order, to the {@link #survivors}. Any thread may ask for them. */
    public void watch(Supplier<Stream<double[]>> population) {
        populations.add(population);
    }

    /** Returns the solutions from which a later run could go on, the best first. Each is computed as it is read. */
    public Stream<double[]> survivors() {
        Stream<double[]> all =
                Stream.concat(Stream.of(best()), solutions().stream().skip(1)).map(Entry::values);
        for (Supplier<Stream<double[]>> population : populations) {
            all = Stream.concat(all, population.get());
        }
        return all;
    }

    private double violation(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!model.admits(i, values[i])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double total = 0;
        for (Constraint constraint : model.constraints()) {
            total += constraint.isHard() ? constraint.violation(constraint.activity(values)) : 0;
        }
        return total;
    }
}
