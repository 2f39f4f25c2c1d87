package dev.splitq.internal.compare;

import dev.splitq.Result;
import dev.splitq.StopReason;
import dev.splitq.internal.dispatch.Dispatcher;
import dev.splitq.internal.dispatch.Tally;
import dev.splitq.internal.engine.Engine;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Listeners;
import dev.splitq.internal.run.Notices;
import dev.splitq.internal.run.Settings;
import dev.splitq.internal.run.Stopper;
import dev.splitq.internal.run.Workers;
import dev.splitq.internal.spending.Allowance;
import dev.splitq.internal.spending.Usage;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import dev.splitq.spi.BackendException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Makes the runs of a comparison, and holds the backends' spending caps across all of them.
 *
 * <p>Each run has one thread, because with more a call limit falls at a different place each time. The threads work on
 * different seeds instead.
 */
final class Runner {
    private final Model model;
    private final Settings base;
    private final Terms terms;
    private final Notices notices;
    private final Stopper whole;
    private final Set<String> capped = new HashSet<>();
    private Usage spent = Usage.NONE;

    Runner(Model model, Settings base, Terms terms, Notices notices) {
        this.model = model;
        this.base = base;
        this.terms = terms;
        this.notices = notices;
        this.whole = new Stopper(limits(OptionalLong.empty()), base.listeners().stopWhen());
    }

    /**
     * Opens a backend, so that a mistake shows before anything is spent, and returns its block size.
     *
     * @throws InvalidInputException if it cannot fill the budget, which would make the comparison unfair
     */
    int probe(Contender contender, OptionalInt budget) {
        Settings settings = settings(contender, budget, OptionalLong.empty(), base.seed());
        try (Workers workers = new Workers(1);
                Dispatcher dispatcher = Dispatcher.open(settings, whole, workers, notices)) {
            if (dispatcher.sizeLimit() < budget.orElse(0)) {
                throw new InvalidInputException("backend '" + contender.name() + "' takes at most "
                        + dispatcher.sizeLimit() + " qubits, so it cannot be compared at " + budget.getAsInt());
            }
            return dispatcher.blockSize();
        }
    }

    Series run(Contender contender, int budget, long calls) {
        Series series = new Series(contender.name(), budget);
        Settings first = settings(contender, OptionalInt.of(budget), OptionalLong.of(calls), base.seed());
        Allowance allowance = Allowance.of(first);
        boolean sideBySide = contender.runsSideBySide() && allowance.caps().isEmpty();
        try (Workers workers = new Workers(sideBySide ? base.threads() : 1)) {
            workers.map(terms.seeds(), k -> {
                Allowance left = allowance.minus(spent()).withCalls(OptionalLong.of(calls));
                if (whole.stopped() || isCapped(contender, left)) {
                    return false;
                }
                announce(contender.name() + " at " + budget + " qubits, run " + (k + 1) + " of " + terms.seeds());
                return attempt(left.applyTo(first.startingFrom(first.starts(), base.seed() + k)), series);
            });
        }
        long unusable =
                terms.seeds() - series.scores().stream().filter(Score::complete).count();
        if (whole.stopped()) {
            notices.warn("the comparison was interrupted, and only complete runs count");
        } else if (unusable > 0) {
            notices.warn(unusable + " of " + terms.seeds() + " runs of '" + contender.name() + "' at " + budget
                    + " qubits do not count, because of a failure or a spending cap");
        }
        return series;
    }

    /** A backend that no longer opens loses its run, but the runs that have been paid for are not lost. */
    private boolean attempt(Settings settings, Series series) {
        try {
            Result result = Engine.solve(model, settings);
            result.failure().ifPresent(notices::warn);
            charge(series.backend(), result);
            series.add(result);
            return true;
        } catch (BackendException e) {
            notices.warn(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private synchronized Usage spent() {
        return spent;
    }

    private synchronized void charge(String backend, Result result) {
        List<Tally> tallies = result.backends().stream().map(Tally.class::cast).toList();
        spent = spent.plus(new Usage(0, Map.of(), tallies));
        if (result.stopReason() == StopReason.BACKEND_CAP) {
            capped.add(backend);
        }
    }

    private synchronized boolean isCapped(Contender contender, Allowance left) {
        return capped.contains(contender.name()) || left.exhaustion().isPresent();
    }

    private synchronized void announce(String run) {
        terms.onRun().accept(run);
    }

    private Limits limits(OptionalLong calls) {
        return new Limits(
                Optional.empty(),
                base.limits().blockTime(),
                OptionalLong.empty(),
                calls,
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    private Settings settings(Contender contender, OptionalInt budget, OptionalLong calls, long seed) {
        return new Settings(
                contender.routing(),
                limits(calls),
                new Listeners(progress -> {}, notices::warn, whole::expired),
                base.tactics().withQubits(budget).withoutEconomy(),
                base.request(),
                base.starts(),
                seed,
                1);
    }
}
