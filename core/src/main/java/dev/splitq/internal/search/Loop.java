package dev.splitq.internal.search;

import dev.splitq.StopReason;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.run.Workers;
import dev.splitq.internal.search.Neighbourhood.Demand;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The one loop of the default method: whenever there is room, the scheduler picks a neighbourhood and its task starts.
 * Whenever a task is done, it is merged. Nothing waits for a wave.
 */
public final class Loop {
    private static final int TURNS_PER_ROUND = 2;

    private final Run run;
    private final List<Population<?>> populations;
    private final List<Neighbourhood> neighbourhoods;
    private final SplittableRandom seeds;
    private final Scheduler scheduler;
    private final Flight flight;
    private final Convergence convergence;
    private final long mostRounds;
    private long turnsBegun;
    private long turnsEnded;

    public Loop(Run run, List<Population<?>> populations, List<Neighbourhood> neighbourhoods, long seed) {
        this.run = run;
        this.populations = populations;
        this.neighbourhoods = neighbourhoods;
        this.seeds = new SplittableRandom(seed);
        this.scheduler = new Scheduler(run, neighbourhoods);
        this.flight = new Flight(run);
        this.convergence = new Convergence(run, populations);
        this.mostRounds = run.settings().limits().rounds().orElse(Long.MAX_VALUE);
    }

    /** Runs until the run stops, or no neighbourhood has more to do. */
    public void run() {
        for (Neighbourhood neighbourhood : neighbourhoods) {
            if (!run.stopped() && !run.pool().isSettled()) {
                populations.forEach(Population::catchUp);
                neighbourhood
                        .opening(seeds.nextLong())
                        .ifPresent(task -> task.body().get().apply());
            }
        }
        try {
            for (fill(); !flight.isEmpty(); fill()) {
                flight.next().ifPresent(this::merge);
            }
        } finally {
            flight.close();
        }
        if (turnsEnded / TURNS_PER_ROUND >= mostRounds) {
            run.endRound();
        }
    }

    private void fill() {
        while (!run.stopped() && flight.hasRoom()) {
            populations.forEach(Population::catchUp);
            Optional<Neighbourhood> chosen = scheduler.choose(demandsHeard());
            if (chosen.isEmpty()) {
                return;
            }
            boolean isTurn = chosen.get().demand() == Demand.SHARE;
            Task task = chosen.get().next(seeds.nextLong());
            turnsBegun += isTurn ? 1 : 0;
            scheduler.started(chosen.get(), task);
            flight.launch(chosen.get(), task, isTurn);
        }
    }

    private Set<Demand> demandsHeard() {
        if (run.pool().isSettled()) {
            return Set.of(Demand.OWED);
        }
        boolean over = turnsBegun / TURNS_PER_ROUND >= mostRounds
                || (run.settings().limits().isOpenEnded() && convergence.isReached());
        return over ? Set.of(Demand.OWED, Demand.URGENT) : Set.of(Demand.SHARE, Demand.OWED, Demand.URGENT);
    }

    private void merge(Flight.Launch launch) {
        Flight.Done done = Workers.resultOf(launch.done());
        Optional<StopReason> reason = run.stopper().reason();
        if (flight.isReproducible()
                && reason.filter(why -> why == StopReason.TARGET || why == StopReason.GAP)
                        .isPresent()) {
            // How far this task got before it was cut short is a matter of timing.
            return;
        }
        Score before = run.pool().best().score();
        done.merge().apply();
        Score after = run.pool().best().score();
        scheduler.finished(launch.owner(), launch.task(), done.seconds(), after.beats(before));
        convergence.observe(launch.task().work(), launch.isTurn(), after);
        // The last round ends when all its tasks have, since ending it stops the run.
        if (launch.isTurn() && ++turnsEnded % TURNS_PER_ROUND == 0 && turnsEnded / TURNS_PER_ROUND < mostRounds) {
            run.endRound();
        }
        if (run.pool().isSettled()
                && !flight.isReproducible()
                && run.settings().request().solutions() == 1) {
            run.stopper().stop(StopReason.PROVEN);
        }
    }
}
