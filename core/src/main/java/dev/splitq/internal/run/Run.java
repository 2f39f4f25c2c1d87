package dev.splitq.internal.run;

import dev.splitq.model.Model;
import dev.splitq.spi.Hints;

/** What a search works with. */
public record Run(
        Model model, Settings settings, Sampler sampler, Workers workers, Stopper stopper, Pool pool, Notices notices) {
    /** Returns whether the search should start no more work. */
    public boolean stopped() {
        return stopper.stopped();
    }

    /** Returns the hints that every subproblem of this run begins with. */
    public Hints hints(long seed) {
        return Hints.ofSeed(seed).withStructure(settings.tactics().structure());
    }

    /** Returns whether the run has a time limit, so that the clock may steer it. */
    public boolean isTimed() {
        return settings.limits().time().isPresent();
    }

    /** Returns the used share of the time limit. */
    public double timeSpent() {
        return settings.limits()
                .time()
                .map(limit -> stopper.seconds() * 1e9 / limit.toNanos())
                .orElse(0.0);
    }

    /** Returns the used share of the call limit, unless a round limit promises that threads will not show in the result. */
    private double callsSpent() {
        return settings.limits().isPacedByCalls()
                ? (double) stopper.calls() / settings.limits().calls().orElseThrow()
                : 0;
    }

    /** Returns the used share of the call limit or of a paid backend's cap, whichever is greater, on the same terms. */
    public double allowanceSpent() {
        double money = sampler.paid()
                .filter(backend -> settings.limits().rounds().isEmpty())
                .map(backend -> backend.spent() / Math.max(Double.MIN_NORMAL, backend.cap()))
                .orElse(0.0);
        return Math.max(callsSpent(), money);
    }

    /** Returns the used share of whichever limit is nearest to its end. */
    public double spent() {
        return Math.max(timeSpent(), allowanceSpent());
    }

    /** Counts a round that ran to its end, and reports progress. */
    public void endRound() {
        if (!stopped()) {
            stopper.endRound();
        }
        pool.announce();
    }
}
