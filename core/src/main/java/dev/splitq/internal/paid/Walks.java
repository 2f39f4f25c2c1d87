package dev.splitq.internal.paid;

import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.search.Population;
import dev.splitq.internal.space.Candidate;
import dev.splitq.internal.space.Contraction;
import dev.splitq.internal.space.Crossover;
import dev.splitq.internal.space.SpinSpace;
import dev.splitq.internal.space.Walk;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@link Walk}s under way in one population, and which should start next. Fresh ones start for as long as the
 * {@link Horizon} lets them finish. Their results are the parents of walks that recombine, and those get the last of the
 * money. Only the loop's thread uses it.
 */
public final class Walks {
    /** Fresh walks are recombined in groups of this many. */
    private static final int PARENTS = 4;

    /** A job counts as full once this many blocks have found no room. */
    public static final int REFUSALS = 2;

    /** So many jobs are in flight even where their blocks go stale, since a run with fewer would mostly wait. */
    public static final int FEWEST_IN_FLIGHT = 3;

    /** A model that is sent whole is left alone once this many jobs have reached its best energy. */
    static final int AGREEING_JOBS = 3;

    /** A run with no limit ends after this many fresh walks in a row gain nothing, and as many as came before. */
    static final int PATIENCE = 4;

    /** A fresh walk starts if this share of it can be paid for. Its noise then fades sooner. */
    private static final double AFFORDABLE_SHARE = 0.7;

    private final Run run;
    private final Population<byte[]> population;
    private final SpinSpace space;
    private final Horizon horizon;
    private final List<Walk> active = new ArrayList<>();
    private final List<Candidate<byte[]>> parents = new ArrayList<>();
    private final List<Score> bestOfJobs = new ArrayList<>();
    private double freshPasses = 1;
    private boolean whole;
    private int started;
    private int finished;
    private int finishedAtLastGain;

    public Walks(Run run, Population<byte[]> population, Horizon horizon) {
        this.run = run;
        this.population = population;
        this.space = (SpinSpace) population.space();
        this.horizon = horizon;
    }

    /** Returns whether a backend takes the model as one subproblem. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns the walk whose next block is most useful. If it must be ready, its other blocks will not spoil that. */
    public Optional<Walk> next(boolean mustBeReady) {
        Stream<Walk> open = active.stream().filter(walk -> passesLeft(walk) > 0);
        return mustBeReady
                ? open.filter(Walk::isReady).min(Comparator.comparing(Walk::isFresh))
                : open.min(Comparator.comparingDouble(Walk::load));
    }

    public double passesLeft(Walk walk) {
        boolean keepReserve = walk.isFresh() && recombines() && started > 1;
        long sharing = active.stream()
                .filter(other -> other.isFresh() == walk.isFresh())
                .mapToLong(Walk::size)
                .sum();
        return walk.passesLeft(horizon.variables(keepReserve) / sharing, horizon.roundTrips(keepReserve));
    }

    /** Returns whether another walk should start: a fresh one, or else one that spends what is left on the best state. */
    public boolean wantsAnother() {
        Limits limits = run.settings().limits();
        if (endsOnAgreement()) {
            return agreeing() + horizon.inFlight() < AGREEING_JOBS;
        } else if (!whole
                && limits.isOpenEnded()
                && finished - finishedAtLastGain >= Math.max(PATIENCE, finishedAtLastGain)) {
            return false;
        }
        return active.isEmpty() || affordsFresh();
    }

    /** Returns whether enough jobs on the whole model have reached the best known energy to leave it at that. */
    public boolean areAgreed() {
        return endsOnAgreement() && agreeing() >= AGREEING_JOBS;
    }

    private boolean endsOnAgreement() {
        Limits limits = run.settings().limits();
        return whole && limits.rounds().isEmpty() && limits.target().isEmpty();
    }

    private int agreeing() {
        bestOfJobs.removeIf(population.best().score()::beats);
        return bestOfJobs.size();
    }

    private boolean affordsFresh() {
        double committed = active.stream()
                .mapToDouble(walk -> Math.max(0, passesLeft(walk)) * walk.size())
                .sum();
        double trips = horizon.roundTrips(recombines());
        double passes = Math.min(freshPasses, trips);
        return whole
                || started == 0
                || (trips >= Math.min(freshPasses, PARENTS)
                        && horizon.variables(recombines()) - committed >= AFFORDABLE_SHARE * passes * space.size());
    }

    public Walk start(long seed) {
        Walk walk;
        if (!whole && (population.hasImport() || !affordsFresh())) {
            walk = Walk.from(run, space.ising(), population.takeImport(), seed);
        } else {
            walk = Walk.fresh(run, space.ising(), population.formulation().random(seed), ~seed);
        }
        started++;
        active.add(walk);
        return walk;
    }

    /** Takes note of a block that a walk has cut. */
    public void observe(Walk walk) {
        whole |= walk.isWhole() && walk.parents().isEmpty();
        if (walk.isFresh()) {
            freshPasses = walk.plannedPasses();
        }
    }

    /** Gives the population the walks that one job has moved. */
    public void moved(Collection<Walk> walks) {
        Candidate<byte[]> before = population.best();
        List<Score> unaided = new ArrayList<>();
        for (Walk walk : walks) {
            Candidate<byte[]> state = space.sweep(walk.state());
            if (whole && walk.isFresh()) {
                unaided.add(state.score());
            }
            Candidate<byte[]> best = population.best();
            population.add(recombines() ? Crossover.child(run, space.ising(), List.of(state, best)) : state);
        }
        if (population.best().beats(before)) {
            finishedAtLastGain = finished;
        }
        unaided.stream().min(Score.BEST_FIRST).ifPresent(bestOfJobs::add);
    }

    /** Ends the walks that have no more to send, and starts one between their results when there are enough. */
    public void retire(long seed) {
        for (Walk walk : List.copyOf(active)) {
            if (!walk.hasBlocksInFlight() && passesLeft(walk) <= 0) {
                active.remove(walk);
                finished += walk.parents().isEmpty() ? 1 : 0;
                if (walk.parents().isEmpty() && recombines() && (walk.isFresh() || finished == 1)) {
                    parents.add(space.sweep(walk.state()));
                }
            }
        }
        boolean last = active.stream().noneMatch(Walk::isFresh) && !(wantsAnother() && affordsFresh());
        if (parents.size() >= PARENTS || (last && parents.size() >= (finished > 1 ? 1 : 2))) {
            List<Candidate<byte[]>> group = parents.subList(0, Math.min(parents.size(), Contraction.MOST_PARENTS - 1));
            Crossover crossover = new Crossover(
                    run,
                    space.ising(),
                    Stream.concat(Stream.of(population.best()), group.stream()).toList());
            group.clear();
            Walk child = Walk.between(run, crossover, seed);
            if (child.size() > 0) {
                active.add(child);
            }
            population.add(child.state());
        }
    }

    private boolean recombines() {
        return run.settings().tactics().recombination() && !whole;
    }
}
