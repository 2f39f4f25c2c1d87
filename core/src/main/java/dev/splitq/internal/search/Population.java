package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Formulation;
import dev.splitq.internal.space.Space;
import dev.splitq.internal.space.SpinSpace;
import dev.splitq.spi.Samples.Proof;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The working solutions of one {@link Formulation}, no two of the same score. It passes its best on to the pool, and takes
 * in the pool's best when that comes from elsewhere. Only the loop's thread changes it.
 */
public final class Population<V> {
    private static final int MOST_MEMBERS = 16;
    private static final int FEWEST_MEMBERS = 4;
    private static final int MOST_VALUES = 4_000_000;

    /** The passes that repair spends without progress. They grow with each turn that leaves no member feasible. */
    private static final int REPAIR_PATIENCE = 30;

    private static final int MOST_PATIENCE_GROWTH = 30;
    private static final int TURNS_PER_PATIENCE_GROWTH = 2;

    /** A new solution that has yet to be recombined. */
    public record Arrival<V>(Candidate<V> candidate, Lineage lineage) {}

    private final Run run;
    private final Formulation<V> formulation;
    private final boolean proves;
    private final int capacity;
    private final Lineage outsiders = new Lineage();
    private final List<Arrival<V>> arrivals = new ArrayList<>();
    private volatile List<Candidate<V>> members = List.of();
    private Score poolScore;
    private boolean imported;
    private boolean solved;
    private int turns;
    private int confirmations;

    /**
     * Begins with the run's starts, or else the formulation's first point.
     *
     * @param proves whether the formulation's proofs and bounds hold for the user's model
     */
    public Population(Run run, Formulation<V> formulation, boolean proves, long seed) {
        this.run = run;
        this.formulation = formulation;
        this.proves = proves;
        this.capacity = Math.max(FEWEST_MEMBERS, Math.min(MOST_MEMBERS, MOST_VALUES / (1 + space().size())));
        this.poolScore = run.pool().best().score();
        for (double[] start : run.settings().starts()) {
            adopt(start, Credit.NONE, seed);
        }
        if (members.isEmpty() || space() instanceof SpinSpace) {
            add(space().repair(formulation.first(), REPAIR_PATIENCE, seed));
        }
        if (space().size() == 0) {
            learn(new Space.Found<>(List.of(best()), Proof.OPTIMAL, best().cost()));
        }
        run.pool().watch(() -> members.stream().map(member -> formulation.lift(member.values())));
    }

    /** Takes in a start, given in the model's own variables. */
    public void adopt(double[] start, Credit credit, long seed) {
        deliver(space().repair(formulation.enter(start, credit), REPAIR_PATIENCE, seed), outsiders);
        imported = true;
    }

    public Formulation<V> formulation() {
        return formulation;
    }

    public Space<V> space() {
        return formulation.space();
    }

    /** Returns the members, best first. */
    public List<Candidate<V>> members() {
        return members;
    }

    public Candidate<V> best() {
        return members.get(0);
    }

    /** Returns whether the formulation's own optimum is known, so that no more work on it can pay. */
    public boolean isSolved() {
        return solved;
    }

    /** Returns whether a solution has come from the user or another population since {@link #takeImport}. */
    public boolean hasImport() {
        return imported;
    }

    /** Returns the best member, which counts as a look at the latest import. */
    public Candidate<V> takeImport() {
        imported = false;
        return best();
    }

    /** Returns how many searches have ended at the best score since it was first reached. */
    int confirmations() {
        return confirmations;
    }

    /** Returns how patient the repair of a fresh start should be. */
    public int repairPatience() {
        return REPAIR_PATIENCE
                * (1
                        + (best().score().feasible()
                                ? 0
                                : Math.min(turns / TURNS_PER_PATIENCE_GROWTH, MOST_PATIENCE_GROWTH)));
    }

    /** Returns a task that works on its own fork of the space. */
    public Task task(double work, int calls, Function<Space<V>, Task.Merge> body) {
        Space<V> fork = space().fork();
        turns++;
        return new Task(work, calls, () -> {
            Task.Merge merge = body.apply(fork);
            return () -> {
                space().learnFrom(fork);
                merge.apply();
            };
        });
    }

    /** Adds a solution, in place of the worst if there is no room. It replaces a tie, so that the best drifts over plateaus. */
    public void add(Candidate<V> candidate) {
        if (admit(candidate) || run.settings().request().solutions() > 1) {
            publish(candidate);
        }
    }

    /** Adds a solution that owes nothing to other lineages. */
    public void add(Candidate<V> candidate, Lineage lineage) {
        if (lineage.isBeatenBy(candidate.score())) {
            admit(candidate);
            lineage.advance(candidate.score(), publish(candidate).score());
        } else {
            add(candidate);
        }
    }

    /** Adds a solution, and queues it for recombination. */
    public void deliver(Candidate<V> candidate, Lineage lineage) {
        confirmations += !members.isEmpty() && !candidate.beats(best()) && !best().beats(candidate) ? 1 : 0;
        add(candidate, lineage);
        if (run.settings().tactics().recombination()) {
            arrivals.add(new Arrival<>(candidate, lineage));
        }
    }

    /** Puts a solution in its ancestor's place, so that one line of descent cannot fill the population. */
    public void succeed(Candidate<V> ancestor, Candidate<V> heir) {
        if (!ancestor.beats(heir)) {
            add(heir);
            if (heir.beats(ancestor)) {
                members = members.stream()
                        .filter(member -> !member.equals(ancestor))
                        .toList();
            }
        }
    }

    public boolean hasArrivals() {
        return !arrivals.isEmpty();
    }

    public List<Arrival<V>> takeArrivals() {
        List<Arrival<V>> taken = List.copyOf(arrivals);
        arrivals.clear();
        return taken;
    }

    /** Gives the pool a solution that is not to be a member. */
    public Pool.Entry publish(Candidate<V> candidate) {
        Pool.Entry entry = run.pool().judge(formulation.lift(candidate.values()), candidate.credit());
        if (run.pool().offer(entry)) {
            poolScore = entry.score();
        }
        return entry;
    }

    /** Takes in what a backend proved about the whole space. A proof names the best of the candidates. */
    public void learn(Space.Found<V> found) {
        if (found.proof() == Proof.NONE && !(proves && Double.isFinite(found.bound()))) {
            return;
        }
        solved |= found.proof() != Proof.NONE;
        Candidate<V> named = Collections.min(found.candidates(), Candidate.BEST_FIRST);
        Pool.Entry entry = publish(named);
        if (proves && found.proof() == Proof.INFEASIBLE) {
            run.pool().proveInfeasible();
        } else if (proves && found.proof() == Proof.OPTIMAL && entry.feasible()) {
            run.pool().proveOptimal(entry.objective());
        } else if (proves && Double.isFinite(found.bound())) {
            run.pool().tightenBound(entry.objective() - run.model().sense().sign() * (named.cost() - found.bound()));
        }
    }

    /** Takes in the pool's best solution, if it is new and from elsewhere. */
    void catchUp() {
        Pool.Entry entry = run.pool().best();
        if (entry.score().beats(poolScore) && !solved) {
            poolScore = entry.score();
            Candidate<V> entered = formulation.enter(entry.values(), entry.credit());
            if (entered.beats(best())) {
                imported = true;
                add(entered);
            }
        }
    }

    private boolean admit(Candidate<V> candidate) {
        boolean isBest = members.isEmpty() || Candidate.BEST_FIRST.compare(candidate, best()) < 0;
        if (isBest && !members.isEmpty()) {
            confirmations = candidate.beats(best()) ? 0 : confirmations;
            space().checkBounded(best().values(), candidate.values());
        }
        List<Candidate<V>> next = new ArrayList<>(members);
        next.removeIf(member -> !member.beats(candidate) && !candidate.beats(member));
        next.add(candidate);
        next.sort(Candidate.BEST_FIRST);
        members = List.copyOf(next.subList(0, Math.min(capacity, next.size())));
        return isBest;
    }
}
